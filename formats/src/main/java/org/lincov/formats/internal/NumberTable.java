package org.lincov.formats.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables as comma-separated text. Numbers keep full precision, and text cannot act as a spreadsheet formula. */
public final class NumberTable {

    private NumberTable() {}

    /** Writes a header in quotes, so that numbers are seen to be names, and then the rows. The writer is left open. */
    public static void write(List<String> names, Stream<double[]> rows, Writer out) throws IOException {
        out.write(CsvLines.quoted(names));
        for (Iterator<double[]> each = rows.iterator(); each.hasNext(); ) {
            out.write(Arrays.stream(each.next()).mapToObj(Double::toString).collect(Collectors.joining(",", "", "\n")));
        }
        out.flush();
    }
}
