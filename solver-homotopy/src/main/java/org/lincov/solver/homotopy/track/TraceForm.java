package org.lincov.solver.homotopy.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lincov.solver.homotopy.kernel.BlockShape;
import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.SparseMap;
import org.lincov.solver.homotopy.track.BasisMaps.Cell;

/**
 * The upper triangle of H_ab = tr(B_a G B_b K) for symmetric G and K, without matrix products. Immutable.
 *
 * <p>H does not change when G and K are swapped. So it is a real linear map of the sums G_u K_v + G_v K_u, over pairs u
 * ≤ v of cells in the upper triangle. Each sum is formed once, and serves all entries of H. The map's coefficients are
 * sums of products of the basis's entries. They are exact if those have few bits, and otherwise rounded.
 */
final class TraceForm {
    // Rough times, relative to one term of a sparse map.
    private static final double PAIR_COST = 4;
    private static final double PRODUCT_TERM_COST = 1.5;
    private static final double DENSE_TERM_COST = 0.5;

    /** A coefficient sums at most eight products, and with factors of this many bits it needs fewer than 53. */
    private static final int EXACT_BITS = 20;

    private final int[] pairs;
    private final SparseMap weights;
    private final boolean exact;

    private TraceForm(int[] pairs, SparseMap weights, boolean exact) {
        this.exact = exact;
        this.pairs = pairs;
        this.weights = weights;
    }

    /** Compares upper bounds on the work with that of forming G (B_b K) and its traces for each b. */
    static boolean isCheaperThanProducts(List<List<Cell>> matrices, BlockShape shape) {
        double m = matrices.size();
        double form = 0;
        double products = 0;
        for (int block = 0; block < shape.blocks(); block++) {
            int wanted = block;
            double n = shape.size(block);
            double entries = matrices.stream()
                    .flatMap(List::stream)
                    .filter(cell -> cell.block() == wanted)
                    .count();
            double upperCells = n * (n + 1) / 2;
            double pairs = upperCells * (upperCells + 1) / 2;
            // Each product of two entries is a term, and the symmetries merge them by fours.
            double terms = entries * entries / 8;
            double termCost = entries == m * n * n ? DENSE_TERM_COST : 1;
            form += PAIR_COST * Math.min(pairs, terms) + termCost * Math.min(terms, pairs * m * (m + 1) / 2);
            products += PRODUCT_TERM_COST * m * n * n * n + entries * n + termCost * entries * m / 2;
        }
        return form < products;
    }

    static TraceForm of(List<List<Cell>> matrices, BlockShape shape) {
        int m = matrices.size();
        int cells = shape.cells();
        // Until the pairs are numbered, the pair of u and v is the column u · cells + v.
        List<SparseMap.Entry> entries = new ArrayList<>();
        double[] sums = new double[cells * cells];
        BitSet used = new BitSet();
        for (int a = 0; a < m; a++) {
            for (int b = a; b < m; b++) {
                BitSet row = addTerms(matrices.get(a), matrices.get(b), shape, sums);
                for (int pair = row.nextSetBit(0); pair >= 0; pair = row.nextSetBit(pair + 1)) {
                    entries.add(new SparseMap.Entry(a * m + b, pair, sums[pair]));
                    sums[pair] = 0;
                }
                used.or(row);
            }
        }
        int[] columns = used.stream().toArray();
        int[] pairs = new int[2 * columns.length];
        Arrays.setAll(pairs, i -> i % 2 == 0 ? columns[i / 2] / cells : columns[i / 2] % cells);
        entries.replaceAll(
                entry -> new SparseMap.Entry(entry.row(), Arrays.binarySearch(columns, entry.column()), entry.value()));
        return new TraceForm(pairs, new SparseMap(m * m, entries), hasExactSums(matrices));
    }

    /** Tells whether all entries lie on a grid so coarse that sums of their products fit into a double. */
    private static boolean hasExactSums(List<List<Cell>> matrices) {
        return matrices.stream().allMatch(matrix -> {
            double largest = matrix.stream()
                    .mapToDouble(cell -> Math.abs(cell.value()))
                    .max()
                    .orElse(1);
            double grid = Math.scalb(1.0, Math.getExponent(largest) - EXACT_BITS);
            return matrix.stream().allMatch(cell -> cell.value() % grid == 0);
        });
    }

    /** Adds up the terms of Σ A[i, j] G[j, p] B[p, q] K[q, i] for each pair, and returns the pairs that have any. */
    private static BitSet addTerms(List<Cell> first, List<Cell> second, BlockShape shape, double[] sums) {
        BitSet pairs = new BitSet();
        for (Cell x : first) {
            for (Cell y : second) {
                if (x.block() == y.block()) {
                    int u = upper(shape, x.block(), x.column(), y.row());
                    int v = upper(shape, x.block(), y.column(), x.row());
                    int pair = Math.min(u, v) * shape.cells() + Math.max(u, v);
                    sums[pair] += x.value() * y.value() / 2;
                    pairs.set(pair);
                }
            }
        }
        return pairs;
    }

    private static int upper(BlockShape shape, int block, int i, int j) {
        return shape.cell(block, Math.min(i, j), Math.max(i, j));
    }

    boolean isExact() {
        return exact;
    }

    /** Returns the number of elements of scratch space that {@link #apply} needs. */
    int products() {
        return pairs.length / 2;
    }

    void apply(Kernel kernel, double[] g, double[] k, double[] scratch, double[] out) {
        kernel.symmetricProducts(pairs, g, k, scratch);
        kernel.apply(weights, 0, scratch, out, 0);
    }
}
