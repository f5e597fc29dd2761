package org.lincov.api.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Least squares by the triangular factor R of a matrix Z whose rows come one at a time: RᵀR = ZᵀZ. Not thread-safe.
 *
 * <p>Each row is rotated into R (Givens), so the condition of Z is not squared. Row j of R starts at column j, and
 * exists only once some row needs it, so there are never more of them than rows were added. Entries must stay below
 * about 1e150.
 *
 * @since 0.2.0
 */
public final class LeastSquares {
    /** A column depends on the earlier ones if they leave less than this share of its norm. */
    private static final double DEPENDENT = 1e-10;
    /** The same for a response, which may be far from zero without harm. */
    private static final double EXPLAINED = 1e-13;
    /** The square of a smaller entry would underflow. */
    private static final double NEGLIGIBLE = 1e-150;

    private static final double[] ABSENT = {};

    private final double[][] rows;

    /** Starts with no rows. */
    public LeastSquares(int columns) {
        rows = new double[columns][];
        Arrays.fill(rows, ABSENT);
    }

    /** Adds a row of Z. The array is not kept. */
    public void add(double[] row) {
        if (row.length != rows.length) {
            throw new IllegalArgumentException("A row has " + row.length + " entries, not " + rows.length + ".");
        }
        rotateIn(row.clone());
    }

    private void rotateIn(double[] row) {
        for (int j = 0; j < row.length; j++) {
            if (Math.abs(row[j]) > NEGLIGIBLE) {
                double[] pivot = rows[j];
                if (pivot.length == 0) {
                    rows[j] = row;
                    return;
                }
                double length = Math.sqrt(pivot[j] * pivot[j] + row[j] * row[j]);
                double cosine = pivot[j] / length;
                double sine = row[j] / length;
                for (int k = j; k < row.length; k++) {
                    double upper = pivot[k];
                    pivot[k] = cosine * upper + sine * row[k];
                    row[k] = cosine * row[k] - sine * upper;
                }
            }
            row[j] = 0;
        }
    }

    /**
     * Returns those of the first columns that do not depend on earlier ones. The others lose their row of R, which held
     * only rounding errors in that column. Call it after the last row, and before reading any regression.
     */
    public int[] independentColumns(int columns) {
        for (int j = 0; j < columns; j++) {
            double[] row = rows[j];
            if (row.length > 0 && Math.abs(row[j]) <= DEPENDENT * norm(0, j)) {
                rows[j] = ABSENT;
                row[j] = 0;
                rotateIn(row);
            }
        }
        return IntStream.range(0, columns).filter(j -> rows[j].length > 0).toArray();
    }

    /** Returns an entry of R. */
    public double get(int row, int column) {
        return rows[row].length == 0 ? 0 : rows[row][column];
    }

    /** Returns the rows of R that exist, from one row on. */
    public List<double[]> rowsFrom(int first) {
        return Arrays.stream(rows, first, rows.length)
                .filter(row -> row.length > 0)
                .map(double[]::clone)
                .toList();
    }

    /** Returns the coefficients of a later column on the first columns; those of dependent columns are 0. */
    public double[] coefficients(int response, int regressors) {
        double[] slopes = new double[regressors];
        for (int j = regressors - 1; j >= 0; j--) {
            if (rows[j].length > 0) {
                double rest = rows[j][response];
                for (int k = j + 1; k < regressors; k++) {
                    rest -= rows[j][k] * slopes[k];
                }
                slopes[j] = rest / rows[j][j];
            }
        }
        return slopes;
    }

    /** Returns the norm of the residuals of that regression, or 0 if they are only rounding errors. */
    public double residualNorm(int response, int regressors) {
        double residual = norm(regressors, response);
        return residual <= EXPLAINED * norm(0, response) ? 0 : residual;
    }

    private double norm(int firstRow, int column) {
        double sum = 0;
        for (int i = firstRow; i <= column; i++) {
            sum += get(i, column) * get(i, column);
        }
        return Math.sqrt(sum);
    }
}
