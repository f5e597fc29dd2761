package org.lincov.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Aligns a table within the width of a {@link TextPage}. Long names go on over several lines. Columns that still do not
 * fit follow in further blocks, each of which repeats the first column.
 */
final class TextTable {
    private static final String GAP = "  ";

    /** Marks the lines on which the name of a row goes on. */
    private static final String INDENT = "  ";

    /** In a table that is too wide, longer names of columns are broken. Even a complex number fits in this. */
    private static final int WIDEST_COLUMN = 28;

    /** The names of rows keep this width, even if that takes more blocks. */
    private static final int NARROWEST_NAMES = 36;

    private final List<List<String>> rows = new ArrayList<>();
    private final int leftColumns;
    private final int[] widths;

    /** The first {@code leftColumns} columns align left, and the others right. */
    TextTable(ReportTable table, int leftColumns) {
        this.leftColumns = leftColumns;
        rows.add(table.header().stream().map(TextTable::cell).toList());
        table.rows().forEach(row -> rows.add(row.stream().map(TextTable::cell).toList()));
        widths = IntStream.range(0, table.header().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> LineBreaks.width(row.get(column)))
                        .max()
                        .orElseThrow())
                .toArray();
        if (widths[0] + widthBesideNames() > TextPage.WIDTH) {
            IntStream.range(1, widths.length).forEach(i -> widths[i] = Math.min(widths[i], WIDEST_COLUMN));
            widths[0] = Math.min(widths[0], Math.max(NARROWEST_NAMES, TextPage.WIDTH - widthBesideNames()));
        }
    }

    private static String cell(Object value) {
        return value instanceof Double number ? NumberText.sixDigits(number) : TextPage.printable(value.toString());
    }

    private int widthBesideNames() {
        return IntStream.of(widths).skip(1).map(width -> GAP.length() + width).sum();
    }

    /** Returns the lines, with an empty one before each block. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (List<Integer> block : blocks()) {
            lines.add("");
            rows.forEach(row -> lines.addAll(lines(row, block)));
        }
        return lines;
    }

    private List<List<Integer>> blocks() {
        List<List<Integer>> blocks = new ArrayList<>();
        int next = 1;
        do {
            List<Integer> block = new ArrayList<>(List.of(0));
            int used = widths[0];
            while (next < widths.length && used + GAP.length() + widths[next] <= TextPage.WIDTH) {
                used += GAP.length() + widths[next];
                block.add(next++);
            }
            blocks.add(block);
        } while (next < widths.length);
        return blocks;
    }

    private List<String> lines(List<String> row, List<Integer> block) {
        List<List<String>> cells =
                block.stream().map(column -> broken(row.get(column), column)).toList();
        int height = cells.stream().mapToInt(List::size).max().orElseThrow();
        List<String> lines = new ArrayList<>();
        for (int level = 0; level < height; level++) {
            StringJoiner line = new StringJoiner(GAP);
            for (int i = 0; i < block.size(); i++) {
                String part = level < cells.get(i).size() ? cells.get(i).get(level) : "";
                String padding = " ".repeat(widths[block.get(i)] - LineBreaks.width(part));
                line.add(block.get(i) < leftColumns ? part + padding : padding + part);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private List<String> broken(String cell, int column) {
        if (column > 0 || LineBreaks.width(cell) <= widths[0]) {
            return LineBreaks.wrap(cell, widths[column]);
        }
        List<String> parts = LineBreaks.wrap(cell, widths[0] - INDENT.length());
        return IntStream.range(0, parts.size())
                .mapToObj(i -> (i == 0 ? "" : INDENT) + parts.get(i))
                .toList();
    }
}
