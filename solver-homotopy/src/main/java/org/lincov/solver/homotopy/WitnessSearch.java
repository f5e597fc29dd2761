package org.lincov.solver.homotopy;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Evidence;
import org.lincov.api.solve.Witness;
import org.lincov.api.solve.WitnessRequest;
import org.lincov.api.track.Waypoint;

/** Runs rounds of monodromy until the trace test passes, a proved formula is met, or nothing new turns up. */
final class WitnessSearch {

    /** The fruitless rounds in a row that end a search without the trace test. */
    private static final int UNTESTED_PATIENCE = 2;
    /** The fruitless rounds in a row after which a failing trace test is given up. */
    private static final int TESTED_PATIENCE = 30;

    private static final long CHECKPOINT_NANOS = TimeUnit.SECONDS.toNanos(3);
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
    private long lastCheckpoint = System.nanoTime();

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
        ComplexVector data = start.map(Witness::data).orElseGet(() -> Vectors.randomSymmetric(model.size(), random));
        base = new Fiber(family, Waypoint.of(data));
        start.ifPresent(witness -> witness.solutions().forEach(base::add));
        // With one parameter the equation is linear in 1/θ.
        provedDegree = model.dimension() == 1 ? OptionalLong.of(1) : model.provedDegree(request.likelihood());
        mostSolutions = Math.min(
                request.mostSolutions(), Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY / (model.dimension() + 8));
    }

    /** Tells whether a search would add nothing to what a witness offers. */
    static boolean satisfies(Witness witness, WitnessRequest request) {
        boolean testable = request.model().dimension() > 1;
        if (request.verify() && testable) {
            return witness.evidence() == Evidence.TRACE_TEST;
        }
        return witness.evidence().isComplete()
                || (witness.evidence() == Evidence.HEURISTIC && witness.degree() > request.testedUpTo())
                || witness.degree() > request.mostSolutions();
    }

    Witness run() {
        Monodromy first = new Monodromy(family, base, random, () -> report("") || (meetsFormula() && !wantsTest()));
        first.round(Monodromy.Loops.PLAIN);
        Evidence evidence = wantsTest() && !mustStop() ? searchUntilTestPasses(first) : searchUntilStalled(first);
        if (meetsFormula() && !(request.verify() && evidence == Evidence.TRACE_TEST)) {
            evidence = Evidence.THEOREM;
        }
        return snapshot().withEvidence(evidence);
    }

    private Evidence searchUntilStalled(Monodromy first) {
        int fruitless = 0;
        for (int round = 0; fruitless < UNTESTED_PATIENCE && !meetsFormula() && !mustStop(); round++) {
            fruitless = first.round(strongLoops(round, 0)) ? 0 : fruitless + 1;
        }
        return mustStop() ? Evidence.LOWER_BOUND : stalledEvidence();
    }

    private Evidence searchUntilTestPasses(Monodromy first) {
        TraceTest test = new TraceTest(family, random);
        Fiber secondSet = new Fiber(test.sliced(), base.waypoint());
        Monodromy second =
                new Monodromy(test.sliced(), secondSet, random, () -> report(", trace test " + secondSet.size()));
        BooleanSupplier passes = () -> test.passes(base.waypoint(), base.points(), secondSet.points());
        int fruitless = 0;
        for (int round = 0; fruitless < TESTED_PATIENCE && !mustStop(); round++) {
            Monodromy.Loops loops = round == 0 ? Monodromy.Loops.PLAIN : strongLoops(round - 1, fruitless);
            boolean grew = second.round(loops);
            if (passes.getAsBoolean()) {
                return Evidence.TRACE_TEST;
            }
            if (first.round(loops)) {
                grew = true;
                if (passes.getAsBoolean()) {
                    return Evidence.TRACE_TEST;
                }
            }
            fruitless = grew ? 0 : fruitless + 1;
        }
        return mustStop() ? Evidence.LOWER_BOUND : stalledEvidence();
    }

    /** Moving the basis suits random subspaces; for special ones it is slow, and kept for when all else has failed. */
    private Monodromy.Loops strongLoops(int round, int fruitless) {
        boolean move = family.frame().isDense() ? round % 2 == 0 : fruitless > 2 && round % 3 == 0;
        return move ? Monodromy.Loops.MOVING_BASIS : Monodromy.Loops.CAREFUL;
    }

    private Evidence stalledEvidence() {
        boolean knownShort = base.size() < provedDegree.orElse(1);
        return knownShort ? Evidence.LOWER_BOUND : Evidence.HEURISTIC;
    }

    private boolean wantsTest() {
        return family.frame().dimension() > 1 && (request.verify() || base.size() <= request.testedUpTo());
    }

    private boolean meetsFormula() {
        return provedDegree.isPresent() && base.size() == provedDegree.getAsLong();
    }

    private boolean mustStop() {
        return context.shouldStop() || base.size() > mostSolutions;
    }

    /** Shows progress, saves a checkpoint if one is due, and tells whether to stop. */
    private boolean report(String detail) {
        context.progress(base.size() + " solutions" + detail + ", " + (earlierPaths + family.pathCount()) + " paths");
        if (System.nanoTime() - lastCheckpoint > CHECKPOINT_NANOS) {
            request.checkpoint(snapshot());
            lastCheckpoint = System.nanoTime();
        }
        return mustStop();
    }

    private Witness snapshot() {
        return Witness.of(
                        request.likelihood(),
                        family.frame().basis(),
                        base.waypoint().data(),
                        base.points())
                .withPaths(earlierPaths + family.pathCount());
    }
}
