/** The MLE and the dual MLE, with their guarantees. */
@org.jspecify.annotations.NullMarked
module org.lincov.estimators {
    requires org.lincov.api;
    requires ejml.core;
    requires ejml.ddense;
    requires hipparchus.core;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.lincov.api.fit.Estimator with
            org.lincov.estimators.MaximumLikelihood,
            org.lincov.estimators.DualMaximumLikelihood;
}
