/** Assembles lincov with Guice. */
@org.jspecify.annotations.NullMarked
module org.lincov.pipelines {
    requires transitive org.lincov.host;
    requires transitive com.google.guice;
    // Guice is an automatic module, and cannot say that it needs Guava.
    requires com.google.common;
    requires static org.jspecify;

    exports org.lincov.pipelines;
}
