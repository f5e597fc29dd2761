package org.lincov.formats;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.lincov.formats.internal.Words;

/** Plain text with labelled lines and aligned tables. */
final class Page {
    private static final int LABEL_WIDTH = 12;

    private final StringBuilder text = new StringBuilder();

    Page line(String line) {
        text.append(Words.printable(line).stripTrailing()).append('\n');
        return this;
    }

    Page field(String label, String value) {
        return line(label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value);
    }

    /** Writes a blank line and a table whose first columns stand to the left, and the others to the right. */
    Page table(List<List<String>> rows, int leftColumns) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        line("");
        for (List<String> row : rows) {
            StringJoiner cells = new StringJoiner("  ");
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                cells.add(i < leftColumns ? row.get(i) + padding : padding + row.get(i));
            }
            line(cells.toString());
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
