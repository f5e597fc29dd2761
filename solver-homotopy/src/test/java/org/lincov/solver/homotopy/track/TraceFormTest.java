package org.lincov.solver.homotopy.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.lincov.api.Likelihood;
import org.lincov.api.model.LinearModel;
import org.lincov.api.track.TrackRequest;
import org.lincov.solver.homotopy.Models;
import org.lincov.solver.homotopy.kernel.DoubleDoubleKernel;
import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.PlainKernel;

class TraceFormTest {
    /** Returns the relative distance between H from the fastest maps and H from matrix products. */
    private static double error(LinearModel model, Kernel kernel) {
        TrackRequest system = TrackRequest.of(Likelihood.PRIMAL, model.basis(), List.of());
        int m = model.dimension();
        double[] g = kernel.broadcast(Models.randomData(model.size(), 1));
        double[] k = kernel.broadcast(Models.randomData(model.size(), 2));
        double[] actual = kernel.allocate(m * m);
        double[] expected = kernel.allocate(m * m);
        new FixedBasis(kernel, BasisMaps.of(system), m).traceForm(g, k, actual);
        new FixedBasis(kernel, BasisMaps.unsplit(system), m).traceForm(g, k, expected);
        kernel.combine(1, actual, -1, expected, actual);
        return kernel.read(actual, 0).norm() / kernel.read(expected, 0).norm();
    }

    private static TraceForm form(LinearModel model) {
        return Objects.requireNonNull(
                BasisMaps.of(TrackRequest.of(Likelihood.PRIMAL, model.basis(), List.of())).traceForm);
    }

    @Test
    void isExactForABasisOfSmallIntegers() {
        LinearModel cycle = Models.chain(true);
        assertThat(form(cycle).isExact()).isTrue();
        assertThat(error(cycle, new DoubleDoubleKernel())).isLessThan(1e-30);
    }

    @Test
    void roundedCoefficientsServeDoublePrecisionAlone() {
        LinearModel dense = Models.generic(4, 3);
        assertThat(form(dense).isExact()).isFalse();
        assertThat(error(dense, new PlainKernel())).isPositive().isLessThan(1e-14);
        assertThat(error(dense, new DoubleDoubleKernel())).isLessThan(1e-30);
    }
}
