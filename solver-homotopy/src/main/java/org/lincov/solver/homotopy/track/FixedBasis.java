package org.lincov.solver.homotopy.track;

import org.jspecify.annotations.Nullable;
import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.PivotingKernel;

/** One real sparse basis for all lanes and times. */
final class FixedBasis extends LaneBasis {
    private final BasisMaps maps;
    private final @Nullable TraceForm form;
    private final double[] cellProducts;

    FixedBasis(Kernel kernel, BasisMaps maps, int m) {
        super(kernel, maps.shape, m);
        this.maps = maps;
        // Rounded coefficients would leave H, and the derivatives that are solved from it, with the digits of a double.
        TraceForm offered = maps.traceForm;
        form = offered != null && (offered.isExact() || !(kernel instanceof PivotingKernel)) ? offered : null;
        cellProducts = kernel.allocate(form == null ? 0 : form.products());
    }

    @Override
    void combine(double[] theta, double[] sigma) {
        kernel.apply(maps.combining, 0, theta, sigma, 0);
    }

    @Override
    void traces(double[] matrix, int first, double[] out, int offset) {
        kernel.apply(maps.pairing, first, matrix, out, offset);
    }

    @Override
    void multiply(int a, double[] matrix, double[] out) {
        kernel.apply(maps.multiplying.get(a), 0, matrix, out, 0);
    }

    @Override
    void traceForm(double[] g, double[] k, double[] out) {
        if (form == null) {
            super.traceForm(g, k, out);
        } else {
            form.apply(kernel, g, k, cellProducts, out);
        }
    }
}
