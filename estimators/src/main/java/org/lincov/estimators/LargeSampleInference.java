package org.lincov.estimators;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lincov.api.Context;
import org.lincov.api.Sample;
import org.lincov.api.fit.Inference;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.likelihood.SampleLikelihood;
import org.lincov.estimators.likelihood.WaldStatistics;

/** Large-sample inference. N is the sample's divisor where it has one, so that REML counts its N − rank contrasts. */
final class LargeSampleInference {
    /** Below this an eigenvalue of Σ⁻¹S has too few digits for its logarithm, and may even come out negative. */
    private static final double SMALLEST_RATIO = 1e-4;

    /** If determinants give the deviance to this relative error, the eigenvalues are not worth their cost. */
    private static final double DIVERGENCE_ERROR = 1e-8;

    private LargeSampleInference() {}

    /**
     * Returns the statistics of a primal point, if the sample size is known.
     *
     * @param maximum whether the point maximises the likelihood; tests and criteria mean nothing otherwise
     * @param interior whether no parameter is at a bound; standard errors mean nothing otherwise
     */
    static Optional<Inference> of(
            SampleLikelihood likelihood, ObjectivePoint point, Sample sample, boolean maximum, boolean interior) {
        if (sample.size().isEmpty()) {
            return Optional.empty();
        }
        long rows = sample.size().getAsLong();
        double count = (double) sample.divisor().orElse(rows);
        LinearModel model = point.objective().model();
        int n = model.size();
        int m = model.dimension();
        int df = n * (n + 1) / 2 - m;
        double logLikelihood = count / 2 * (point.value() - n * Math.log(2 * Math.PI));
        Inference.Builder inference = Inference.builder(logLikelihood).degreesOfFreedom(df);
        if (maximum) {
            inference.criteria(2.0 * m - 2 * logLikelihood, m * Math.log((double) rows) - 2 * logLikelihood);
        }
        if (!sample.isSingular()) {
            double deviance = count * Math.max(0, divergence(likelihood, point));
            WaldStatistics.addDeviance(inference, deviance, maximum ? df : 0);
        }
        if (interior) {
            WaldStatistics.directions(
                            point, point.information(), IntStream.range(0, m).toArray(), count)
                    .ifPresent(directions -> inference.standardErrors(model, directions));
        }
        return Optional.of(inference.build());
    }

    /** Returns tr(Σ⁻¹S) − log det(Σ⁻¹S) − n. Eigenvalues keep its digits near zero, and determinants far from it. */
    private static double divergence(SampleLikelihood likelihood, ObjectivePoint point) {
        double byDeterminants = likelihood.divergence(point);
        if (point.valueError() < DIVERGENCE_ERROR * byDeterminants) {
            return byDeterminants;
        }
        double[] ratios =
                likelihood.relativeEigenvalues(point, Context.defaults()).orElseThrow();
        return Arrays.stream(ratios).allMatch(r -> r >= SMALLEST_RATIO)
                ? Arrays.stream(ratios).map(r -> r - 1 - Math.log(r)).sum()
                : byDeterminants;
    }
}
