package org.lincov.solver.homotopy.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A real matrix in compressed rows: row r has the entries from {@code starts[r]} to {@code starts[r + 1]}. */
public final class SparseMap {
    final int[] starts;
    final int[] columns;
    final double[] values;
    /** For each row, how many rows from it on have the same columns, as all rows of a dense matrix do. */
    final int[] alikeRows;

    /** One non-zero entry. */
    public record Entry(int row, int column, double value) {}

    public SparseMap(int rows, List<Entry> entries) {
        starts = new int[rows + 1];
        columns = new int[entries.size()];
        values = new double[entries.size()];
        for (Entry entry : entries) {
            starts[entry.row() + 1]++;
        }
        for (int row = 0; row < rows; row++) {
            starts[row + 1] += starts[row];
        }
        int[] next = starts.clone();
        for (Entry entry : entries) {
            columns[next[entry.row()]] = entry.column();
            values[next[entry.row()]++] = entry.value();
        }
        alikeRows = new int[rows];
        for (int row = rows - 1; row >= 0; row--) {
            boolean likeNext = row + 1 < rows
                    && Arrays.equals(columns, starts[row], starts[row + 1], columns, starts[row + 1], starts[row + 2]);
            alikeRows[row] = likeNext ? alikeRows[row + 1] + 1 : 1;
        }
    }

    public static SparseMap identity(int size) {
        return new SparseMap(
                size, IntStream.range(0, size).mapToObj(i -> new Entry(i, i, 1)).toList());
    }

    int rows() {
        return starts.length - 1;
    }
}
