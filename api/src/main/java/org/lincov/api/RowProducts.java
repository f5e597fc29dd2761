package org.lincov.api;

import java.util.Arrays;

/**
 * Products of large matrices, at about half the speed of a native BLAS and with the same bits on every processor.
 *
 * <p>A matrix is an array of rows. Row i of LR is the sum of the rows of R with the weights in row i of L, and the JVM
 * vectorises such sums if each row is an array of its own. Runs of zeros in L, and zeros at the ends of the rows of R,
 * cost nothing, so triangular factors need no methods of their own. Entries must be finite.
 *
 * @since 0.2.0
 */
public final class RowProducts {
    /** How many rows of R one loop adds. With more, the JVM no longer vectorises it. */
    private static final int GROUP = 4;

    /** The size of a tile of the product. One group's part of it fits the first cache, and the tile the second. */
    static final int TILE_ROWS = 32;

    private static final int TILE_COLUMNS = 512;

    private final double[][] left;
    private final double[][] right;

    /** For each group of rows of R, the first column that is not zero, and the end of those. */
    private final int[] starts;

    private final int[] ends;

    /** Prepares the columns of LR from one up to but not including another. */
    private RowProducts(double[][] left, double[][] right, int from, int to) {
        this.left = left;
        this.right = right;
        starts = new int[(right.length + GROUP - 1) / GROUP];
        ends = new int[starts.length];
        Arrays.fill(starts, to);
        Arrays.fill(ends, from);
        for (int k = 0; k < right.length; k++) {
            int start = from;
            while (start < starts[k / GROUP] && right[k][start] == 0) {
                start++;
            }
            int end = to;
            while (end > ends[k / GROUP] && right[k][end - 1] == 0) {
                end--;
            }
            starts[k / GROUP] = start;
            ends[k / GROUP] = end;
        }
    }

    /** Returns LR. R has at least one row. */
    public static double[][] of(double[][] left, double[][] right) {
        requireShapes(left, right, right.length == 0 ? 0 : right[0].length);
        double[][] product = new double[left.length][right[0].length];
        add(product, left, right, 0, right[0].length);
        return product;
    }

    /** Returns a product LR that is known to be symmetric, by mirroring its lower triangle. */
    public static double[][] symmetric(double[][] left, double[][] right) {
        int n = left.length;
        requireShapes(left, right, n);
        double[][] product = new double[n][n];
        RowProducts work = new RowProducts(left, right, 0, n);
        for (int first = 0; first < n; first += TILE_ROWS) {
            int end = Math.min(n, first + TILE_ROWS);
            work.addToRows(product, first, 0, end);
            for (int j = 0; j < end; j++) {
                for (int i = Math.max(first, j + 1); i < end; i++) {
                    product[j][i] = product[i][j];
                }
            }
        }
        return product;
    }

    private static void requireShapes(double[][] left, double[][] right, int columns) {
        if (right.length == 0
                || Arrays.stream(left).anyMatch(row -> row.length != right.length)
                || Arrays.stream(right).anyMatch(row -> row.length != columns)) {
            throw new InvalidInputException("The sizes of two matrices do not fit their product.");
        }
    }

    /** Adds LR to the target, in the columns from one up to but not including another. */
    static void add(double[][] target, double[][] left, double[][] right, int from, int to) {
        RowProducts work = new RowProducts(left, right, from, to);
        for (int first = 0; first < left.length; first += TILE_ROWS) {
            work.addToRows(target, first, from, to);
        }
    }

    private void addToRows(double[][] target, int firstRow, int from, int to) {
        int endRow = Math.min(left.length, firstRow + TILE_ROWS);
        for (int column = from; column < to; column += TILE_COLUMNS) {
            for (int group = 0; group < starts.length; group++) {
                int start = Math.max(column, starts[group]);
                int end = Math.min(Math.min(to, column + TILE_COLUMNS), ends[group]);
                for (int i = firstRow; start < end && i < endRow; i++) {
                    addGroup(target[i], left[i], group * GROUP, start, end);
                }
            }
        }
    }

    /** Adds the rows of R from k on, with their weights, to part of one row. */
    private void addGroup(double[] target, double[] weights, int k, int from, int to) {
        if (k + GROUP > right.length) {
            for (int last = k; last < right.length; last++) {
                addMultiple(target, weights[last], right[last], from, to);
            }
            return;
        }
        double w0 = weights[k];
        double w1 = weights[k + 1];
        double w2 = weights[k + 2];
        double w3 = weights[k + 3];
        if (w0 != 0 || w1 != 0 || w2 != 0 || w3 != 0) {
            double[] r0 = right[k];
            double[] r1 = right[k + 1];
            double[] r2 = right[k + 2];
            double[] r3 = right[k + 3];
            for (int j = from; j < to; j++) {
                target[j] += w0 * r0[j] + w1 * r1[j] + w2 * r2[j] + w3 * r3[j];
            }
        }
    }

    static void addMultiple(double[] target, double factor, double[] source, int from, int to) {
        if (factor != 0) {
            for (int j = from; j < to; j++) {
                target[j] += factor * source[j];
            }
        }
    }
}
