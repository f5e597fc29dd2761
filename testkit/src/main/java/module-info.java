/** Contract tests for plugins, as AssertJ assertions that work with any test framework. */
@org.jspecify.annotations.NullMarked
module org.lincov.testkit {
    requires transitive org.lincov.api;
    requires transitive org.assertj.core;
    requires static org.jspecify;

    exports org.lincov.testkit;
}
