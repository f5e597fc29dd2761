package org.lincov.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.NoEstimateException;
import org.lincov.api.Sample;
import org.lincov.api.fit.CriticalPoint;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Guarantee;
import org.lincov.api.fit.Method;
import org.lincov.api.solve.Solutions;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.ConvexityProof;
import org.lincov.estimators.local.ManyStarts;
import org.lincov.estimators.local.Starts;
import org.lincov.estimators.local.Unboundedness;
import org.lincov.estimators.math.Classification;
import org.lincov.estimators.math.Dense;
import org.lincov.estimators.math.Objective;
import org.lincov.estimators.math.Point;
import org.lincov.estimators.math.Singularity;

/**
 * Finds the MLE of one block, climbing until there is a guarantee: a closed form, the convexity proof, all critical
 * points, and last the best of many local searches.
 */
final class Ladder {
    private final FitRequest request;
    private final Sample sample;
    private final Objective objective;
    private final Context context;
    private final List<Point> found = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Optional<Solutions> solutions = Optional.empty();
    private String doubt;
    /** The best value at which an ascent failed to converge. */
    private double highestUnfinished = Double.NEGATIVE_INFINITY;

    private Ladder(FitRequest request, Context context) {
        this.request = request;
        this.context = context;
        sample = request.sample();
        objective = Objective.of(request.model(), Likelihood.PRIMAL, sample);
        doubt = request.method() == Method.LOCAL
                ? "the convexity proof does not apply to this data, and the method local leaves out homotopy"
                : "the convexity proof does not apply to this data, and the model is too large to list all critical"
                        + " points by default; --method homotopy tries regardless";
    }

    static Outcome climb(FitRequest request, Context context) {
        Ladder ladder = new Ladder(request, context);
        Guarantee guarantee = ladder.climb();
        // A maximum that some other point is known to beat is no estimate.
        if (ladder.found.stream()
                .allMatch(point -> guarantee == Guarantee.NONE
                        && point.value() < ladder.highestUnfinished - Outcome.ROUGH_VALUE)) {
            throw ladder.failure();
        }
        if (guarantee == Guarantee.NONE) {
            ladder.explainDoubt();
        }
        return new Outcome(Outcome.ranked(ladder.found.stream()), guarantee, ladder.solutions, ladder.warnings);
    }

    private Guarantee climb() {
        boolean shortcuts = request.method() != Method.HOMOTOPY;
        if (CommonOps_DDRM.trace(objective.data()) == 0) {
            throw Unboundedness.error(sample);
        }
        Optional<Point> formula = ClosedForms.apply(objective, request, warnings::add);
        if (formula.isPresent() && shortcuts) {
            found.add(formula.get());
            return Guarantee.CLOSED_FORM;
        }
        Point start = Starts.atDualEstimate(objective, sample, request.nonnegative(), context);
        Ascent first = Ascent.from(start, request.nonnegative(), context);
        note(first);
        boolean convex = !sample.isSingular() && ConvexityProof.holds(first);
        if (convex && shortcuts) {
            return Guarantee.CONVEXITY;
        }
        if (sample.isSingular()) {
            Unboundedness.probe(objective, sample, request.nonnegative(), context)
                    .forEach(this::note);
        }
        if (request.method() != Method.LOCAL && (request.nonnegative() ? searchFaces() : enumerate())) {
            return Guarantee.ALL_CRITICAL_POINTS;
        }
        if (convex) {
            return Guarantee.CONVEXITY;
        }
        ManyStarts.climb(objective, sample, request.nonnegative(), context).forEach(this::note);
        boolean provedLate =
                !sample.isSingular() && found.stream().anyMatch(point -> ConvexityProof.holds(new Ascent(point, true)));
        return provedLate ? Guarantee.CONVEXITY : Guarantee.NONE;
    }

    private void note(Ascent ascent) {
        if (!ascent.converged() && !context.shouldStop()) {
            Unboundedness.requireBounded(ascent.point(), sample);
            highestUnfinished = Math.max(highestUnfinished, ascent.point().value());
        }
        Point point = ascent.point();
        if (ascent.converged() && !isSaddle(point) && found.stream().noneMatch(known -> Outcome.isSame(known, point))) {
            found.add(point);
        }
    }

    /** An ascent can end at a saddle when the data is symmetric. Parameters held at 0 do not count. */
    private boolean isSaddle(Point point) {
        double[] theta = point.theta();
        int[] free = IntStream.range(0, theta.length)
                .filter(a -> !request.nonnegative() || theta[a] > 0)
                .toArray();
        return Dense.cholesky(Dense.select(point.curvature(), free)).isEmpty()
                && (free.length < theta.length || Classification.kind(point) != CriticalPoint.Kind.DEGENERATE);
    }

    private boolean enumerate() {
        Optional<Landscape> landscape = Landscape.of(request, objective, List.copyOf(found), context);
        if (landscape.isEmpty()) {
            return false;
        }
        solutions = Optional.of(landscape.get().solutions());
        warnings.addAll(landscape.get().solutions().warnings());
        // First, because the solver's points are the more accurate.
        found.addAll(0, landscape.get().maxima());
        landscape.get().doubt().ifPresent(reason -> doubt = reason);
        return landscape.get().doubt().isEmpty();
    }

    private boolean searchFaces() {
        if (sample.isSingular()) {
            doubt = "neither proof applies to a nonnegative fit of a singular sample covariance";
            return false;
        }
        Faces faces = new Faces(request, objective, found, context);
        boolean proved = faces.search();
        // A critical point of a face need not be a maximum of the cone, so each is only a start.
        faces.feasible().forEach(point -> note(Ascent.from(point, true, context)));
        double best = faces.feasible().stream().mapToDouble(Point::value).max().orElse(Double.NEGATIVE_INFINITY);
        return proved && found.stream().anyMatch(point -> point.value() >= best - Outcome.SAME_VALUE);
    }

    private void explainDoubt() {
        String reason = context.shouldStop() ? "the time limit or an interrupt ended the search" : doubt;
        warnings.add("This is the best maximum found, but it is not proved to be the global one: " + reason + ".");
        if (sample.isSingular()) {
            warnings.add("The likelihood may be unbounded elsewhere, since the sample covariance is singular: "
                    + Singularity.cause(sample));
        }
    }

    private NoEstimateException failure() {
        if (context.shouldStop()) {
            return new NoEstimateException("No maximum was reached before the time limit or an interrupt.");
        }
        return new NoEstimateException(
                sample.isSingular()
                        ? "No maximum was found, and the likelihood may be unbounded, because "
                                + Singularity.cause(sample)
                        : "No maximum was reached: the fitted matrix would be too close to singular. Check the data for"
                                + " columns that are nearly dependent, or whose scales differ more than the"
                                + " model allows.");
    }
}
