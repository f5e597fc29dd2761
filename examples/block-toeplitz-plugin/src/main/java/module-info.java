/** Block Toeplitz models. */
@org.jspecify.annotations.NullMarked
module org.lincov.examples.blocktoeplitz {
    requires org.lincov.api;
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;

    provides org.lincov.api.model.ModelFamily with
            org.lincov.examples.blocktoeplitz.BlockToeplitzFamily;
}
