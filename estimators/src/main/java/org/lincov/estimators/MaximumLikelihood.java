package org.lincov.estimators;

import java.util.List;
import java.util.Optional;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.fit.CriticalPoints;
import org.lincov.api.fit.Estimator;
import org.lincov.api.fit.Evaluation;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.FitRequest;
import org.lincov.estimators.global.Argument;
import org.lincov.estimators.global.GlobalSearch;
import org.lincov.estimators.global.Maximisation;
import org.lincov.estimators.global.RegressionSearch;
import org.lincov.estimators.global.TangentProof;
import org.lincov.estimators.likelihood.Classification;
import org.lincov.estimators.likelihood.SampleLikelihood;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.Starts;
import org.lincov.estimators.moments.MomentCriterion;
import org.lincov.estimators.regression.RegressionLikelihood;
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
    public boolean usesRegression() {
        return true;
    }

    @Override
    public Optional<Likelihood> likelihood() {
        return Optional.of(Likelihood.PRIMAL);
    }

    @Override
    public Fit fit(FitRequest request, Context context) {
        Optional<RegressionLikelihood> regression =
                request.sample().regression().map(data -> new RegressionLikelihood(request.model(), data, context));
        Maximisation result = regression
                .map(likelihood -> RegressionSearch.maximise(request, likelihood, context))
                .orElseGet(() -> GlobalSearch.maximise(request, context));
        Fit.Builder fit = regression
                .map(likelihood -> new FitAssembly(request, likelihood, context))
                .orElseGet(() -> new FitAssembly(request))
                .fit(id(), result);
        if (request.certify() && result.argument() != Argument.NONE) {
            Optional<String> obstacle =
                    obstacleToCertificate(request, result.best().theta(), context);
            fit.certified(obstacle.isEmpty());
            obstacle.ifPresent(reason -> fit.warnings(List.of("The guarantee is not certified: " + reason + ".")));
        }
        return fit.build();
    }

    private static Optional<String> obstacleToCertificate(FitRequest request, double[] theta, Context context) {
        if (!request.sample().hasCovariance()) {
            return Optional.of("that needs complete data that one covariance matrix sums up");
        }
        SampleLikelihood likelihood = SampleLikelihood.symmetrised(request.model(), request.sample());
        boolean certified = likelihood.isBounded()
                && likelihood
                        .atDefinite(theta)
                        .filter(point -> MomentCriterion.certifies(likelihood, point, request.nonnegative(), context))
                        .isPresent();
        return certified
                ? Optional.empty()
                : Optional.of("the moment proof does not succeed in interval arithmetic for this fit");
    }

    @Override
    public CriticalPoints criticalPoints(FitRequest request, Context context) {
        SampleLikelihood likelihood = SampleLikelihood.symmetrised(request.model(), request.sample());
        Ascent local =
                Ascent.from(Starts.atDualEstimate(likelihood, likelihood.sample(), false, context), false, context);
        boolean convex = likelihood.isBounded()
                && local.converged()
                && (TangentProof.holds(likelihood, local.point(), context)
                        || MomentCriterion.passes(likelihood, local.point(), false, context));
        return CriticalPointListing.of(request, likelihood, local, convex, context);
    }

    @Override
    public Evaluation evaluate(FitRequest request, double[] theta) {
        return Classification.evaluate(new SampleLikelihood(request.model(), request.sample()), theta);
    }
}
