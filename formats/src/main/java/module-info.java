/** Reads tables and matrices; writes results as text, JSON and CSV. */
@org.jspecify.annotations.NullMarked
module org.lincov.formats {
    requires transitive org.lincov.api;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel.reader;
    requires tools.jackson.core;
    requires static org.jspecify;

    exports org.lincov.formats;
}
