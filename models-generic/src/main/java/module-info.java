/** Random subspaces, and those given by a basis or by equations. */
@org.jspecify.annotations.NullMarked
module org.lincov.models.generic {
    requires org.lincov.api;
    requires tools.jackson.core;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.lincov.api.model.ModelFamily with
            org.lincov.models.generic.GenericFamily,
            org.lincov.models.generic.BasisFamily,
            org.lincov.models.generic.OrthogonalFamily,
            org.lincov.models.generic.HyperplaneFamily,
            org.lincov.models.generic.WishartFamily,
            org.lincov.models.generic.DiagonalFamily;
}
