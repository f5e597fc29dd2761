/** The command line. */
@org.jspecify.annotations.NullMarked
module org.lincov.app {
    requires org.lincov.formats;
    requires org.lincov.host;
    requires org.lincov.pipelines;
    requires info.picocli;
    requires tools.jackson.core;
    requires static org.jspecify;

    opens org.lincov.app to
            info.picocli;
}
