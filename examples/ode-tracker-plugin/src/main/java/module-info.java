/** A path tracker on an ODE integrator. */
@org.jspecify.annotations.NullMarked
module org.lincov.examples.ode {
    requires org.lincov.api;
    requires hipparchus.core;
    requires hipparchus.ode;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.lincov.api.track.Tracker with
            org.lincov.examples.ode.OdeTracker;
}
