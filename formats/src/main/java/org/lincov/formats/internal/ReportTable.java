package org.lincov.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table for people, in no particular format.
 *
 * @param header the name of each column
 * @param rows the cells. Each format rounds a Double in its own way, and shows anything else as it is
 */
public record ReportTable(List<String> header, List<List<Object>> rows) {
    /** Returns a table without rows. */
    static ReportTable of(String... header) {
        return new ReportTable(new ArrayList<>(List.of(header)), new ArrayList<>());
    }

    /** Adds columns on the right. Call it before the first row is added. */
    ReportTable columns(List<String> names) {
        header.addAll(names);
        return this;
    }

    /** Adds a row, in which a double[] fills one cell for each of its numbers. */
    void add(Object... cells) {
        rows.add(Arrays.stream(cells)
                .<Object>flatMap(cell -> cell instanceof double[] numbers
                        ? Arrays.stream(numbers).boxed()
                        : Stream.of(cell))
                .toList());
    }

    /** Returns the table with its first column as the header. Every row must be full. */
    ReportTable transposed() {
        ReportTable turned = of(header.get(0))
                .columns(rows.stream().map(row -> row.get(0).toString()).toList());
        for (int column = 1; column < header.size(); column++) {
            List<Object> cells = new ArrayList<>(List.of(header.get(column)));
            for (List<Object> row : rows) {
                cells.add(row.get(column));
            }
            turned.rows.add(cells);
        }
        return turned;
    }
}
