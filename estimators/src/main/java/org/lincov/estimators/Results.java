package org.lincov.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lincov.api.Context;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Likelihood;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.CriticalPoint;
import org.lincov.api.fit.CriticalPoints;
import org.lincov.api.fit.Estimate;
import org.lincov.api.fit.Evaluation;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Guarantee;
import org.lincov.api.fit.Inference;
import org.lincov.api.fit.Method;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.math.Classification;
import org.lincov.estimators.math.Objective;
import org.lincov.estimators.math.Point;

/** Turns points into the values of the API, for either likelihood. */
final class Results {
    private final FitRequest request;
    private final Objective primal;

    Results(FitRequest request) {
        this.request = request;
        this.primal = Objective.of(request.model(), Likelihood.PRIMAL, request.sample());
    }

    Objective primal() {
        return primal;
    }

    Fit fit(String estimator, Outcome outcome) {
        List<Estimate> maxima = outcome.maxima().stream().map(this::estimate).toList();
        Fit.Builder fit = Fit.builder(request, estimator, maxima.get(0))
                .otherMaxima(maxima.subList(1, maxima.size()))
                .guarantee(outcome.guarantee())
                .warnings(outcome.warnings());
        outcome.solutions().ifPresent(fit::solutions);
        double[] theta = outcome.best().theta();
        String atBound = request.nonnegative() ? names(a -> theta[a] == 0) : "";
        String negative = request.model().hasVarianceComponents() ? names(a -> theta[a] < 0) : "";
        if (!atBound.isEmpty() && request.sample().size().isPresent()) {
            fit.warnings(List.of("With parameters at zero (" + atBound + ") there are no standard errors, and the"
                    + " chi-squared p-value is only a rough guide."));
        }
        if (!negative.isEmpty()) {
            fit.warnings(List.of("Negative estimates for " + negative + ". To hold all parameters, such as the edges of"
                    + " a tree, at zero or above, use --nonnegative."));
        }
        boolean maximum = outcome.best().objective().isPrimal();
        Optional<Inference> inference =
                Statistics.of(asPrimal(outcome.best()), request.sample(), maximum, atBound.isEmpty());
        if (inference
                .filter(figures -> Statistics.hasBiasedTest(figures, request.sample()))
                .isPresent()) {
            fit.warnings(List.of(
                    "With so few rows for these variables the p-value is too small: it may reject a true model."));
        }
        inference.ifPresent(fit::inference);
        if (atBound.isEmpty()
                && inference.filter(found -> found.standardErrors().isEmpty()).isPresent()) {
            fit.warnings(List.of("There are no standard errors: the fitted matrix is too close to singular to"
                    + " compute them reliably."));
        }
        if (maxima.size() > 1 && maxima.get(1).objective() >= maxima.get(0).objective() - Outcome.TIE) {
            fit.warnings(List.of("The estimate is not unique: another local maximum has the same likelihood."));
        }
        return fit.build();
    }

    private String names(IntPredicate wanted) {
        List<String> names = request.model().parameters();
        return IntStream.range(0, names.size())
                .filter(wanted)
                .mapToObj(names::get)
                .collect(Collectors.joining(", "));
    }

    /** Lists the critical points. {@code convex} says that the best one is global whatever else was missed. */
    CriticalPoints criticalPoints(Objective objective, Ascent local, boolean convex, Context context) {
        if (request.nonnegative()) {
            throw new InvalidInputException("Critical points are those of the whole model, without a constraint.");
        }
        List<Point> known = local.converged() ? List.of(local.point()) : List.of();
        Landscape landscape = Landscape.of(request.withMethod(Method.HOMOTOPY), objective, known, context)
                .orElseThrow(() -> new InvalidInputException("Critical points need a solver, and none is installed."));
        List<String> warnings = new ArrayList<>(landscape.solutions().warnings());
        landscape.doubt().ifPresent(reason -> warnings.add("These may not be all critical points: " + reason + "."));
        boolean listed = landscape.inside().stream().limit(1).anyMatch(point -> Outcome.isSame(point, local.point()));
        Guarantee fallback = convex && listed ? Guarantee.CONVEXITY : Guarantee.NONE;
        Guarantee guarantee = landscape.doubt().isEmpty() ? Guarantee.ALL_CRITICAL_POINTS : fallback;
        List<CriticalPoint> points = landscape.criticalPoints(guarantee != Guarantee.NONE, this::estimate);
        return CriticalPoints.of(request, landscape.solutions(), points, guarantee, warnings);
    }

    static Evaluation evaluate(Objective objective, double[] theta) {
        // Refuses a θ of the wrong length, or one that is not finite.
        objective.model().sigma(theta);
        Point point = objective
                .anywhere(theta.clone())
                .orElseThrow(() -> new InvalidInputException("The matrix at these parameters is singular."));
        SymmetricMatrix hessian =
                SymmetricMatrix.of(theta.length, (a, b) -> -point.curvature().get(a, b));
        Evaluation evaluation = Evaluation.of(point.value(), point.gradient(), hessian, point.isInside());
        return Classification.isCritical(point) ? evaluation.withKind(Classification.kind(point)) : evaluation;
    }

    private Estimate estimate(Point point) {
        return Estimate.of(request.model(), point.theta(), asPrimal(point).value());
    }

    private Point asPrimal(Point point) {
        return point.objective().isPrimal()
                ? point
                : primal.anywhere(point.theta()).orElseThrow();
    }
}
