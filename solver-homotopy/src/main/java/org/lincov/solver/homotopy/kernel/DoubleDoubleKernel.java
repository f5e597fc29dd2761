package org.lincov.solver.homotopy.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The kernel in double-double arithmetic, about 32 digits, in plain loops with one lane.
 *
 * <p>An element is re, im, and then the low parts of both. It is some ten times slower than {@link PlainKernel}.
 */
public final class DoubleDoubleKernel extends PivotingKernel {
    public DoubleDoubleKernel() {
        super(1);
    }

    @Override
    void dot(
            double @Nullable [] start,
            double sign,
            double[] x,
            int xAt,
            int xStride,
            double[] y,
            int yAt,
            int yStride,
            int count,
            double[] out,
            int at) {
        DoubleDoubleSum sum = new DoubleDoubleSum();
        if (start != null) {
            sum.set(start, at);
        }
        for (int i = 0; i < count; i++) {
            sum.addProduct(sign, x, xAt + i * xStride, y, yAt + i * yStride);
        }
        sum.moveTo(out, at);
    }

    @Override
    public void combine(double alpha, double[] x, double beta, double[] y, double[] out) {
        DoubleDoubleSum sum = new DoubleDoubleSum();
        for (int i = 0; 4 * i < out.length; i++) {
            sum.add(alpha, x, i);
            sum.add(beta, y, i);
            sum.moveTo(out, i);
        }
    }

    @Override
    public void apply(SparseMap map, int firstRow, double[] x, double[] out, int offset) {
        DoubleDoubleSum sum = new DoubleDoubleSum();
        for (int row = firstRow; row < map.rows(); row++) {
            for (int e = map.starts[row]; e < map.starts[row + 1]; e++) {
                sum.add(map.values[e], x, map.columns[e]);
            }
            sum.moveTo(out, offset + row);
        }
    }
}
