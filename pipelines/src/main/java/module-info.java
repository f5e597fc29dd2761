/** Reads a study from a YAML file, assembles it with Guice, runs it and resumes it. */
@org.jspecify.annotations.NullMarked
module org.lincov.pipelines {
    requires transitive org.lincov.host;
    requires transitive com.google.guice;
    // Guice is an automatic module, and cannot say that it needs Guava.
    requires com.google.common;
    requires org.lincov.formats;
    requires org.snakeyaml.engine;
    requires tools.jackson.core;
    requires static org.jspecify;

    exports org.lincov.pipelines;

    opens org.lincov.pipelines.internal.run to
            com.google.guice;
}
