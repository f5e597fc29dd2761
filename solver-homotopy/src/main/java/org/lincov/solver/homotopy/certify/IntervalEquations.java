package org.lincov.solver.homotopy.certify;

import java.util.Arrays;
import java.util.List;
import org.lincov.api.ComplexVector;
import org.lincov.api.Likelihood;
import org.lincov.api.model.BasisMatrix;

/**
 * The critical equations as a square quadratic system, in interval arithmetic.
 *
 * <p>The unknowns are a column of all n² entries of K, row after row, and then θ. The equations are KΣ − I, which makes
 * K symmetric, and then tr(B_a (KSK − K)) or tr(B_a (K − W)).
 */
final class IntervalEquations implements IntervalSystem {
    final int n;
    final int m;
    private final boolean primal;
    private final List<IntervalMatrix> basis;
    /** Each basis matrix as one row. */
    private final IntervalMatrix pairing;

    private final IntervalMatrix combining;
    private final IntervalMatrix data;

    IntervalEquations(Likelihood likelihood, List<BasisMatrix> matrices, IntervalMatrix data) {
        n = data.rows;
        m = matrices.size();
        primal = likelihood == Likelihood.PRIMAL;
        basis = matrices.stream()
                .map(matrix -> IntervalMatrix.exact(n, n, ComplexVector.ofReal(matrix.toArray())))
                .toList();
        pairing = IntervalMatrix.exact(
                m,
                n * n,
                ComplexVector.ofReal(matrices.stream()
                        .flatMapToDouble(matrix -> Arrays.stream(matrix.toArray()))
                        .toArray()));
        combining = pairing.transposed();
        this.data = data;
    }

    IntervalMatrix theta(IntervalMatrix point) {
        return point.part(n * n, m, 1);
    }

    IntervalMatrix sigma(IntervalMatrix point) {
        return combine(theta(point));
    }

    IntervalMatrix combine(IntervalMatrix theta) {
        return combining.times(theta).part(0, n, n);
    }

    @Override
    public IntervalMatrix value(IntervalMatrix point) {
        IntervalMatrix k = point.part(0, n, n);
        IntervalMatrix.Builder value = new IntervalMatrix.Builder(n * n + m, 1);
        value.put(0, 0, flat(k.times(sigma(point)).plus(-1, IntervalMatrix.identity(n))));
        value.put(n * n, 0, score(point));
        return value.build();
    }

    /** Returns the last m equations. */
    IntervalMatrix score(IntervalMatrix point) {
        IntervalMatrix k = point.part(0, n, n);
        return pairing.times(flat(primal ? k.times(data).times(k).plus(-1, k) : k.plus(-1, data)));
    }

    @Override
    public IntervalMatrix jacobian(IntervalMatrix point) {
        IntervalMatrix k = point.part(0, n, n);
        IntervalMatrix sigma = sigma(point);
        IntervalMatrix left = k.times(data);
        IntervalMatrix right = data.times(k).transposed();
        IntervalMatrix.Builder jacobian = new IntervalMatrix.Builder(n * n + m, n * n + m);
        for (int i = 0; i < n; i++) {
            jacobian.put(i * n, i * n, sigma);
        }
        for (int a = 0; a < m; a++) {
            IntervalMatrix b = basis.get(a);
            jacobian.put(0, n * n + a, flat(b.times(k.transposed()).transposed()));
            IntervalMatrix gradient =
                    primal ? b.times(right).plus(1, b.times(left).transposed()).plus(-1, b) : b;
            jacobian.put(n * n + a, 0, gradient.part(0, 1, n * n));
        }
        return jacobian.build();
    }

    /** Encloses H, the negated Hessian of the objective at a solution: tr(B_a G B_b K) with G = 2KSK − K, or K. */
    IntervalMatrix curvature(IntervalMatrix point) {
        IntervalMatrix k = point.part(0, n, n);
        IntervalMatrix weight = k;
        if (primal) {
            // With the transpose this is the derivative of the score even if S is not quite symmetric.
            IntervalMatrix sandwich = k.times(data).times(k);
            weight = sandwich.plus(1, sandwich.transposed()).plus(-1, k);
        }
        IntervalMatrix.Builder curvature = new IntervalMatrix.Builder(m, m);
        for (int b = 0; b < m; b++) {
            curvature.put(0, b, pairing.times(flat(weight.times(basis.get(b).times(k)))));
        }
        return curvature.build();
    }

    private IntervalMatrix flat(IntervalMatrix matrix) {
        return matrix.part(0, n * n, 1);
    }
}
