package org.lincov.solver.homotopy.track;

import java.util.Arrays;
import java.util.stream.Stream;
import org.lincov.solver.homotopy.kernel.Kernel;

/**
 * The Taylor coefficients in time of θ and K, from products of matrix power series and the factored H.
 *
 * <p>Order p of ΣK = I gives K_p = −K Σ_{j=1..p} Σ_j K_{p−j}. Order p of the equations is linear in θ_p with the
 * matrix −H. So each order is first formed with θ_p = 0, then solved for θ_p, then corrected. Below, P = SK, and R is
 * the matrix that the basis is paired with: KP − K for the primal equations and K − W for the dual ones.
 */
final class TaylorSeries {
    private final LaneEquations equations;
    private final Kernel kernel;
    private final LaneSegments segments;
    private final int n;
    private final LanePoint[] terms;
    private final double[][] sigmas;
    private final double[][] data;
    private final double[][] dataTimesK;
    private final double[] residual;
    private final double[] scratch;
    private final double[] correction;
    /** The pairing of the basis's rate with R of the order before. */
    private final double[] drift;

    /** Expands around {@code point}, whatever it holds when {@link #expand} is called. */
    TaylorSeries(LaneEquations equations, LanePoint point, int order) {
        this.equations = equations;
        kernel = equations.kernel;
        segments = equations.segments;
        n = equations.n;
        terms = new LanePoint[order + 1];
        Arrays.setAll(terms, p -> p == 0 ? point : equations.newPoint());
        sigmas = matrices(order + 1);
        data = matrices(order + 1);
        dataTimesK = matrices(order + 1);
        residual = equations.newMatrix();
        scratch = equations.newMatrix();
        correction = equations.newMatrix();
        drift = kernel.allocate(equations.m);
    }

    private double[][] matrices(int count) {
        return Stream.generate(equations::newMatrix).limit(count).toArray(double[][]::new);
    }

    int order() {
        return terms.length - 1;
    }

    LanePoint term(int power) {
        return terms[power];
    }

    /** Computes all terms. H must have been factored at the point. */
    void expand() {
        kernel.copy(equations.data(terms[0]), 0, data[0], 0, n * n);
        if (equations.primal) {
            kernel.multiply(data[0], terms[0].k, dataTimesK[0], n);
        }
        LaneBasis basisRate = segments.basisRate();
        for (int p = 1; p <= order(); p++) {
            if (basisRate != null) {
                basisRate.pair(wholeResidual(p - 1), 0, drift, 0);
            }
            beginTerm(p);
            double[] theta = terms[p].theta;
            segments.basis().pair(provisionalResidual(p), 0, theta, 0);
            if (basisRate != null) {
                kernel.combine(1, drift, 1, theta, drift);
                kernel.copy(drift, 0, theta, 0, equations.m);
            }
            equations.solve(theta, terms[p - 1].theta, false);
            finishTerm(p);
        }
    }

    /** Forms Σ_p and K_p as they would be with θ_p = 0. */
    private void beginTerm(int p) {
        LaneBasis basisRate = segments.basisRate();
        kernel.clear(scratch, 0, n * n);
        for (int j = 1; j < p; j++) {
            kernel.multiplyAdd(sigmas[j], terms[p - j].k, scratch, n);
        }
        if (basisRate == null) {
            kernel.clear(sigmas[p], 0, n * n);
        } else {
            basisRate.combine(terms[p - 1].theta, sigmas[p]);
            kernel.multiplyAdd(sigmas[p], terms[0].k, scratch, n);
        }
        kernel.combine(-1, scratch, 0, scratch, scratch);
        // Not the symmetric product: mirroring its rounding errors would let them grow by ‖Σ‖‖K‖ with each order.
        kernel.multiply(terms[0].k, scratch, terms[p].k, n);
        if (p == 1) {
            kernel.copy(segments.dataRate(), 0, data[p], 0, n * n);
        } else {
            kernel.clear(data[p], 0, n * n);
        }
    }

    /** Returns R_p for θ_p = 0, up to an antisymmetric part, which no basis matrix sees. */
    private double[] provisionalResidual(int p) {
        if (!equations.primal) {
            return wholeResidual(p);
        }
        // P_p lacks S K_p for now; K S K_p is the transpose of K_p P_0, hence the factor 2.
        kernel.multiply(data[1], terms[p - 1].k, dataTimesK[p], n);
        for (int j = 2; j < p && equations.slice != null; j++) {
            kernel.multiplyAdd(data[j], terms[p - j].k, dataTimesK[p], n);
        }
        kernel.multiply(terms[p].k, dataTimesK[0], residual, n);
        kernel.combine(2, residual, -1, terms[p].k, residual);
        for (int j = 0; j < p; j++) {
            kernel.multiplyAdd(terms[j].k, dataTimesK[p - j], residual, n);
        }
        return residual;
    }

    /** Adds the share of θ_p and λ_p to Σ_p, K_p, the data and P_p. */
    private void finishTerm(int p) {
        segments.basis().combine(terms[p].theta, scratch);
        kernel.combine(1, sigmas[p], 1, scratch, sigmas[p]);
        equations.sandwich(terms[0].k, scratch, correction);
        kernel.combine(1, terms[p].k, -1, correction, terms[p].k);
        LaneSlice slice = equations.slice;
        if (slice != null) {
            kernel.addScaled(data[p], terms[p].theta, equations.m, slice.direction(), data[p]);
        }
        if (equations.primal && p < order()) {
            kernel.multiplyAdd(data[0], terms[p].k, dataTimesK[p], n);
            if (slice != null) {
                kernel.multiply(slice.direction(), terms[0].k, scratch, n);
                kernel.addScaled(dataTimesK[p], terms[p].theta, equations.m, scratch, dataTimesK[p]);
            }
        }
    }

    private double[] wholeResidual(int p) {
        if (equations.primal) {
            kernel.combine(-1, terms[p].k, 0, terms[p].k, residual);
            for (int j = 0; j <= p; j++) {
                kernel.multiplyAdd(terms[j].k, dataTimesK[p - j], residual, n);
            }
        } else {
            kernel.combine(1, terms[p].k, -1, data[p], residual);
        }
        return residual;
    }
}
