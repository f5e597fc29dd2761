package org.lincov.solver.homotopy.kernel;

import java.util.Arrays;

/**
 * A map of two vectors whose row r is Σ values[e] · x[left[e]] · y[right[e]], over e from starts[r] to starts[r + 1].
 */
public final class BilinearMap {
    final int[] starts;
    final int[] left;
    final int[] right;
    final double[] values;

    /** Takes the map of the products x[i] · y[j], each of which is the column i · {@code width} + j. */
    public BilinearMap(SparseMap ofProducts, int width) {
        starts = ofProducts.starts;
        values = ofProducts.values;
        left = Arrays.stream(ofProducts.columns).map(column -> column / width).toArray();
        right = Arrays.stream(ofProducts.columns).map(column -> column % width).toArray();
    }

    int rows() {
        return starts.length - 1;
    }
}
