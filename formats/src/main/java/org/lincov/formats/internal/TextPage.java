package org.lincov.formats.internal;

import java.util.Locale;

/** Plain text with labelled lines and aligned tables, at most {@value #WIDTH} columns wide. */
public final class TextPage {
    static final int WIDTH = 100;

    private static final int LABEL_WIDTH = 12;

    private final StringBuilder text = new StringBuilder();

    /** Returns a line of users' text in which no character can act on a terminal. */
    public static String printable(String text) {
        // A pattern would take a fifth of the time of a small fit with its report.
        StringBuilder escaped = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            if (isUnprintable(text.charAt(i))) {
                escaped.append(text, copied, i).append(String.format(Locale.ROOT, "\\u%04x", (int) text.charAt(i)));
                copied = i + 1;
            }
        }
        return copied == 0 ? text : escaped.append(text, copied, text.length()).toString();
    }

    /** Tells control characters, the separators of lines and paragraphs, and what changes the direction of text. */
    private static boolean isUnprintable(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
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
