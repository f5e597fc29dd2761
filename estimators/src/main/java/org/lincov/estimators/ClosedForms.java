package org.lincov.estimators;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lincov.api.Likelihood;
import org.lincov.api.NoEstimateException;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.ClosedForm;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.local.Unboundedness;
import org.lincov.estimators.math.Classification;
import org.lincov.estimators.math.Dense;
import org.lincov.estimators.math.Objective;
import org.lincov.estimators.math.Point;

/** Applies a formula where there is one, and checks its result before it is trusted. */
final class ClosedForms {
    /** The relative distance from the model within which a matrix counts as a member. */
    private static final double MEMBER = 1e-11;

    private ClosedForms() {}

    /**
     * Returns the only critical point, if a formula gives it and it meets the request's constraint.
     *
     * @param warnings told if the family's formula is wrong
     * @throws NoEstimateException if the formula shows that the likelihood is unbounded
     */
    static Optional<Point> apply(Objective objective, FitRequest request, Consumer<String> warnings) {
        Sample sample = request.sample();
        // What is unbounded in the whole model may be bounded under the constraint.
        boolean applicable = !(request.nonnegative() && sample.isSingular());
        return (applicable ? apply(objective, sample, warnings) : Optional.<Point>empty())
                .filter(point ->
                        !request.nonnegative() || Arrays.stream(point.theta()).allMatch(entry -> entry >= 0));
    }

    private static Optional<Point> apply(Objective objective, Sample sample, Consumer<String> warnings) {
        LinearModel model = objective.model();
        if (model.dimension() == 1) {
            return objective.inside(model.interiorPoint()).flatMap(point -> objective.inside(point.bestMultiple()));
        }
        if (isInverseClosed(model)) {
            return byProjection(objective, sample);
        }
        Optional<ClosedForm> formula = model.closedForm(objective.isPrimal() ? Likelihood.PRIMAL : Likelihood.DUAL);
        if (formula.isEmpty() || sample.isSingular()) {
            return Optional.empty();
        }
        String subject = "The closed form that the family gives for " + model.name();
        try {
            Optional<SymmetricMatrix> sigma = formula.get().estimate(sample);
            Optional<Point> point =
                    sigma.map(model::project).flatMap(objective::inside).filter(ClosedForms::isMaximum);
            if (sigma.isPresent() && point.isEmpty()) {
                warnings.accept(subject + " did not pass the check for a maximum, and was not used.");
            }
            return point;
        } catch (RuntimeException e) {
            warnings.accept(subject + " failed (" + e + "), and was not used.");
            return Optional.empty();
        }
    }

    private static boolean isMaximum(Point point) {
        return Classification.isCritical(point)
                && Dense.cholesky(point.curvature()).isPresent();
    }

    /** In a model that holds I and is closed under inversion, Σ̂ is the projection of S, and the dual K̂ that of W. */
    private static Optional<Point> byProjection(Objective objective, Sample sample) {
        LinearModel model = objective.model();
        double[] theta = model.project(Dense.toSymmetric(objective.data()));
        if (!objective.isPrimal()) {
            return model.sigma(theta).inverse().map(model::project).flatMap(objective::inside);
        }
        if (sample.isSingular() && Sample.ofCovariance(model.sigma(theta)).isSingular()) {
            throw Unboundedness.error(sample);
        }
        return objective.inside(theta);
    }

    /** With I in the model, closure under inversion is closure under squaring, which one random member decides. */
    private static boolean isInverseClosed(LinearModel model) {
        Random random = new Random(0);
        double[] theta = model.basis().stream()
                .mapToDouble(matrix -> random.nextGaussian() / Math.sqrt(squaredNorm(matrix)))
                .toArray();
        DMatrixRMaj member = Dense.of(model.sigma(theta));
        return isMember(model, CommonOps_DDRM.identity(model.size()))
                && isMember(model, Dense.multiply(member, member));
    }

    private static double squaredNorm(BasisMatrix matrix) {
        return IntStream.range(0, matrix.entryCount())
                .mapToDouble(e -> matrix.value(e) * matrix.value(e))
                .sum();
    }

    private static boolean isMember(LinearModel model, DMatrixRMaj matrix) {
        double[] gap = Dense.add(1, matrix, -1, Dense.of(model.sigma(model.project(Dense.toSymmetric(matrix))))).data;
        return Dense.dot(gap, gap) <= MEMBER * MEMBER * Dense.dot(matrix.data, matrix.data);
    }
}
