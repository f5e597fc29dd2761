package org.lincov.api;

import java.util.Arrays;

/**
 * Products of large matrices, at half the speed of a native BLAS or more, and with the same bits on every processor.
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
    static final int TILE_ROWS = 64;

    private static final int TILE_COLUMNS = 512;

    /** How many numbers fill a cache line, and how many of them the header of an array displaces. */
    private static final int LINE = 8;

    private static final int HEADER = 2;

    /**
     * Copies of one group and, after them, of one tile. Each array fills whole cache lines, so arrays that are
     * allocated together start at the same place in a line. The JVM can then align all the loads of a loop, which makes
     * it up to half as fast again.
     */
    private final double[][] buffers;

    private final double[][] left;
    private final double[][] right;

    /** For each group of rows of R, the first column that is not zero, and the end of those. */
    private final int[] starts;

    private final int[] ends;

    /** Prepares the columns of LR from one up to but not including another. */
    private RowProducts(double[][] left, double[][] right, int from, int to) {
        this.left = left;
        this.right = right;
        int lines = (HEADER + Math.min(to - from, TILE_COLUMNS) + LINE - 1) / LINE;
        buffers = new double[GROUP + Math.min(left.length, TILE_ROWS)][lines * LINE - HEADER];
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
        int rows = Math.min(left.length - firstRow, TILE_ROWS);
        for (int column = from; column < to; column += TILE_COLUMNS) {
            int width = Math.min(to - column, TILE_COLUMNS);
            for (int i = 0; i < rows; i++) {
                System.arraycopy(target[firstRow + i], column, buffers[GROUP + i], 0, width);
            }
            for (int group = 0; group < starts.length; group++) {
                int start = Math.max(0, starts[group] - column);
                int end = Math.min(width, ends[group] - column);
                if (start < end) {
                    addGroupToTile(firstRow, rows, group * GROUP, column, start, end);
                }
            }
            for (int i = 0; i < rows; i++) {
                System.arraycopy(buffers[GROUP + i], 0, target[firstRow + i], column, width);
            }
        }
    }

    /** Adds the group of rows of R from k on. The range counts from the tile's first column. */
    private void addGroupToTile(int firstRow, int rows, int k, int column, int from, int to) {
        boolean copied = false;
        for (int i = 0; i < rows; i++) {
            double[] weights = left[firstRow + i];
            double w0 = weights[k];
            double w1 = k + 1 < right.length ? weights[k + 1] : 0;
            double w2 = k + 2 < right.length ? weights[k + 2] : 0;
            double w3 = k + 3 < right.length ? weights[k + 3] : 0;
            if (w0 != 0 || w1 != 0 || w2 != 0 || w3 != 0) {
                // A last group that is short repeats its last row, with the weight 0.
                for (int row = 0; !copied && row < GROUP; row++) {
                    System.arraycopy(
                            right[Math.min(k + row, right.length - 1)], column + from, buffers[row], from, to - from);
                }
                copied = true;
                addGroup(buffers[GROUP + i], w0, w1, w2, w3, from, to);
            }
        }
    }

    private void addGroup(double[] sum, double w0, double w1, double w2, double w3, int from, int to) {
        double[] r0 = buffers[0];
        double[] r1 = buffers[1];
        double[] r2 = buffers[2];
        double[] r3 = buffers[3];
        for (int j = from; j < to; j++) {
            sum[j] += w0 * r0[j] + w1 * r1[j] + w2 * r2[j] + w3 * r3[j];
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
