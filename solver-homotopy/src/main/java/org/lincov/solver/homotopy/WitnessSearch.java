package org.lincov.solver.homotopy;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Evidence;
import org.lincov.api.solve.Witness;
import org.lincov.api.solve.WitnessRequest;
import org.lincov.api.track.Waypoint;

/** Runs rounds of monodromy until the trace test passes, a proved formula is met, or nothing new turns up. */
final class WitnessSearch {

    /** The fruitless rounds in a row that end a search without the trace test. */
    private static final int UNTESTED_PATIENCE = 2;
    /** The fruitless rounds in a row that end a search which is known to be short of a proved formula. */
    private static final int FORMULA_PATIENCE = 30;
    /**
     * The round that meets a formula goes on for about this many paths, unless it ends sooner. A formula that is far
     * too low, and that the count met by chance, is then refuted.
     */
    private static final int PATHS_PAST_FORMULA = 100;

    /** The fruitless rounds in a row after which a slice is dropped: one of its points may be out of reach. */
    private static final int SLICE_PATIENCE = 2;

    private static final int MOST_SLICES = 10;
    /** The fruitless rounds after which even a special subspace moves its basis. */
    private static final int FIXED_BASIS_PATIENCE = 4;

    /** The size of the random part of the witness's data, relative to I. */
    private static final double SPREAD = 0.8;

    private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(3);

    /** Writing millions of solutions takes long, so wait this many times as long as the last write took. */
    private static final int CHECKPOINT_RATIO = 20;
    /**
     * The heap that one entry of one solution may claim, in bytes; it covers both nodes of a loop and the second set.
     */
    private static final int BYTES_PER_ENTRY = 200;

    private final WitnessRequest request;
    private final OrthogonalBasis basis;
    private final PathFollower follower;
    private final Context context;
    private final Random random;
    private final SolutionSet base;
    private final long earlierPaths;
    private final OptionalLong provedDegree;
    private final long mostSolutions;
    private long nextCheckpoint = System.nanoTime() + CHECKPOINT_NANOS;
    /** The count of paths at which the formula was first seen to be met. */
    private long pathsAtFormula = Long.MAX_VALUE;

    WitnessSearch(WitnessRequest request, Context context) {
        LinearModel model = request.model();
        Optional<Witness> start = request.start();
        basis = start.map(witness -> OrthogonalBasis.of(witness, model)).orElseGet(() -> OrthogonalBasis.of(model));
        this.request = request;
        this.context = context;
        follower = new PathFollower(ParametricSystem.of(basis, request.likelihood()), request.tracker(), context);
        earlierPaths = start.map(Witness::paths).orElse(0L);
        // Random starts alike for neighbouring seeds, so scramble the seed. The count gives a resumed search new loops.
        random = new Random(new SplittableRandom(context.seed()).nextLong() + earlierPaths);
        ComplexVector data = start.map(Witness::data).orElseGet(() -> randomData(model.size(), random));
        base = new SolutionSet(follower.system(), Waypoint.of(data));
        start.ifPresent(witness -> witness.solutions().forEach(base::add));
        provedDegree = model.provedDegree(request.likelihood());
        mostSolutions = Math.min(
                request.mostSolutions(), Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY / (model.dimension() + 8));
    }

    /**
     * Draws data near I. Segments from there to real covariances avoid singular matrices, which halves the steps.
     */
    private static ComplexVector randomData(int n, Random random) {
        double[] identity = SymmetricMatrix.of(n, (i, j) -> i == j ? 1 : 0).toArray();
        return ComplexVectors.add(ComplexVector.ofReal(identity), SPREAD, ComplexVectors.randomSymmetric(n, random));
    }

    /** Tells whether a search would add nothing to what a witness offers. */
    static boolean satisfies(Witness witness, WitnessRequest request) {
        boolean testable = request.model().dimension() > 1;
        if (request.verify() && testable) {
            return witness.evidence() == Evidence.TRACE_TEST;
        }
        return witness.evidence().isComplete()
                || (witness.evidence() == Evidence.HEURISTIC
                        && (witness.degree() > request.testedUpTo() || witness.paths() > request.testPaths()))
                || witness.degree() > request.mostSolutions();
    }

    Witness run() {
        Monodromy witnessLoops = new Monodromy(follower, base, random, () -> reportAndPoll("") || formulaEndsRound());
        witnessLoops.round(Monodromy.Loops.PLAIN, () -> Math.min(request.mostSolutions() - base.size(), room()));
        boolean tested = false;
        for (int slice = 0; slice < MOST_SLICES && !tested && wantsTest() && !mustEndTest(); slice++) {
            tested = searchUntilTestPasses(slice * SLICE_PATIENCE);
        }
        if (!tested && !wantsTest()) {
            searchUntilStalled(witnessLoops);
        }
        return snapshot().withEvidence(evidence(tested));
    }

    private Evidence evidence(boolean tested) {
        if (meetsFormula() && !(tested && request.verify())) {
            return Evidence.THEOREM;
        }
        if (tested) {
            return Evidence.TRACE_TEST;
        }
        return mustStop() || base.size() == 0 || provedDegree.isPresent() ? Evidence.LOWER_BOUND : Evidence.HEURISTIC;
    }

    private void searchUntilStalled(Monodromy witnessLoops) {
        int fruitless = 0;
        for (int round = 0; !reachesFormula() && !mustStop() && !formulaIsOutOfReach(); round++) {
            fruitless = witnessLoops.round(loops(round, fruitless), this::room) ? 0 : fruitless + 1;
            if (fruitless >= (provedDegree.isPresent() ? FORMULA_PATIENCE : UNTESTED_PATIENCE)) {
                return;
            }
        }
    }

    /**
     * Grows the witness and a new second set in turn, and tells whether the test passed.
     *
     * @param fruitlessBefore the fruitless rounds that ended earlier slices
     */
    private boolean searchUntilTestPasses(int fruitlessBefore) {
        TraceTest test = new TraceTest(follower, base, random);
        BooleanSupplier done =
                () -> reportAndPoll(", trace test " + test.secondSet().size()) || mustEndTest();
        Monodromy witnessLoops = new Monodromy(follower, base, random, done);
        Monodromy sliceLoops = new Monodromy(
                test.sliced(), test.secondSet(), random, () -> done.getAsBoolean() || (test.hasRun() && test.passes()));
        sliceLoops.round(Monodromy.Loops.PLAIN);
        int fruitless = 0;
        for (int round = 0; fruitless < SLICE_PATIENCE && !test.passes() && !done.getAsBoolean(); round++) {

            boolean grew = witnessLoops.round(loops(round, fruitlessBefore + fruitless));
            grew |= !test.passes() && sliceLoops.round(loops(round, fruitless));
            fruitless = grew ? 0 : fruitless + 1;
        }
        return test.passes();
    }

    /**
     * Chooses the loops of a round. A random subspace moves its basis in every other round. For a special one that is
     * slow, since most paths back diverge, so it happens only after each run of fruitless rounds.
     */
    private Monodromy.Loops loops(int round, int fruitless) {
        boolean move = basis.isDense() ? round % 2 == 0 : fruitless > 0 && fruitless % FIXED_BASIS_PATIENCE == 0;
        return move ? Monodromy.Loops.MOVING_BASIS : round == 0 ? Monodromy.Loops.PLAIN : Monodromy.Loops.THOROUGH;
    }

    /** A count that meets a proved formula needs no test. */
    private boolean wantsTest() {
        return basis.dimension() > 1
                && (request.verify() || (provedDegree.isEmpty() && base.size() <= request.testedUpTo()));
    }

    private boolean meetsFormula() {
        return provedDegree.isPresent() && base.size() == provedDegree.getAsLong();
    }

    private boolean reachesFormula() {
        return base.size() >= provedDegree.orElse(Long.MAX_VALUE);
    }

    /** Returns the most paths that the next batch should have. */
    private long room() {
        return meetsFormula() ? PATHS_PAST_FORMULA : Long.MAX_VALUE;
    }

    private boolean formulaEndsRound() {
        if (!meetsFormula()) {
            return reachesFormula();
        }
        pathsAtFormula = Math.min(pathsAtFormula, follower.paths().get());
        return follower.paths().get() - pathsAtFormula >= PATHS_PAST_FORMULA;
    }

    private boolean formulaIsOutOfReach() {
        return provedDegree.isPresent() && mustEndTest();
    }

    private boolean mustEndTest() {
        return mustStop() || (!request.verify() && follower.paths().get() > request.testPaths());
    }

    private boolean mustStop() {
        return context.shouldStop() || base.size() > mostSolutions;
    }

    /** Shows progress, saves a checkpoint if one is due, and tells whether to stop. */
    private boolean reportAndPoll(String detail) {
        context.progress(base.size() + " solutions" + detail + ", "
                + (earlierPaths + follower.paths().get()) + " paths");
        long now = System.nanoTime();
        if (now - nextCheckpoint > 0) {
            request.checkpoint(snapshot());
            nextCheckpoint = now + Math.max(CHECKPOINT_NANOS, CHECKPOINT_RATIO * (System.nanoTime() - now));
        }
        return mustStop();
    }

    private Witness snapshot() {
        Witness witness = Witness.of(
                        request.likelihood(), basis.matrices(), base.waypoint().data(), base.points())
                .withPaths(earlierPaths + follower.paths().get());
        // A resumed search keeps its data and solutions, so their certificates still hold.
        OptionalInt certified = request.start().map(Witness::certified).orElse(OptionalInt.empty());
        return certified.isPresent() ? witness.withCertified(Math.min(certified.getAsInt(), base.size())) : witness;
    }
}
