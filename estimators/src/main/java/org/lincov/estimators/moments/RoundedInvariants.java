package org.lincov.estimators.moments;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lincov.api.Cholesky;
import org.lincov.api.Context;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.likelihood.Classification;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.likelihood.SampleLikelihood;
import org.lincov.estimators.math.Dense;

/**
 * Computes {@link MomentInvariants} in floating point, and widens them by estimates of the rounding errors. These grow
 * with the condition of Σ̂ and of the information, and beyond about 1e6 they make the proof decline.
 */
final class RoundedInvariants {
    /** How many times the error that whitening makes in Σ̂ itself is allowed for in S. */
    private static final double SAFETY = 4;

    /** The relative error of an entry of the information or of the curvature. */
    private static final double ENTRY_ERROR = 1e-14;

    /** The coherence takes about mn³ steps. Beyond this many its trivial bound 1 is used. */
    private static final double MOST_COHERENCE_STEPS = 5e8;

    private final ObjectivePoint point;
    private final LinearModel model;
    private final boolean nonnegative;
    private final List<Double> excess;
    private final double excessError;

    private RoundedInvariants(double[] eigenvalues, ObjectivePoint point, boolean nonnegative) {
        this.point = point;
        this.nonnegative = nonnegative;
        model = point.objective().model();
        int n = model.size();
        excess =
                Arrays.stream(eigenvalues).sorted().mapToObj(value -> value - 1).toList();
        DMatrixRMaj identity = point.sigma().whiten(Dense.of(model.sigma(point.theta())));
        double[] error = Dense.add(1, identity, -1, CommonOps_DDRM.identity(n)).data;
        excessError =
                SAFETY * (Math.sqrt(Dense.dot(error, error)) + Math.ulp(1.0) * Math.sqrt(n)) * (1 + excess.get(n - 1));
    }

    /** Returns nothing if the context says to stop. */
    static Optional<RoundedInvariants> of(
            SampleLikelihood likelihood, ObjectivePoint point, boolean nonnegative, Context context) {
        return likelihood
                .relativeEigenvalues(point, context)
                .map(values -> new RoundedInvariants(values, point, nonnegative));
    }

    /** Returns invariants that are better than the true ones and cost nothing. If they give no proof, none exists. */
    MomentInvariants optimistic() {
        DoubleSummaryStatistics q = IntStream.range(0, model.dimension())
                .mapToDouble(
                        a -> (point.curvature().get(a, a) / point.information().get(a, a) - 1) / 2)
                .summaryStatistics();
        double coherence = wantsCoherence() ? (double) model.dimension() / model.size() : 1;
        return new MomentInvariants(excess, excessError, q.getMin(), q.getMax(), coherence, 0, nonnegative);
    }

    /** Whitened, the curvature is tr(U²) + 2 tr(EU²) and the information is tr(U²), so their ratio gives q. */
    Optional<MomentInvariants> safe(Context context) {
        return Dense.cholesky(point.information()).flatMap(factor -> {
            DMatrixRMaj root = Dense.inverseFactor(factor);
            return Dense.eigenvalues(Dense.congruence(root, point.curvature()), context)
                    .map(ratios -> safe(factor, root, Arrays.stream(ratios).summaryStatistics()));
        });
    }

    private MomentInvariants safe(Cholesky factor, DMatrixRMaj root, DoubleSummaryStatistics ratios) {
        double relativeError = (ENTRY_ERROR + excessError) * Classification.condition(point.information(), root);
        double qError = relativeError * (1 + Math.abs(ratios.getMax()));
        double[] theta = point.theta();
        double[] gradient = point.gradient();
        // A parameter at 0 can only grow, so a gradient that points outward costs nothing.
        Arrays.setAll(gradient, a -> nonnegative && theta[a] == 0 ? Math.max(0, gradient[a]) : gradient[a]);
        double gradientNorm = Math.sqrt(Math.abs(Dense.dot(gradient, factor.solve(gradient))));
        return new MomentInvariants(
                excess,
                excessError,
                (ratios.getMin() - 1) / 2 - qError,
                (ratios.getMax() - 1) / 2 + qError,
                wantsCoherence() ? Math.min(1, coherence(root) + relativeError) : 1,
                (1 + relativeError) * gradientNorm + excessError * Math.sqrt(model.size()),
                nonnegative);
    }

    /** The bound from {@link #coherence} is at least m/n. */
    private boolean wantsCoherence() {
        return model.dimension() < model.size() && model.dimension() * Math.pow(model.size(), 3) < MOST_COHERENCE_STEPS;
    }

    /** Returns the largest eigenvalue of Σ W_a². The rows of {@code root} are θ for an orthonormal basis W_a. */
    private double coherence(DMatrixRMaj root) {
        int n = model.size();
        DMatrixRMaj sum = new DMatrixRMaj(n, n);
        for (double[] theta : root.get2DData()) {
            DMatrixRMaj member = point.sigma().whiten(DMatrixRMaj.wrap(n, n, model.combination(theta)));
            CommonOps_DDRM.multAdd(member, member, sum);
        }
        return Arrays.stream(Dense.eigenvalues(sum)).max().orElseThrow();
    }
}
