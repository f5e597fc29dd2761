/** Toeplitz, circulant and compound symmetry models. */
@org.jspecify.annotations.NullMarked
module org.lincov.models.toeplitz {
    requires org.lincov.api;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.lincov.api.model.ModelFamily with
            org.lincov.models.toeplitz.ToeplitzFamily,
            org.lincov.models.toeplitz.CirculantFamily,
            org.lincov.models.toeplitz.CompoundSymmetryFamily;
}
