package org.lincov.host.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.fit.Enumerator;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Method;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Evidence;
import org.lincov.api.solve.Solutions;
import org.lincov.api.solve.SolveRequest;
import org.lincov.api.solve.Solver;
import org.lincov.api.solve.Witness;
import org.lincov.api.solve.WitnessRequest;
import org.lincov.api.track.Tracker;
import org.lincov.host.Options;
import org.lincov.host.internal.store.WitnessStore;

/**
 * Gives an estimator all critical points, if the witness is stored or affordable. Work is counted in units of which a
 * path takes n³(m + 30), and not in seconds, so that no result depends on the machine. The method homotopy has no
 * limit.
 *
 * <p>A default fit pays only for a witness that can be shown to be complete. With a proved degree the cost is known
 * beforehand. Without one, the search ends as soon as it holds more solutions than the trace test could afford.
 */
record BudgetedEnumerator(
        Solver solver, Tracker tracker, Options options, WitnessStore witnesses, Optional<SampleGroup> group)
        implements Enumerator {
    /** The work that a default fit spends on a witness and its trace test: about half a minute on two threads. */
    private static final double DEFAULT_WORK = 1e9;
    /** Up to this many variables the trace test is quick, and users expect a guarantee. */
    private static final int SMALL = 6;

    /** A nonnegative fit may need a witness for each of many faces, so each face of a larger model gets less. */
    private static final double FACE_WORK = 3e8;

    /** A proved degree needs no trace test, whose paths are slow. This multiple of the work covers toeplitz:13. */
    private static final double PROVED_DEGREE_FACTOR = 9;
    /** About how many paths it takes, for each solution, to find them all, and to pass the trace test. */
    private static final int PATHS_TO_FIND = 10;

    private static final int PATHS_TO_TEST = 40;

    /** The test's second set grows with the model. Beyond a few solutions, each takes about this many a parameter. */
    private static final int PATHS_TO_TEST_PER_PARAMETER = 8;

    private static final int FEW_SOLUTIONS = 50;
    /** A search that is short of a proved degree after this many paths for each solution is given up. */
    private static final int MOST_PATHS_TO_FIND = 40;
    /** Larger models have no degree within the budget, unless they also have a closed form. */
    private static final int MOST_DEFAULT_VARIABLES = 13;

    private static final int MOST_DEFAULT_PARAMETERS = 40;

    @Override
    public boolean verifies() {
        return options.verify();
    }

    @Override
    public Optional<Solutions> solve(
            FitRequest request, Likelihood likelihood, List<ComplexVector> known, Context context) {
        boolean limited = request.method() != Method.HOMOTOPY;
        return affordableSearch(request, likelihood, limited)
                .map(search -> witnesses.obtain(solver, search, Optional.empty(), context))
                .filter(witness -> !limited || witness.evidence() != Evidence.LOWER_BOUND)
                .map(witness -> carryToData(request, witness, known, context));
    }

    private Optional<WitnessRequest.Builder> affordableSearch(
            FitRequest request, Likelihood likelihood, boolean limited) {
        LinearModel model = request.model();
        double work = request.nonnegative() && model.size() > SMALL ? FACE_WORK : DEFAULT_WORK;
        double pathCost = Math.pow(model.size(), 3) * (model.dimension() + 30);
        int paths = (int) (work / pathCost);
        int testable = paths / PATHS_TO_TEST;
        WitnessRequest.Builder search =
                WitnessRequest.builder(model, likelihood, tracker).verify(options.verify());
        if (!limited) {
            return Optional.of(search.testedUpTo(Math.max(search.build().testedUpTo(), testable)));
        }
        OptionalLong proved = model.provedDegree(likelihood);
        boolean hopeless = model.size() > MOST_DEFAULT_VARIABLES
                || model.dimension() > MOST_DEFAULT_PARAMETERS
                || proved.orElse(0) > PROVED_DEGREE_FACTOR * work / pathCost / PATHS_TO_FIND;
        if (hopeless && !witnesses.hasFinished(model, likelihood)) {
            return Optional.empty();
        }
        if (proved.isPresent()) {
            return Optional.of(search.testPaths(Math.max(paths, MOST_PATHS_TO_FIND * proved.getAsLong())));
        }
        if (model.size() > SMALL) {
            int likely = paths / (PATHS_TO_TEST_PER_PARAMETER * model.dimension());
            testable = Math.min(testable, Math.max(FEW_SOLUTIONS, likely));
        }
        // With the setting 'verify' the trace test has no limit, so any witness that can be found will do.
        int findable = Math.max(testable, paths / PATHS_TO_FIND);
        return Optional.of(search.mostSolutions(options.verify() ? findable : testable)
                .testedUpTo(testable)
                .testPaths(paths));
    }

    private Solutions carryToData(FitRequest request, Witness witness, List<ComplexVector> known, Context context) {
        SolveRequest solve = SolveRequest.of(request.model(), witness, tracker, List.of(request.sample()))
                .withKnownPoints(known)
                .withCertify(options.certify());
        // With other methods most samples are settled by a cheaper proof, so solving for all would be wasted.
        Solutions solutions = group.filter(samples -> request.method() == Method.HOMOTOPY)
                .flatMap(samples -> samples.solve(solver, solve, context))
                .orElseGet(() -> solver.solve(solve, context).get(0));
        Witness used = witnesses.checked(solutions.witness(), request.model());
        if (used.degree() > witness.degree()) {
            witnesses.keep(request.model(), used);
        }
        return used.equals(solutions.witness()) ? solutions : withWitness(solutions, used);
    }

    private static Solutions withWitness(Solutions solutions, Witness witness) {
        Solutions copy = Solutions.of(witness, solutions.points())
                .withAtInfinity(solutions.atInfinity())
                .withFinite(solutions.isFinite());
        for (String warning : solutions.warnings()) {
            copy = copy.withWarning(warning);
        }
        return copy;
    }
}
