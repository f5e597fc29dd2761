package org.lincov.estimators.math;

import java.util.Arrays;
import org.lincov.api.Cholesky;

/** Products of small matrices that are arrays of rows. Every inner loop adds one row to another, which vectorises. */
public final class RowOperations {
    /** A transposition reads this many rows side by side, so that their next entries stay in the cache. */
    private static final int CACHED_ROWS = 32;

    private RowOperations() {}

    public static void addMultiple(double[] target, double factor, double[] source) {
        if (factor != 0) {
            for (int j = 0; j < source.length; j++) {
                target[j] += factor * source[j];
            }
        }
    }

    /** Returns the sum of the rows with these weights, which is the product wᵀM. */
    public static double[] combine(double[] weights, double[][] rows) {
        double[] sum = new double[rows.length == 0 ? 0 : rows[0].length];
        for (int i = 0; i < weights.length; i++) {
            addMultiple(sum, weights[i], rows[i]);
        }
        return sum;
    }

    /** Returns the sum of square matrices with these weights. */
    public static double[][] combine(double[] weights, double[][][] matrices) {
        int size = matrices[0].length;
        double[][] sum = new double[size][size];
        for (int a = 0; a < weights.length; a++) {
            for (int i = 0; i < size; i++) {
                addMultiple(sum[i], weights[a], matrices[a][i]);
            }
        }
        return sum;
    }

    /** Returns the product Mv. */
    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> Dense.dot(matrix[i], vector));
        return product;
    }

    /** Returns the sum of the products of matching entries, which is tr(LRᵀ). */
    public static double dot(double[][] left, double[][] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += Dense.dot(left[i], right[i]);
        }
        return sum;
    }

    public static double[][] multiply(double[][] left, double[][] right) {
        double[][] product = new double[left.length][];
        for (int i = 0; i < left.length; i++) {
            product[i] = combine(left[i], right);
        }
        return product;
    }

    /** Adds factor · LᵀR to the target. */
    public static void addProducts(double[][] target, double factor, double[][] left, double[][] right) {
        for (int row = 0; row < left.length; row++) {
            for (int i = 0; i < target.length; i++) {
                addMultiple(target[i], factor * left[row][i], right[row]);
            }
        }
    }

    /** Returns MᵀM for a matrix with this many columns. */
    public static double[][] gram(double[][] matrix, int columns) {
        double[][] product = new double[columns][columns];
        addProducts(product, 1, matrix, matrix);
        return product;
    }

    public static double[][] transpose(double[][] matrix) {
        double[][] flipped = new double[matrix.length == 0 ? 0 : matrix[0].length][matrix.length];
        for (int first = 0; first < matrix.length; first += CACHED_ROWS) {
            int end = Math.min(matrix.length, first + CACHED_ROWS);
            for (int j = 0; j < flipped.length; j++) {
                for (int i = first; i < end; i++) {
                    flipped[j][i] = matrix[i][j];
                }
            }
        }
        return flipped;
    }

    /** Returns L⁻¹. */
    public static double[][] inverseFactor(Cholesky factor) {
        return Dense.rows(Dense.inverseFactor(factor));
    }

    /** Returns the entries row after row. */
    public static double[] flatten(double[][] square) {
        double[] entries = new double[square.length * square.length];
        for (int i = 0; i < square.length; i++) {
            System.arraycopy(square[i], 0, entries, i * square.length, square.length);
        }
        return entries;
    }

    /** Returns the rows and columns at these positions of a matrix of size n, which is given row after row. */
    public static double[][] block(double[] matrix, int n, int[] positions) {
        double[][] block = new double[positions.length][positions.length];
        for (int i = 0; i < positions.length; i++) {
            for (int j = 0; j < positions.length; j++) {
                block[i][j] = matrix[positions[i] * n + positions[j]];
            }
        }
        return block;
    }

    /** Adds a block at these positions to a matrix of size n, which is given row after row. */
    public static void addBlock(double[] matrix, int n, int[] positions, double[][] block) {
        for (int i = 0; i < positions.length; i++) {
            for (int j = 0; j < positions.length; j++) {
                matrix[positions[i] * n + positions[j]] += block[i][j];
            }
        }
    }
}
