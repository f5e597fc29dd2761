package org.lincov.api.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;

/** An immutable sparse symmetric matrix, held as the non-zero entries of its upper triangle in row-major order. */
public final class BasisMatrix {
    private final int size;
    private final int[] cells;
    private final int[] mirrors;
    private final double[] values;

    private BasisMatrix(int size, int[] cells, double[] values) {
        this.size = size;
        this.cells = cells;
        this.mirrors = new int[cells.length];
        this.values = values;
        Arrays.setAll(mirrors, e -> cells[e] % size * size + cells[e] / size);
    }

    /** Starts a zero matrix with this many rows. */
    public static Builder builder(int size) {
        return new Builder(size);
    }

    /** Returns the sparse form of a dense matrix. */
    public static BasisMatrix of(SymmetricMatrix matrix) {
        Builder builder = builder(matrix.size());
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = i; j < matrix.size(); j++) {
                builder.set(i, j, matrix.get(i, j));
            }
        }
        return builder.build();
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    /** Returns the number of non-zero entries on and above the diagonal. */
    public int entryCount() {
        return cells.length;
    }

    /** Returns the row of an entry; it is never greater than the column. */
    public int row(int entry) {
        return cells[entry] / size;
    }

    /** Returns the column of an entry. */
    public int column(int entry) {
        return cells[entry] % size;
    }

    /** Returns the value of an entry. */
    public double value(int entry) {
        return values[entry];
    }

    /** Returns tr(BX) for this matrix B and any square X of the same size, given row after row. */
    public double dot(double[] matrix) {
        double sum = 0;
        for (int e = 0; e < cells.length; e++) {
            sum += values[e] * (mirrors[e] == cells[e] ? matrix[cells[e]] : matrix[mirrors[e]] + matrix[cells[e]]);
        }
        return sum;
    }

    /** Adds a multiple of this matrix to a square one of the same size, given row after row. */
    public void addTo(double[] matrix, double factor) {
        for (int e = 0; e < cells.length; e++) {
            matrix[cells[e]] += factor * values[e];
            if (mirrors[e] != cells[e]) {
                matrix[mirrors[e]] += factor * values[e];
            }
        }
    }

    /** Returns all entries, row after row. */
    public double[] toArray() {
        double[] dense = new double[size * size];
        addTo(dense, 1);
        return dense;
    }

    @Override
    @SuppressWarnings("exports") // Users need not have the nullness annotations.
    public boolean equals(@Nullable Object other) {
        return other instanceof BasisMatrix matrix
                && size == matrix.size
                && Arrays.equals(cells, matrix.cells)
                && Arrays.equals(values, matrix.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(cells) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return IntStream.range(0, cells.length)
                .mapToObj(e -> "(" + row(e) + "," + column(e) + ")=" + values[e])
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** Collects the entries of a {@link BasisMatrix}. Not thread-safe. */
    public static final class Builder {
        private final int size;
        /** Each setting as its cell in the high half and its turn in the low half, so that sorting keeps the last. */
        private long[] settings = new long[4];

        private double[] values = new double[4];
        private int count;

        private Builder(int size) {
            if (size < 1 || size > Sample.MAX_VARIABLES) {
                throw new InvalidInputException(
                        "A basis matrix must have 1 to " + Sample.MAX_VARIABLES + " rows, not " + size + ".");
            }
            this.size = size;
        }

        /** Sets an entry and its mirror image. Indices start at 0. */
        public Builder set(int row, int column, double value) {
            Objects.checkIndex(row, size);
            Objects.checkIndex(column, size);
            if (!Double.isFinite(value)) {
                throw new InvalidInputException("A basis matrix has the entry " + value + ", not a finite number.");
            }
            if (count == settings.length) {
                settings = Arrays.copyOf(settings, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            long cell = (long) Math.min(row, column) * size + Math.max(row, column);
            settings[count] = (cell << Integer.SIZE) | count;
            values[count++] = value;
            return this;
        }

        /** Returns the matrix. */
        public BasisMatrix build() {
            Arrays.sort(settings, 0, count);
            int[] keptCells = new int[count];
            double[] keptValues = new double[count];
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int cell = (int) (settings[i] >> Integer.SIZE);
                boolean last = i + 1 == count || settings[i + 1] >> Integer.SIZE != cell;
                if (last && values[(int) settings[i]] != 0) {
                    keptCells[kept] = cell;
                    keptValues[kept++] = values[(int) settings[i]];
                }
            }
            return new BasisMatrix(size, Arrays.copyOf(keptCells, kept), Arrays.copyOf(keptValues, kept));
        }
    }
}
