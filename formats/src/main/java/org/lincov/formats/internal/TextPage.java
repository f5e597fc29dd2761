package org.lincov.formats.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** Plain text with labelled lines and aligned tables, at most {@value #WIDTH} columns wide. */
public final class TextPage {
    static final int WIDTH = 100;

    private static final int LABEL_WIDTH = 12;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");

    private final StringBuilder text = new StringBuilder();

    /** Returns a line of users' text in which no character can act on a terminal. */
    public static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) match.group().charAt(0)));
    }

    /** Writes a line, or several if it is long. */
    public TextPage line(String line) {
        return hanging("", line);
    }

    /** Writes a value after a label, in the column of the other values. */
    public TextPage field(String label, String value) {
        return hanging(label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())), value);
    }

    /** Writes a value after a prefix. A long value goes on below its own start. */
    public TextPage hanging(String prefix, String value) {
        String start = printable(prefix);
        int indent = LineBreaks.width(start);
        if (indent > WIDTH / 2) {
            return line(prefix + value);
        }
        for (String part : LineBreaks.wrap(printable(value), WIDTH - indent)) {
            text.append((start + part).stripTrailing()).append('\n');
            start = " ".repeat(indent);
        }
        return this;
    }

    /** Writes a blank line and a table, unless it has no rows. Its first columns align left, and the others right. */
    TextPage table(ReportTable table, int leftColumns) {
        if (!table.rows().isEmpty()) {
            new TextTable(table, leftColumns)
                    .lines()
                    .forEach(line -> text.append(line).append('\n'));
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
