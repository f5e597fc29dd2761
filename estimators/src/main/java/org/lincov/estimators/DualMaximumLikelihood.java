package org.lincov.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.NoEstimateException;
import org.lincov.api.fit.CriticalPoints;
import org.lincov.api.fit.Estimator;
import org.lincov.api.fit.Evaluation;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Guarantee;
import org.lincov.api.fit.Method;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.Starts;
import org.lincov.estimators.math.Objective;
import org.lincov.estimators.math.Point;
import org.osgi.service.component.annotations.Component;

/** The dual MLE. Its objective is strictly concave on the cone, so a critical point there is the only maximum. */
@Component
public final class DualMaximumLikelihood implements Estimator {
    @Override
    public String id() {
        return "dual";
    }

    @Override
    public String description() {
        return "dual maximum likelihood, which has a single maximum";
    }

    @Override
    public Fit fit(FitRequest request, Context context) {
        Objective objective = objective(request);
        List<String> warnings = new ArrayList<>();
        Optional<Outcome> outcome = request.method() == Method.HOMOTOPY && !request.nonnegative()
                ? Optional.empty()
                : byFormula(request, objective, warnings);
        return new Results(request)
                .fit(
                        id(),
                        outcome.orElseGet(() -> iterate(request, objective, context))
                                .withWarnings(warnings));
    }

    private static Optional<Outcome> byFormula(FitRequest request, Objective objective, List<String> warnings) {
        return ClosedForms.apply(objective, request, warnings::add)
                .map(point -> Outcome.proved(point, Guarantee.CLOSED_FORM));
    }

    private static Outcome iterate(FitRequest request, Objective objective, Context context) {
        Ascent ascent = ascend(request, objective, context);
        boolean wanted =
                request.method() == Method.HOMOTOPY || (request.method() == Method.AUTO && !ascent.converged());
        List<Point> known = ascent.converged() ? List.of(ascent.point()) : List.of();
        Optional<Landscape> landscape =
                wanted && !request.nonnegative() ? Landscape.of(request, objective, known, context) : Optional.empty();
        Point point = Stream.concat(landscape.stream().flatMap(found -> found.inside().stream()), known.stream())
                .findFirst()
                .orElseThrow(() -> new NoEstimateException(
                        context.shouldStop()
                                ? "The dual estimate was not reached before the time limit or an interrupt."
                                : "The dual estimate was not reached: it is too close to singular. Check the"
                                        + " data for columns"
                                        + " that are nearly dependent."));
        boolean enumerated = landscape.filter(found -> found.doubt().isEmpty()).isPresent();
        return new Outcome(
                List.of(point),
                enumerated ? Guarantee.ALL_CRITICAL_POINTS : Guarantee.CONVEXITY,
                landscape.map(Landscape::solutions),
                landscape.map(found -> found.solutions().warnings()).orElse(List.of()));
    }

    @Override
    public CriticalPoints criticalPoints(FitRequest request, Context context) {
        Objective objective = objective(request);
        Ascent ascent = ascend(request, objective, context);
        return new Results(request).criticalPoints(objective, ascent, ascent.converged(), context);
    }

    @Override
    public Evaluation evaluate(FitRequest request, double[] theta) {
        return Results.evaluate(objective(request), theta);
    }

    private static Objective objective(FitRequest request) {
        return Objective.of(request.model(), Likelihood.DUAL, request.sample());
    }

    private static Ascent ascend(FitRequest request, Objective objective, Context context) {
        Point start = Starts.cheap(objective, request.sample().covariance(), request.nonnegative());
        return Ascent.from(start, request.nonnegative(), context);
    }
}
