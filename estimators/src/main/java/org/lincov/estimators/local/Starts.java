package org.lincov.estimators.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lincov.api.Context;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.likelihood.DualLikelihood;
import org.lincov.estimators.likelihood.Objective;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.math.Dense;

/** Points inside the cone to climb from. */
public final class Starts {
    /** A dual estimate that only serves as a start stops at this squared Newton decrement. */
    private static final double ROUGH = 1e-2;
    /** The decrement is a sum over the variables, so a larger model may leave this much of it for each. */
    private static final double ROUGH_FOR_A_VARIABLE = 1e-3;
    /** The share of each variance that is added to a singular S before it is inverted. */
    private static final double RIDGE = 1e-2;

    private Starts() {}

    /** Returns the best of a few members that cost no iteration: projections of a covariance and of its diagonal. */
    public static ObjectivePoint cheap(Objective objective, SymmetricMatrix covariance, boolean nonnegative) {
        LinearModel model = objective.model();
        SymmetricMatrix variances = SymmetricMatrix.of(model.size(), (i, j) -> i == j ? covariance.get(i, i) : 0);
        double[] safe = nonnegative
                ? DoubleStream.generate(() -> 1).limit(model.dimension()).toArray()
                : model.interiorPoint();
        return Stream.of(safe, model.project(covariance), model.project(variances))
                .map(theta -> nonnegative
                        ? Arrays.stream(theta).map(entry -> Math.max(0, entry)).toArray()
                        : theta)
                .flatMap(theta -> objective.atDefinite(theta).stream())
                .map(point -> point.rescaled().orElse(point))
                .max(Comparator.comparingDouble(ObjectivePoint::value))
                .orElseThrow(() -> new InvalidInputException(
                        "The model " + model.name() + " has no positive definite member with nonnegative parameters."));
    }

    /** Returns the primal point at the dual estimate, which for a singular S is that of a nearby invertible matrix. */
    public static ObjectivePoint atDualEstimate(Objective primal, Sample sample, boolean nonnegative, Context context) {
        DMatrixRMaj covariance = invertible(sample);
        return toward(primal, covariance, nonnegative, context)
                .orElseGet(() -> cheap(primal, Dense.toSymmetric(covariance), nonnegative));
    }

    /** Returns the primal point at the dual estimate for any other covariance matrix, at its best scale. */
    static Optional<ObjectivePoint> toward(
            Objective primal, DMatrixRMaj covariance, boolean nonnegative, Context context) {
        SymmetricMatrix target = Dense.toSymmetric(covariance);
        double rough = Math.max(ROUGH, ROUGH_FOR_A_VARIABLE * target.size());
        return target.inverse()
                .map(inverse -> cheap(new DualLikelihood(primal.algebra(), inverse), target, nonnegative))
                .flatMap(start -> primal.atDefinite(
                        Ascent.until(rough, start, nonnegative, context).point().theta()))
                .flatMap(ObjectivePoint::rescaled);
    }

    static DMatrixRMaj invertible(Sample sample) {
        return Dense.add(1, Dense.of(sample.covariance()), sample.isSingular() ? RIDGE : 0, variances(sample));
    }

    /** Returns the diagonal of S, with the mean variance in place of a zero. */
    static DMatrixRMaj variances(Sample sample) {
        SymmetricMatrix s = sample.covariance();
        double mean = CommonOps_DDRM.trace(Dense.of(s)) / s.size();
        return Dense.diagonal(s.size(), i -> s.get(i, i) > 0 ? s.get(i, i) : mean > 0 ? mean : 1);
    }
}
