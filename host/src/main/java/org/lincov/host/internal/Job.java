package org.lincov.host.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.fit.CriticalPoints;
import org.lincov.api.fit.Estimator;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Method;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Degree;
import org.lincov.api.solve.Evidence;
import org.lincov.api.solve.Solutions;
import org.lincov.api.solve.SolveRequest;
import org.lincov.api.solve.Solver;
import org.lincov.api.solve.Witness;
import org.lincov.api.solve.WitnessRequest;
import org.lincov.host.Options;
import org.lincov.host.PluginInfo;
import org.lincov.host.internal.plugins.Catalog;
import org.lincov.host.internal.store.Memory;
import org.lincov.host.internal.store.Witnesses;

/** One call to the facade: the chosen plugins, joined to the stored witnesses. It may serve several threads. */
final class Job {
    /** A path costs about n³(m + 30). A default fit spends this much on a witness, which takes a few seconds. */
    private static final double DEFAULT_WORK = 2.5e8;

    /** Up to this size users expect a guarantee, and a default fit spends several times as much to get one. */
    private static final int SMALL = 6;

    private static final double SMALL_MODEL_WORK = 8e8;

    /** About how many paths it takes, for each solution, to find them all, and to pass the trace test. */
    private static final int PATHS_TO_FIND = 10;

    private static final int PATHS_TO_TEST = 40;

    /** Larger models have no degree within the budget, unless they also have a closed form. */
    private static final int MOST_DEFAULT_VARIABLES = 12;

    private static final int MOST_DEFAULT_PARAMETERS = 40;

    private final Catalog catalog;
    private final Options options;
    private final Witnesses witnesses;
    private final Optional<LookAhead> lookAhead;

    Job(Catalog catalog, Options options, Memory memory) {
        this.catalog = catalog;
        this.options = options;
        this.witnesses = new Witnesses(options, memory);
        this.lookAhead = Optional.empty();
    }

    private Job(Job other, LookAhead lookAhead) {
        this.catalog = other.catalog;
        this.options = other.options;
        this.witnesses = other.witnesses;
        this.lookAhead = Optional.of(lookAhead);
    }

    /** Returns the job for one thread that is going to work on each of these samples. */
    Job lookingAhead(LinearModel model, List<Sample> samples) {
        return new Job(this, new LookAhead(model, samples));
    }

    /** Refuses a witness file that serves none of the models. Call it before fitting. */
    Job checkedFor(List<LinearModel> models, boolean contrasts) {
        witnesses.requireFileMatches(
                contrasts && options.witnessFile().isPresent()
                        ? models.stream().map(LinearModel::contrasts).toList()
                        : models);
        return this;
    }

    Fit fit(LinearModel model, Sample sample, Context context) {
        Estimator estimator = catalog.estimator(options.estimator());
        FitRequest request = request(model, sample);
        Fit fit = estimator.fit(request, context);
        boolean valid = fit != null
                && fit.model().basis().equals(request.model().basis())
                && fit.sigma().equals(request.model().sigma(fit.theta()))
                && fit.sigma().isPositiveDefinite()
                && !(request.nonnegative() && Arrays.stream(fit.theta()).anyMatch(entry -> entry < 0));
        if (!valid) {
            throw new InvalidInputException("The estimator '" + estimator.id()
                    + "' is faulty: its estimate is not a positive definite member of the model.");
        }
        return fit.withWarnings(witnesses.warnings());
    }

    CriticalPoints criticalPoints(LinearModel model, Sample sample, Context context) {
        return catalog.estimator(options.estimator())
                .criticalPoints(request(model, sample), context)
                .withWarnings(witnesses.warnings());
    }

    Degree degree(LinearModel model, Likelihood likelihood) {
        long start = System.nanoTime();
        witnesses.requireFileMatches(List.of(model));
        Solver solver = catalog.solver(options.solver());
        WitnessRequest.Builder request = witnessRequest(model, likelihood).certify(options.certify());
        Witness witness = witnesses.obtain(solver, request, options.saveFile(), options.context());
        List<String> warnings = new ArrayList<>(model.warnings());
        warnings.addAll(witnesses.warnings());
        if (witness.evidence() == Evidence.LOWER_BOUND) {
            warnings.add("The search stopped early, so " + witness.degree() + " is only a lower bound."
                    + (options.cacheFolder().isPresent() || options.saveFile().isPresent()
                            ? " Run it again to resume."
                            : ""));
        } else if (witness.evidence() == Evidence.HEURISTIC && options.verify()) {
            warnings.add("The trace test did not pass, so solutions may be missing.");
        }
        if (options.certify() && witness.certified().orElse(0) < witness.degree()) {
            String share = witness.certified().orElse(0) + " of the " + witness.degree() + " solutions";
            warnings.add(
                    options.context().shouldStop()
                            ? "The run was stopped with " + share + " certified."
                            : "Only " + share + " could be certified.");
        }
        return Degree.of(model, witness, Duration.ofNanos(System.nanoTime() - start), warnings);
    }

    private FitRequest request(LinearModel model, Sample sample) {
        FitRequest request =
                FitRequest.of(model, sample).withMethod(options.method()).withNonnegative(options.nonnegative());
        Options defaults = Options.defaults();
        boolean solverWanted = options.method() == Method.HOMOTOPY
                || !options.solver().equals(defaults.solver())
                || !options.tracker().equals(defaults.tracker());
        if (!solverWanted && !catalog.has(PluginInfo.Kind.SOLVER, options.solver())) {
            return request;
        }
        // A misspelt id is an error even if this fit turns out not to need the solver.
        catalog.solver(options.solver());
        catalog.tracker(options.tracker());
        return request.withEnumerator(this::enumerate);
    }

    private WitnessRequest.Builder witnessRequest(LinearModel model, Likelihood likelihood) {
        return WitnessRequest.builder(model, likelihood, catalog.tracker(options.tracker()))
                .verify(options.verify());
    }

    private Optional<Solutions> enumerate(
            FitRequest request, Likelihood likelihood, List<ComplexVector> known, Context context) {
        LinearModel model = request.model();
        Solver solver = catalog.solver(options.solver());
        double pathCost = Math.pow(model.size(), 3) * (model.dimension() + 30);
        int paths = (int) ((model.size() <= SMALL ? SMALL_MODEL_WORK : DEFAULT_WORK) / pathCost);
        int budget = Math.max(paths / PATHS_TO_TEST, (int) (DEFAULT_WORK / pathCost / PATHS_TO_FIND));
        WitnessRequest.Builder search = witnessRequest(model, likelihood);
        boolean thrifty = request.method() != Method.HOMOTOPY;
        if (thrifty) {
            boolean hopeless = model.size() > MOST_DEFAULT_VARIABLES
                    || model.dimension() > MOST_DEFAULT_PARAMETERS
                    || model.provedDegree(likelihood).orElse(0) > budget;
            if (hopeless && !witnesses.hasFinished(model, likelihood)) {
                return Optional.empty();
            }
            search.mostSolutions(budget).testedUpTo(paths / PATHS_TO_TEST).testPaths(paths);
        } else {
            search.testedUpTo(Math.max(search.build().testedUpTo(), paths / PATHS_TO_TEST));
        }
        Witness witness = witnesses.obtain(solver, search, Optional.empty(), context);
        if (thrifty && witness.evidence() == Evidence.LOWER_BOUND) {
            return Optional.empty();
        }
        SolveRequest solve = SolveRequest.of(
                        model, witness, catalog.tracker(options.tracker()), List.of(request.sample()))
                .withKnownPoints(known)
                .withCertify(options.certify());
        Solutions solutions = lookAhead
                .filter(group -> !thrifty)
                .flatMap(group -> group.solve(solver, solve, context))
                .orElseGet(() -> solver.solve(solve, context).get(0));
        if (solutions.witness().degree() > witness.degree()) {
            witnesses.keep(model, solutions.witness());
        }
        return Optional.of(solutions);
    }
}
