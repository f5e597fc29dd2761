package org.lincov.solver.homotopy.track;

import org.lincov.solver.homotopy.kernel.Kernel;

/** One real sparse basis for all lanes and times. */
final class FixedBasis extends LaneBasis {
    private final Layout layout;

    FixedBasis(Kernel kernel, Layout layout, int m) {
        super(kernel, layout.shape, m);
        this.layout = layout;
    }

    @Override
    void combine(double[] theta, double[] sigma) {
        kernel.apply(layout.combining, 0, theta, sigma, 0);
    }

    @Override
    void pair(double[] matrix, int first, double[] out, int offset) {
        kernel.apply(layout.pairing, first, matrix, out, offset);
    }

    @Override
    void multiply(int a, double[] matrix, double[] out) {
        kernel.apply(layout.multiplying.get(a), 0, matrix, out, 0);
    }

    @Override
    void traceForm(double[] g, double[] k, double[] out) {
        if (layout.traceForm == null) {
            super.traceForm(g, k, out);
        } else {
            kernel.applyBilinear(layout.traceForm, g, k, out);
        }
    }
}
