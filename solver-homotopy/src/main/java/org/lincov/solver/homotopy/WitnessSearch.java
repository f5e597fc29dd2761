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

    /** The fruitless rounds in a row after which a slice is dropped: one of its points may be out of reach. */
    private static final int SLICE_PATIENCE = 2;

    private static final int MOST_SLICES = 10;

    /** The size of the random part of the witness's data, relative to I. */
    private static final double SPREAD = 0.8;

    private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(3);

    /** Writing millions of solutions takes long, so it gets one part in this many of the time. */
    private static final int CHECKPOINT_RATIO = 20;
    /** The heap that one entry of one solution may claim, in bytes; it covers both fibers and the second set. */
    private static final int BYTES_PER_ENTRY = 200;

    private final WitnessRequest request;
    private final Family family;
    private final Context context;
    private final Random random;
    private final Fiber base;
    private final long earlierPaths;
    private final OptionalLong provedDegree;
    private final long mostSolutions;
    private long nextCheckpoint = System.nanoTime() + CHECKPOINT_NANOS;

    WitnessSearch(WitnessRequest request, Context context) {
        LinearModel model = request.model();
        Optional<Witness> start = request.start();
        Frame frame = start.map(witness -> Frame.of(witness, model)).orElseGet(() -> Frame.of(model));
        this.request = request;
        this.context = context;
        family = new Family(frame, request.likelihood(), request.tracker(), context);
        earlierPaths = start.map(Witness::paths).orElse(0L);
        // Mixed, because Random starts alike for neighbouring seeds; and a resumed search must take new loops.
        random = new Random(new SplittableRandom(context.seed()).nextLong() + earlierPaths);
        ComplexVector data = start.map(Witness::data).orElseGet(() -> randomData(model.size(), random));
        base = new Fiber(family, Waypoint.of(data));
        start.ifPresent(witness -> witness.solutions().forEach(base::add));
        // With one parameter the equation is linear in 1/θ.
        provedDegree = model.dimension() == 1 ? OptionalLong.of(1) : model.provedDegree(request.likelihood());
        mostSolutions = Math.min(
                request.mostSolutions(), Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY / (model.dimension() + 8));
    }

    /**
     * Around I, segments to real covariances stay clear of singular matrices, and take half as many steps as from
     * around 0.
     */
    private static ComplexVector randomData(int n, Random random) {
        double[] identity = SymmetricMatrix.of(n, (i, j) -> i == j ? 1 : 0).toArray();
        return Vectors.add(ComplexVector.ofReal(identity), SPREAD, Vectors.randomSymmetric(n, random));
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
        Monodromy first = new Monodromy(family, base, random, () -> report("") || meetsFormula());
        first.round(Monodromy.Loops.PLAIN);
        boolean tested = false;
        for (int slice = 0; slice < MOST_SLICES && !tested && wantsTest() && !mustEndTest(); slice++) {
            if (slice > 0 && (slice % 3 == 0 || family.frame().isDense())) {
                first.round(Monodromy.Loops.MOVING_BASIS);
            }
            tested = searchUntilTestPasses();
        }
        if (!tested && !wantsTest()) {
            searchUntilStalled(first);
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
        return mustStop() || base.size() < provedDegree.orElse(1) ? Evidence.LOWER_BOUND : Evidence.HEURISTIC;
    }

    private void searchUntilStalled(Monodromy first) {
        int fruitless = 0;
        for (int round = 0; !meetsFormula() && !mustStop(); round++) {
            fruitless = first.round(loops(round, fruitless)) ? 0 : fruitless + 1;
            if (fruitless >= (provedDegree.isPresent() ? FORMULA_PATIENCE : UNTESTED_PATIENCE)) {
                return;
            }
        }
    }

    /** Grows the witness and the second set in turn, and tells whether the test passed. */
    private boolean searchUntilTestPasses() {
        TraceTest test = new TraceTest(family, base, random);
        BooleanSupplier done = () -> report(", trace test " + test.secondSet().size()) || mustEndTest();
        Monodromy first = new Monodromy(family, base, random, done);
        Monodromy second = new Monodromy(
                test.sliced(), test.secondSet(), random, () -> done.getAsBoolean() || (test.hasRun() && test.passes()));
        second.round(Monodromy.Loops.PLAIN);
        int fruitless = 0;
        for (int round = 0; fruitless < SLICE_PATIENCE && !test.passes() && !done.getAsBoolean(); round++) {
            Monodromy.Loops loops = loops(round, fruitless);
            boolean grew = first.round(loops);
            grew |= !test.passes() && second.round(loops);
            fruitless = grew ? 0 : fruitless + 1;
        }
        return test.passes();
    }

    /** Moving the basis suits random subspaces; for special ones it is slow, and kept for when all else has failed. */
    private Monodromy.Loops loops(int round, int fruitless) {
        boolean move = family.frame().isDense() ? round % 2 == 0 : fruitless > 3 && round % 4 == 0;
        return move ? Monodromy.Loops.MOVING_BASIS : round == 0 ? Monodromy.Loops.PLAIN : Monodromy.Loops.THOROUGH;
    }

    /** A count that meets a proved formula needs no test. */
    private boolean wantsTest() {
        return family.frame().dimension() > 1
                && (request.verify() || (provedDegree.isEmpty() && base.size() <= request.testedUpTo()));
    }

    private boolean meetsFormula() {
        return provedDegree.isPresent() && base.size() == provedDegree.getAsLong();
    }

    private boolean mustEndTest() {
        return mustStop() || (!request.verify() && family.pathCount() > request.testPaths());
    }

    private boolean mustStop() {
        return context.shouldStop() || base.size() > mostSolutions;
    }

    /** Shows progress, saves a checkpoint if one is due, and tells whether to stop. */
    private boolean report(String detail) {
        context.progress(base.size() + " solutions" + detail + ", " + (earlierPaths + family.pathCount()) + " paths");
        long now = System.nanoTime();
        if (now - nextCheckpoint > 0) {
            request.checkpoint(snapshot());
            nextCheckpoint = now + Math.max(CHECKPOINT_NANOS, CHECKPOINT_RATIO * (System.nanoTime() - now));
        }
        return mustStop();
    }

    private Witness snapshot() {
        Witness witness = Witness.of(
                        request.likelihood(),
                        family.frame().basis(),
                        base.waypoint().data(),
                        base.points())
                .withPaths(earlierPaths + family.pathCount());
        // The equations are the same, so what was proved about them stands.
        OptionalInt certified = request.start().map(Witness::certified).orElse(OptionalInt.empty());
        return certified.isPresent() ? witness.withCertified(Math.min(certified.getAsInt(), base.size())) : witness;
    }
}
