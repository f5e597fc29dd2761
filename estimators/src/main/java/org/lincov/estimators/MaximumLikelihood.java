package org.lincov.estimators;

import org.lincov.api.Context;
import org.lincov.api.Sample;
import org.lincov.api.fit.CriticalPoints;
import org.lincov.api.fit.Estimator;
import org.lincov.api.fit.Evaluation;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Method;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.ConvexityProof;
import org.lincov.estimators.local.Starts;
import org.osgi.service.component.annotations.Component;

/** The maximum likelihood estimate, with the strongest guarantee that can be afforded. */
@Component
public final class MaximumLikelihood implements Estimator {
    @Override
    public String id() {
        return "mle";
    }

    @Override
    public String description() {
        return "maximum likelihood";
    }

    @Override
    public Fit fit(FitRequest request, Context context) {
        Results results = new Results(request);
        Outcome outcome = request.method() == Method.HOMOTOPY
                ? Ladder.climb(request, context)
                : new Blocks(request.model()).fit(request, results.primal(), block -> Ladder.climb(block, context));
        return results.fit(id(), outcome);
    }

    @Override
    public CriticalPoints criticalPoints(FitRequest request, Context context) {
        Results results = new Results(request);
        Sample sample = request.sample();
        Ascent local = Ascent.from(Starts.atDualEstimate(results.primal(), sample, false, context), false, context);
        boolean convex = !sample.isSingular() && ConvexityProof.holds(local);
        return results.criticalPoints(results.primal(), local, convex, context);
    }

    @Override
    public Evaluation evaluate(FitRequest request, double[] theta) {
        return Results.evaluate(new Results(request).primal(), theta);
    }
}
