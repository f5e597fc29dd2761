package org.lincov.estimators.global;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lincov.api.Context;
import org.lincov.api.Sample;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.solve.Solutions;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.likelihood.SampleLikelihood;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.ManyStarts;
import org.lincov.estimators.local.Starts;
import org.lincov.estimators.local.Unboundedness;

/** The local maxima of one block's likelihood that are known so far. Proofs read them and add to them. */
final class Candidates {
    final FitRequest request;
    final SampleLikelihood likelihood;
    final Context context;
    final List<String> warnings = new ArrayList<>();
    final FoundMaxima found;

    private Optional<Solutions> solutions = Optional.empty();

    Candidates(FitRequest request, Context context) {
        this.request = request;
        this.context = context;
        found = new FoundMaxima(request.nonnegative());
        likelihood = SampleLikelihood.symmetrised(request.model(), request.sample());
    }

    /** Makes the first search, and for a singular S those that look for a way to infinity. */
    void climbFromDualEstimate() {
        boolean nonnegative = request.nonnegative();
        Sample sample = likelihood.sample();
        if (sample.isSingular()
                && (IntStream.range(0, request.model().size()).allMatch(i -> likelihood.variance(i) == 0)
                        || (nonnegative && Unboundedness.isUnboundedTree(request.model(), sample)))) {
            throw Unboundedness.error(request.sample());
        }
        add(Ascent.from(Starts.atDualEstimate(likelihood, sample, nonnegative, context), nonnegative, context));
        if (sample.isSingular() && !context.shouldStop()) {
            Unboundedness.probe(likelihood, sample, nonnegative, context).forEach(this::add);
        }
    }

    void climbFromRandomStarts(int from, int to) {
        ManyStarts.climbInParallel(likelihood, request.nonnegative(), from, to, context, this::requireBounded)
                .forEach(found::add);
    }

    /** Returns the best maximum, if the convexity proofs apply to it. */
    Optional<ObjectivePoint> bestIfProvable() {
        return found.best().filter(point -> likelihood.isBounded());
    }

    /** Tells whether a theorem says that the likelihood has a global maximum. */
    boolean isBounded() {
        return likelihood.isBounded()
                || (request.nonnegative() && Unboundedness.isBoundedTree(request.model(), request.sample()));
    }

    void addSolved(RealCriticalPoints points) {
        solutions = Optional.of(points.solutions());
        warnings.addAll(points.solutions().warnings());
        found.addExact(points.maxima());
    }

    /** Adds the end of an ascent. If that shows the likelihood to be unbounded, it ends the fit. */
    void add(Ascent ascent) {
        requireBounded(ascent);
        found.add(ascent);
    }

    /** Judges an ascent that has just ended. One that the context may have cut short shows nothing. */
    private void requireBounded(Ascent ascent) {
        if (!ascent.converged() && !context.shouldStop() && !isBounded()) {
            Unboundedness.requireBounded(ascent.point(), request.sample());
        }
    }

    Maximisation result(Argument argument) {
        return found.result(argument, solutions, warnings);
    }
}
