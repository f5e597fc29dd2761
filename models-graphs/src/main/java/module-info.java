/** Covariance graph models. */
@org.jspecify.annotations.NullMarked
module org.lincov.models.graphs {
    requires org.lincov.api;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.lincov.api.model.ModelFamily with
            org.lincov.models.graphs.GraphFamily,
            org.lincov.models.graphs.PatternFamily;
}
