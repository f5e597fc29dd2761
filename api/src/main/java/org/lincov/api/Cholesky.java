package org.lincov.api;

import java.util.Arrays;
import java.util.Optional;

/**
 * The factorisation A = LLᵀ of a positive definite matrix. Immutable.
 *
 * <p>Square matrices are given row after row, and only their upper triangle is read. There is no pivoting, so scale the
 * diagonal to 1 before reading anything into the size of a pivot.
 *
 * @since 0.2.0
 */
public final class Cholesky {
    /** How many columns, or rows of a solution, get the share of all earlier ones from one matrix product. */
    private static final int PANEL = RowProducts.TILE_ROWS;

    /** The columns of L. Each is an array of its own, because the JVM then vectorises the loops over two of them. */
    private final double[][] columns;

    private Cholesky(double[][] columns) {
        this.columns = columns;
    }

    /** Returns the factorisation of a matrix with this many rows, or nothing if it is not positive definite. */
    public static Optional<Cholesky> of(double[] matrix, int size) {
        return Optional.of(ofLeadingBlock(matrix, size, 0)).filter(factor -> factor.size() == size);
    }

    /**
     * Factors the first rows and columns, for as long as the pivots Lᵢᵢ² are above {@code smallestPivot}. The result's
     * {@link #size} is thus the index of the first row that fails, or the given size if none does.
     */
    public static Cholesky ofLeadingBlock(double[] matrix, int size, double smallestPivot) {
        if (size < 0 || matrix.length != (long) size * size) {
            throw new InvalidInputException(
                    "A square matrix with " + size + " rows cannot have " + matrix.length + " entries.");
        }
        double[][] columns = new double[size][];
        for (int i = 0; i < size; i++) {
            int first = i - i % PANEL;
            if (i == first) {
                startPanel(matrix, columns, first);
            }
            double[] column = columns[i];
            for (int k = first; k < i; k++) {
                subtract(column, columns[k][i], columns[k], i, size);
            }
            if (!(column[i] > smallestPivot && Double.isFinite(column[i]))) {
                return new Cholesky(Arrays.copyOf(columns, i));
            }
            column[i] = Math.sqrt(column[i]);
            double reciprocal = 1 / column[i];
            for (int j = i + 1; j < size; j++) {
                column[j] *= reciprocal;
            }
        }
        return new Cholesky(columns);
    }

    /** Copies the next columns, and subtracts the share of those before the panel. */
    private static void startPanel(double[] matrix, double[][] columns, int first) {
        int size = columns.length;
        for (int i = first; i < Math.min(size, first + PANEL); i++) {
            columns[i] = Arrays.copyOfRange(matrix, i * size, (i + 1) * size);
        }
        subtractEarlier(columns, columns, first, first, size);
    }

    /**
     * Subtracts L[i, k] x[k] from x[i], for each i of the panel and each k before it, in a range of positions. A k
     * whose L[i, k] are all zero is left out, which makes a sparse factor cheap. The x[i] are the rows of a solution,
     * or the columns of L itself while it is being formed.
     */
    private static void subtractEarlier(double[][] columns, double[][] x, int first, int from, int to) {
        if (first == 0) {
            return;
        }
        double[][] weights = new double[Math.min(PANEL, x.length - first)][first];
        double[][] rows = new double[first][];
        int count = 0;
        for (int k = 0; k < first; k++) {
            boolean needed = false;
            for (int i = 0; i < weights.length; i++) {
                weights[i][count] = -columns[k][first + i];
                needed |= weights[i][count] != 0;
            }
            if (needed) {
                rows[count++] = x[k];
            }
        }
        RowProducts.add(
                Arrays.copyOfRange(x, first, first + weights.length), weights, Arrays.copyOf(rows, count), from, to);
    }

    private static void subtract(double[] target, double factor, double[] source, int from, int to) {
        RowProducts.addMultiple(target, -factor, source, from, to);
    }

    /** Returns the number of rows of L. */
    public int size() {
        return columns.length;
    }

    /** Returns log det A. It sums logarithms, since the determinant of a well-conditioned matrix can underflow. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += Math.log(columns[i][i]);
        }
        return 2 * sum;
    }

    /** Returns Lz. If z is standard normal, this is normal with the covariance A. */
    public double[] times(double[] z) {
        double[] product = new double[size()];
        for (int k = 0; k < size(); k++) {
            subtract(product, -z[k], columns[k], k, size());
        }
        return product;
    }

    /** Returns x with Ax = b. */
    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        for (int k = 0; k < size(); k++) {
            x[k] /= columns[k][k];
            subtract(x, x[k], columns[k], k + 1, size());
        }
        for (int i = size() - 1; i >= 0; i--) {
            for (int k = i + 1; k < size(); k++) {
                x[i] -= columns[i][k] * x[k];
            }
            x[i] /= columns[i][i];
        }
        return x;
    }

    /** Returns L⁻¹B. Both are arrays of rows. */
    public double[][] solveLower(double[][] rightSides) {
        double[][] x = new double[size()][];
        Arrays.setAll(x, i -> rightSides[i].clone());
        return substituteForward(x, false);
    }

    /** Replaces X by L⁻¹X. If X is lower triangular, so is the result. */
    private double[][] substituteForward(double[][] x, boolean triangular) {
        for (int i = 0; i < size(); i++) {
            int first = i - i % PANEL;
            if (i == first) {
                subtractEarlier(columns, x, first, 0, triangular ? first : x[i].length);
            }
            int end = triangular ? i + 1 : x[i].length;
            for (int k = first; k < i; k++) {
                subtract(x[i], columns[k][i], x[k], 0, end);
            }
            divide(x[i], columns[i][i], end);
        }
        return x;
    }

    /** Returns L⁻ᵀB. Both are arrays of rows. */
    public double[][] solveUpper(double[][] rightSides) {
        double[][] x = new double[size()][];
        for (int i = size() - 1; i >= 0; i--) {
            x[i] = rightSides[i].clone();
            for (int k = i + 1; k < size(); k++) {
                subtract(x[i], columns[i][k], x[k], 0, x[i].length);
            }
            divide(x[i], columns[i][i], x[i].length);
        }
        return x;
    }

    private static void divide(double[] row, double divisor, int end) {
        for (int j = 0; j < end; j++) {
            row[j] /= divisor;
        }
    }

    /** Returns L, row after row. */
    public double[] lowerFactor() {
        int n = size();
        double[] entries = new double[n * n];
        for (int k = 0; k < n; k++) {
            for (int i = k; i < n; i++) {
                entries[i * n + k] = columns[k][i];
            }
        }
        return entries;
    }

    /** Returns L⁻¹, row after row. */
    public double[] inverseFactor() {
        return flattened(inverseRows());
    }

    /** Returns A⁻¹ = L⁻ᵀL⁻¹, row after row. */
    public double[] inverse() {
        double[][] rows = inverseRows();
        double[][] transposed = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j <= i; j++) {
                transposed[j][i] = rows[i][j];
            }
        }
        return flattened(RowProducts.symmetric(transposed, rows));
    }

    private double[][] inverseRows() {
        double[][] identity = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            identity[i][i] = 1;
        }
        return substituteForward(identity, true);
    }

    private static double[] flattened(double[][] square) {
        double[] entries = new double[square.length * square.length];
        for (int i = 0; i < square.length; i++) {
            System.arraycopy(square[i], 0, entries, i * square.length, square.length);
        }
        return entries;
    }
}
