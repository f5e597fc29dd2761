/** Service interfaces for lincov plugins, and the immutable values that pass through them. */
@org.jspecify.annotations.NullMarked
module org.lincov.api {
    requires static org.jspecify;

    exports org.lincov.api;
    exports org.lincov.api.fit;
    exports org.lincov.api.model;
    exports org.lincov.api.solve;
    exports org.lincov.api.track;
}
