package org.lincov.formats;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables as comma-separated text. Numbers keep full precision, and text cannot act as a spreadsheet formula. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[-+=@].*", Pattern.DOTALL);

    private Csv() {}

    /** Writes a header in quotes, so that numbers are seen to be names, and then the rows. The writer is left open. */
    public static void write(List<String> names, Stream<double[]> rows, Writer out) throws IOException {
        out.write(line(names.stream().map(Csv::inert).toList()));
        for (Iterator<double[]> each = rows.iterator(); each.hasNext(); ) {
            out.write(Arrays.stream(each.next()).mapToObj(Double::toString).collect(Collectors.joining(",", "", "\n")));
        }
        out.flush();
    }

    private static String line(List<String> cells) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .quoteStrategy(QuoteStrategies.ALWAYS)
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            writer.writeRecord(cells);
        }
        return text.toString();
    }

    private static String inert(String text) {
        return FORMULA.matcher(text).matches() && !text.matches("-[0-9.]+") ? "'" + text : text;
    }
}
