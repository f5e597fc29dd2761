package org.lincov.estimators.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lincov.api.Context;
import org.lincov.api.NoEstimateException;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.SearchCount;
import org.lincov.api.model.LinearModel;
import org.lincov.api.regression.Regression;
import org.lincov.estimators.cones.ComponentStarts;
import org.lincov.estimators.cones.Cone;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.DistinctPoints;
import org.lincov.estimators.local.EdgeAscent;
import org.lincov.estimators.local.ManyStarts;
import org.lincov.estimators.local.Starts;
import org.lincov.estimators.regression.RegressionLikelihood;
import org.lincov.estimators.regression.RegressionPoint;

/** Climbs a {@link RegressionLikelihood}: with branch and bound where that applies, and else from many starts. */
final class RegressionStarts {
    private static final int MOST_STARTS = 200;
    private static final int FEWEST_STARTS = 2;

    /** Many starts of an unbounded likelihood run to the edge of the cone, and miss the maxima inside. */
    private static final int FEWEST_STARTS_IF_UNBOUNDED = 8;
    /** The work of one Newton step times the number of starts, for data with many values to each parameter. */
    private static final double BUDGET = 1e7;
    /** Rival maxima come from small samples. With fewer values to a parameter than this, the budget grows. */
    private static final double AMPLE_VALUES = 150;

    private static final double LARGEST_BUDGET_FACTOR = 30;
    /** An ascent that does not converge costs about as much as this many that do. */
    private static final int COST_OF_STALLING = 10;
    /** The share of the first start that brings a stalled ascent back inside the cone. */
    private static final double RETREAT = 0.1;

    /** Beyond this many variables, a model with few components is spared all work on matrices of the size of Σ. */
    private static final int MOST_VARIABLES_FOR_MATRICES = 100;

    private final FitRequest request;
    private final RegressionLikelihood likelihood;
    private final Context context;

    private final ObjectivePoint first;
    private final FoundMaxima found;
    private final boolean large;
    private Optional<ConeProof> cone = Optional.empty();

    /** Finds a first start, and refuses a model with a parameter that the data does not inform. */
    RegressionStarts(FitRequest request, RegressionLikelihood likelihood, Context context) {
        this.request = request;
        this.likelihood = likelihood;
        this.context = context;
        found = new FoundMaxima(request.nonnegative());
        large = isLarge(request.model());
        first = (RegressionLikelihood.hasFewComponents(request.model())
                        ? ComponentStarts.points(likelihood, context)
                                .findFirst()
                                .orElseThrow()
                        : Optional.<ObjectivePoint>empty())
                .orElseGet(() ->
                        Starts.atDualEstimate(likelihood, likelihood.roughSample(), request.nonnegative(), context));
        likelihood.requireInformed((RegressionPoint) first);
    }

    /** Tells whether a model has few components and many variables. */
    static boolean isLarge(LinearModel model) {
        return RegressionLikelihood.hasFewComponents(model) && model.size() > MOST_VARIABLES_FOR_MATRICES;
    }

    Maximisation search(Consumer<RegressionStarts> more) {
        cone = Cone.of(likelihood, request.nonnegative())
                .map(known -> new ConeProof(known, found, request.nonnegative(), context));
        Proof.Verdict verdict = cone.map(proof -> proof.attempt(likelihood.weight() / 2, "log-likelihood"))
                .orElseGet(() -> {
                    add(Ascent.from(first, request.nonnegative(), context));
                    return Proof.Verdict.declined(noProof());
                });
        if (verdict.isProved()) {
            return found.result(verdict.argument(), Optional.empty(), List.of());
        }
        more.accept(this);
        return explain(verdict.reason());
    }

    private String noProof() {
        return request.model().hasVarianceComponents()
                        && !request.nonnegative()
                        && request.model().dimension() <= Cone.MOST_CORNERS
                ? "branch and bound needs the setting 'nonnegative' for more than two components"
                : "no proof covers this model with these missing values, this mean or these groups";
    }

    void climbFromRandomStarts() {
        double scarcity = AMPLE_VALUES
                * request.model().dimension()
                / (double) likelihood.regression().observations();
        double budget = BUDGET * Math.max(1, Math.min(LARGEST_BUDGET_FACTOR, scarcity * scarcity));
        int count = (int) Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, budget / likelihood.workOfStep()));
        int fewest = cone.filter(ConeProof::isUnbounded).isPresent() ? FEWEST_STARTS_IF_UNBOUNDED : 0;
        int most = Math.max(count, fewest);
        Iterator<Boolean> converged = cone.map(proof -> proof.climbFromRandomStarts(most))
                .orElseGet(() -> climbWithoutCone(most))
                .iterator();
        int spent = 0;
        for (int made = 0; (spent < count || made < fewest) && converged.hasNext(); made++) {
            spent += converged.next() ? 1 : 1 + COST_OF_STALLING;
        }
    }

    /** Climbs once for each element taken, which tells whether that ascent converged. */
    private Stream<Boolean> climbWithoutCone(int count) {
        Stream<Ascent> ascents = large
                ? ComponentStarts.points(likelihood, context)
                        .skip(1)
                        .limit(count)
                        .flatMap(Optional::stream)
                        .map(start -> Ascent.from(start, request.nonnegative(), context))
                : ManyStarts.climb(likelihood, likelihood.roughSample(), request.nonnegative(), count, context);
        return ascents.map(ascent -> {
            add(ascent);
            return ascent.converged();
        });
    }

    /** Climbs from the member nearest to a matrix over at least these variables. */
    void climbFrom(List<String> variables, SymmetricMatrix sigma) {
        int[] positions = request.model().variables().stream()
                .mapToInt(variables::indexOf)
                .toArray();
        if (Arrays.stream(positions).allMatch(position -> position >= 0)) {
            SymmetricMatrix part =
                    SymmetricMatrix.of(positions.length, (i, j) -> sigma.get(positions[i], positions[j]));
            likelihood
                    .atDefinite(request.model().project(part))
                    .ifPresent(start -> add(Ascent.from(start, request.nonnegative(), context)));
        }
    }

    /** An ascent can stall against the edge of the cone, whether or not the maximum is there. */
    private void add(Ascent ascent) {
        Optional<ObjectivePoint> edge = ascent.converged() || large ? Optional.empty() : alongEdge(ascent.point());
        Optional<Ascent> inside = edge.map(end -> Ascent.from(end, request.nonnegative(), context))
                .filter(Ascent::converged);
        if (edge.isEmpty() || inside.isPresent()) {
            found.add(inside.orElse(ascent));
        } else {
            found.addOnEdge(edge.get());
        }
        if (edge.isPresent()) {
            found.note(ascent.point());
        }
    }

    private Optional<ObjectivePoint> alongEdge(ObjectivePoint stalled) {
        double[] theta = stalled.theta();
        double[] interior = first.theta();
        Arrays.setAll(theta, a -> (1 - RETREAT) * theta[a] + RETREAT * interior[a]);
        return likelihood.atDefinite(theta).flatMap(start -> EdgeAscent.from(start, request.nonnegative(), context));
    }

    private Maximisation explain(String reason) {
        Regression data = likelihood.regression();
        String unbounded = "the likelihood seems to grow without bound as Σ turns singular"
                + (data.request().isReml() || data.coefficients().isEmpty()
                        ? ", as it does if the data has too few values for some direction. Try a model with fewer"
                                + " parameters."
                        : ", where the mean cancels a residual or the data has too few values. Try the"
                                + " setting 'reml', or a model with fewer parameters.");
        if (found.best().isEmpty()) {
            if (context.shouldStop()) {
                throw new NoEstimateException("No maximum was reached before the time limit or an interrupt.");
            }
            throw new NoEstimateException(
                    cone.filter(proof -> !proof.isUnbounded()).isPresent()
                            ? "No maximum was reached: rounding stops every search. Check whether the matrices of the"
                                    + " model are nearly dependent, or Σ nearly singular."
                            : "No maximum was found: " + unbounded);
        }
        SearchCount count =
                found.result(Argument.NONE, Optional.empty(), List.of()).search();
        List<String> warnings = new ArrayList<>();
        warnings.add(UnprovedMaximum.warning(
                context.shouldStop() ? UnprovedMaximum.STOPPED : reason, count, UnprovedMaximum.OTHER_SEED));

        if (!context.shouldStop()
                && (cone.filter(ConeProof::isUnbounded).isPresent()
                        || found.isBeatenBy(DistinctPoints.ROUGH_VALUE)
                        || (UnrestrictedFit.isUnrestricted(request.model(), data)
                                && UnrestrictedFit.isUnbounded(data)))) {
            warnings.add("This is the best maximum inside the cone, but " + unbounded);
        }
        return found.result(Argument.NONE, Optional.empty(), warnings);
    }
}
