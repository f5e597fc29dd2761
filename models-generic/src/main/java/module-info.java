/** Random subspaces. */
@org.jspecify.annotations.NullMarked
module org.lincov.models.generic {
    requires org.lincov.api;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.lincov.api.model.ModelFamily with
            org.lincov.models.generic.GenericFamily,
            org.lincov.models.generic.DiagonalFamily;
}
