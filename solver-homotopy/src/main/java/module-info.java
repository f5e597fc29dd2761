/** All complex critical points by homotopy continuation. */
@org.jspecify.annotations.NullMarked
module org.lincov.solver.homotopy {
    requires org.lincov.api;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.lincov.api.solve.Solver with
            org.lincov.solver.homotopy.HomotopySolver;
    provides org.lincov.api.track.Tracker with
            org.lincov.solver.homotopy.track.SimdTracker;
}
