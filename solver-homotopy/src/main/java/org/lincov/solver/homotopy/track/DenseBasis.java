package org.lincov.solver.homotopy.track;

import org.lincov.solver.homotopy.kernel.Kernel;

/** A complex dense basis that differs from lane to lane. */
final class DenseBasis implements LaneBasis {
    private final Kernel kernel;
    private final int n;
    private final double[][] matrices;
    private final double[] negated;

    /** Reads the matrices whenever it is used, so their owner can move them. */
    DenseBasis(Kernel kernel, int n, double[][] matrices) {
        this.kernel = kernel;
        this.n = n;
        this.matrices = matrices;
        this.negated = kernel.allocate(n * n);
    }

    @Override
    public void combine(double[] theta, double[] sigma) {
        kernel.clear(sigma, 0, n * n);
        for (int a = 0; a < matrices.length; a++) {
            kernel.addScaled(sigma, theta, a, matrices[a], sigma);
        }
    }

    @Override
    public void pair(double[] matrix, int first, double[] out, int offset) {
        kernel.combine(-1, matrix, 0, matrix, negated);
        kernel.clear(out, offset + first, matrices.length - first);
        for (int a = first; a < matrices.length; a++) {
            kernel.subtractDot(matrices[a], 0, 1, negated, 0, n * n, out, offset + a);
        }
    }

    @Override
    public void multiply(int a, double[] matrix, double[] out) {
        kernel.multiply(matrices[a], matrix, out, n);
    }
}
