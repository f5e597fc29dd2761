package org.lincov.estimators.moments;

import java.util.DoubleSummaryStatistics;
import org.lincov.api.Context;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.likelihood.SampleLikelihood;

/**
 * Decides whether the moment proof shows a candidate to be the global maximum, for an invertible S.
 *
 * <p>It finds a range that holds the eigenvalues of any better Σ, and bisects the range of the largest one until {@link
 * MomentBound} excludes each piece. It is sufficient only. It fails where the model fits badly, from a deviance of
 * about 6N on, or less in a small sample: one large eigenvalue can then pay for moving all others towards S. With
 * hundreds of variables it can succeed far beyond that, so the deviance alone cannot rule it out.
 */
public final class MomentCriterion {
    /** No member of the model has an objective that is higher than the candidate's by more than this. */
    public static final double TOLERANCE = 1e-7;

    /** The ratio of the ends of a piece: a wider one is split untried, and a narrower one that fails ends the proof. */
    private static final double WIDEST = 4;

    private static final double NARROWEST = 1.02;

    /** Beyond this the powers of an eigenvalue may overflow. */
    private static final double LARGEST_EIGENVALUE = 1e60;

    /** The relative margin on the ends of the range, far above their rounding errors. */
    private static final double RANGE_MARGIN = 1e-6;

    /** From this many parameters on, the eigenvalues of the curvature cost more than a trial without them. */
    private static final int COSTLY_PARAMETERS = 150;

    private MomentCriterion() {}

    /** Tests in floating point, with allowances for rounding. The point need not be exactly critical. */
    public static boolean passes(
            SampleLikelihood likelihood, ObjectivePoint point, boolean nonnegative, Context context) {
        return RoundedInvariants.of(likelihood, point, nonnegative, context)
                .filter(invariants ->
                        likelihood.model().dimension() < COSTLY_PARAMETERS || passes(invariants.optimistic(), context))
                .flatMap(invariants -> invariants.safe(context))
                .filter(known -> passes(known, context))
                .isPresent();
    }

    /** Tests with every rounding error bounded. */
    public static boolean certifies(
            SampleLikelihood likelihood, ObjectivePoint point, boolean nonnegative, Context context) {
        return EnclosedInvariants.of(likelihood, point, nonnegative)
                .filter(known -> passes(known, context))
                .isPresent();
    }

    static boolean passes(MomentInvariants known, Context context) {
        MomentBound.Range whole = rangeOfBetterMaxima(known);
        return whole.lowest() > 1 / LARGEST_EIGENVALUE
                && whole.topTo() < LARGEST_EIGENVALUE
                && excludes(known, new ExcessLevels(known.excess()), whole, context);
    }

    private static boolean excludes(
            MomentInvariants known, ExcessLevels levels, MomentBound.Range range, Context context) {
        double ratio = range.topTo() / range.topFrom();
        if (ratio <= WIDEST && MultiplierSearch.reaches(new MomentBound(known, levels, range), -TOLERANCE)) {
            return true;
        }
        double middle = Math.sqrt(range.topFrom() * range.topTo());
        return ratio > NARROWEST
                && !context.shouldStop()
                && excludes(known, levels, new MomentBound.Range(range.lowest(), range.topFrom(), middle), context)
                && excludes(known, levels, new MomentBound.Range(range.lowest(), middle, range.topTo()), context);
    }

    /**
     * With g(μ) = log μ + 1/μ − 1 ≥ 0, a constant less the objective is the sum of g over the eigenvalues of S⁻¹Σ. For
     * a better Σ each g(μ) is thus below the candidate's sum D, which bounds Σ by multiples of S. And tr(SΣ⁻¹) = n
     * needs a largest eigenvalue of tr(S)/n or more.
     */
    static MomentBound.Range rangeOfBetterMaxima(MomentInvariants known) {
        double error = known.excessError();
        DoubleSummaryStatistics s =
                known.excess().stream().mapToDouble(e -> 1 + e).summaryStatistics();
        double divergence = RANGE_MARGIN
                + known.excess().stream()
                        .mapToDouble(e -> Math.max(g(1 / (1 + e - error)), g(1 / (1 + e + error))))
                        .sum();
        double lowest = (1 - RANGE_MARGIN) * beyond(divergence, -1) * (s.getMin() - error);
        double highest = (1 + RANGE_MARGIN) * beyond(divergence, 1) * (s.getMax() + error);
        return new MomentBound.Range(lowest, (1 - RANGE_MARGIN) * (s.getAverage() - error), highest);
    }

    /** Returns a μ on the given side of 1 with g(μ) just above the divergence, by bisection of log μ. */
    private static double beyond(double divergence, int side) {
        double inner = 0;
        double outer = side * (divergence + 2);
        while (Math.abs(outer - inner) > RANGE_MARGIN * (1 + Math.abs(outer))) {
            double middle = (inner + outer) / 2;
            if (g(Math.exp(middle)) < divergence) {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        return Math.exp(outer);
    }

    private static double g(double mu) {
        return Math.log(mu) + 1 / mu - 1;
    }
}
