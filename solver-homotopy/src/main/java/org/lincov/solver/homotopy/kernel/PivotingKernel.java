package org.lincov.solver.homotopy.kernel;

import org.jspecify.annotations.Nullable;

/**
 * What the two kernels in double-double arithmetic share: all but three loops, and a factorisation in which each lane
 * has its own pivots.
 *
 * <p>An element holds the high parts of re for all lanes, then those of im, and then the low parts of both.
 */
public abstract class PivotingKernel extends Kernel {
    PivotingKernel(int lanes) {
        super(lanes, 4 * lanes);
    }

    /**
     * out[at] = start[at] + sign · Σ x[xAt + i · xStride] y[yAt + i · yStride] over i below {@code count}. The sign is
     * ±1, and a missing start counts as zero.
     */
    abstract void dot(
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
            int at);

    @Override
    final void product(double[] a, double[] b, double[] c, int first, int n, boolean accumulate, boolean upper) {
        for (int i = 0; i < n; i++) {
            int row = first + i * n;
            for (int j = upper ? i : 0; j < n; j++) {
                dot(accumulate ? c : null, 1, a, row, 1, b, first + j, n, n, c, row + j);
            }
        }
    }

    @Override
    public final void symmetricProducts(int[] pairs, double[] x, double[] y, double[] out) {
        for (int e = 0; e < pairs.length; e += 2) {
            int u = pairs[e];
            int v = pairs[e + 1];
            dot(null, 1, x, u, v - u, y, v, u - v, 2, out, e / 2);
        }
    }

    @Override
    public final void addScaled(double[] x, double[] scalars, int at, double[] y, double[] out) {
        for (int i = 0, count = y.length / (4 * lanes()); i < count; i++) {
            dot(x, 1, scalars, at, 0, y, i, 0, 1, out, i);
        }
    }

    @Override
    public final void innerProduct(double[] x, double[] y, int count, double[] out, int at) {
        for (int lane = 0; lane < lanes(); lane++) {
            double re = 0;
            double im = 0;
            for (int i = 0; i < count; i++) {
                re += re(x, i, lane) * re(y, i, lane) + im(x, i, lane) * im(y, i, lane);
                im += im(x, i, lane) * re(y, i, lane) - re(x, i, lane) * im(y, i, lane);
            }
            set(out, at, lane, re, im);
        }
    }

    @Override
    public final void subtractDot(
            double[] x, int xAt, int xStride, double[] y, int yAt, int count, double[] out, int at) {
        dot(out, -1, x, xAt, xStride, y, yAt, 1, count, out, at);
    }

    @Override
    public final void multiplyElement(double[] x, int xAt, double[] y, int yAt, double[] out, int at) {
        dot(null, 1, x, xAt, 0, y, yAt, 0, 1, out, at);
    }

    /** Improves the double precision reciprocal r by one Newton step, r + r(1 − xr). */
    @Override
    public final void reciprocal(double[] x, int xAt, double[] out, int at) {
        double[] rough = allocate(1);
        super.reciprocal(x, xAt, rough, 0);
        double[] defect = allocate(1);
        for (int lane = 0; lane < lanes(); lane++) {
            set(defect, 0, lane, 1, 0);
        }
        subtractDot(x, xAt, 1, rough, 0, 1, defect, 0);
        addScaled(rough, defect, 0, rough, rough);
        copy(rough, 0, out, at, 1);
    }

    @Override
    public final void factor(double[] a, int size) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                copy(a, j * size + i, a, i * size + j, 1);
            }
        }
        for (int j = 0; j < size; j++) {
            factorColumn(a, size, j);
        }
    }

    /**
     * Called for each column in turn, this factors any square matrix as PA = LU, with 1/U on the diagonal and the row
     * swaps in the extra row.
     */
    public final void factorColumn(double[] a, int size, int j) {
        for (int i = 0; i < size; i++) {
            subtractDot(a, j, size, a, i * size, Math.min(i, j), a, i * size + j);
        }
        for (int lane = 0; lane < lanes(); lane++) {
            int pivot = j;
            for (int i = j + 1; i < size; i++) {
                if (magnitude(a, i * size + j, lane) > magnitude(a, pivot * size + j, lane)) {
                    pivot = i;
                }
            }
            set(a, size * size + j, lane, pivot, 0);
            swap(a, j * size, pivot * size, size, lane);
        }
        reciprocal(a, j * size + j, a, j * size + j);
        for (int i = j + 1; i < size; i++) {
            multiplyElement(a, i * size + j, a, j * size + j, a, i * size + j);
        }
    }

    @Override
    public final void solve(double[] a, int size, double[] b) {
        for (int i = 0; i < size; i++) {
            for (int lane = 0; lane < lanes(); lane++) {
                swap(b, i, (int) re(a, size * size + i, lane), 1, lane);
            }
            subtractDot(a, i * size, 1, b, 0, i, b, i);
        }
        for (int i = size - 1; i >= 0; i--) {
            subtractDot(a, i * size + i + 1, 1, b, i + 1, size - i - 1, b, i);
            multiplyElement(b, i, a, i * size + i, b, i);
        }
    }

    private double magnitude(double[] array, int element, int lane) {
        return Math.abs(re(array, element, lane)) + Math.abs(im(array, element, lane));
    }

    private void swap(double[] array, int first, int second, int count, int lane) {
        int width = 4 * lanes();
        for (int i = lane; first != second && i < count * width; i += lanes()) {
            double kept = array[first * width + i];
            array[first * width + i] = array[second * width + i];
            array[second * width + i] = kept;
        }
    }
}
