/** Finds plugins, keeps witnesses, and offers the {@link org.lincov.host.Lincov} facade. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The module of the qualified export is built later.
module org.lincov.host {
    requires transitive org.lincov.api;
    requires hipparchus.core;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    exports org.lincov.host;
    exports org.lincov.host.internal.extend to
            org.lincov.pipelines;

    uses org.lincov.api.fit.Estimator;
    uses org.lincov.api.model.ModelFamily;
    uses org.lincov.api.solve.Solver;
    uses org.lincov.api.track.Tracker;
}
