package org.lincov.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable real symmetric matrix with finite entries. Indices start at 0. */
public final class SymmetricMatrix {
    /** The largest difference between mirrored entries, relative to the square root of their two diagonal entries. */
    private static final double ASYMMETRY_TOLERANCE = 1e-9;

    private final int size;
    private final double[] entries;

    /** Gives the entries of a matrix. */
    @FunctionalInterface
    public interface Entries {
        /** Returns one entry. It is asked once for each with {@code row <= column}, row after row. */
        double at(int row, int column);
    }

    private SymmetricMatrix(int size, double[] entries) {
        this.size = size;
        this.entries = entries;
    }

    /**
     * Returns the matrix with this upper triangle.
     *
     * @throws InvalidInputException if an entry is not finite
     */
    public static SymmetricMatrix of(int size, Entries upperTriangle) {
        double[] entries = new double[Math.multiplyExact(size, size)];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                double value = upperTriangle.at(i, j);
                if (!Double.isFinite(value)) {
                    throw new InvalidInputException("The matrix entry in row " + (i + 1) + ", column " + (j + 1)
                            + " is " + value + ", not a finite number.");
                }
                entries[i * size + j] = value;
                entries[j * size + i] = value;
            }
        }
        return new SymmetricMatrix(size, entries);
    }

    /**
     * Returns the matrix with these rows. Mirrored entries that agree to nine digits are averaged.
     *
     * @throws InvalidInputException if the rows are not square, symmetric and finite
     */
    public static SymmetricMatrix of(double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != rows.length) {
                throw new InvalidInputException("The matrix is not square: it has " + rows.length + " rows, but row "
                        + (i + 1) + " has " + rows[i].length + " entries.");
            }
        }
        requireSymmetric(rows);
        return of(rows.length, (i, j) -> rows[i][j] + (rows[j][i] - rows[i][j]) / 2);
    }

    private static void requireSymmetric(double[][] rows) {
        double worst = ASYMMETRY_TOLERANCE;
        String cells = null;
        for (int i = 0; i < rows.length; i++) {
            for (int j = i + 1; j < rows.length; j++) {
                double diagonal = Math.sqrt(Math.abs(rows[i][i])) * Math.sqrt(Math.abs(rows[j][j]));
                double asymmetry = Math.abs(rows[i][j] - rows[j][i]) / Math.max(diagonal, Math.abs(rows[i][j]));
                if (asymmetry > worst) {
                    worst = asymmetry;
                    cells = "row " + (i + 1) + ", column " + (j + 1) + " is " + rows[i][j] + ", but row " + (j + 1)
                            + ", column " + (i + 1) + " is " + rows[j][i];
                }
            }
        }
        if (cells != null) {
            throw new InvalidInputException("The matrix is not symmetric: " + cells + ".");
        }
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    /** Returns one entry. */
    public double get(int row, int column) {
        return entries[Objects.checkIndex(row, size) * size + Objects.checkIndex(column, size)];
    }

    /** Tells whether the matrix has a Cholesky factor. */
    public boolean isPositiveDefinite() {
        return Cholesky.of(entries, size).isPresent();
    }

    /** Returns x with Ax = b if this matrix A is positive definite, and nothing otherwise. */
    public Optional<double[]> solve(double[] rightSide) {
        return Cholesky.of(entries, size).map(factor -> factor.solve(rightSide));
    }

    /** Returns the inverse if this matrix is positive definite, and nothing otherwise. */
    public Optional<SymmetricMatrix> inverse() {
        return Cholesky.of(entries, size)
                .map(Cholesky::inverse)
                .map(inverse -> of(size, (i, j) -> inverse[i * size + j]));
    }

    /** Returns a copy of the rows. */
    public double[][] toRows() {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, i * size, (i + 1) * size));
        return rows;
    }

    /** Returns a copy of all entries, row after row. */
    public double[] toArray() {
        return entries.clone();
    }

    @Override
    @SuppressWarnings("exports") // Users need not have the nullness annotations.
    public boolean equals(@Nullable Object other) {
        return other instanceof SymmetricMatrix matrix && Arrays.equals(entries, matrix.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(toRows());
    }
}
