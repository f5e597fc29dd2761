package org.lincov.solver.homotopy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lincov.api.ComplexVector;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.Waypoint;

/**
 * Fills a fiber by going round loops.
 *
 * <p>A round joins the base S₀ to a fresh node S₁ by three edges S₀ → γS₁ with |γ| = 1; the equations are homogeneous,
 * so each edge ends in the same fiber. Every solution goes over every edge once, from whichever side it is first known.
 * More edges to an old node would stay on one line, whose loops may not reach every solution.
 */
final class Monodromy {
    /** How hard a round tries. */
    enum Loops {
        /** The data moves, and the slice if there is one. */
        PLAIN,
        /** The same, and every path that stalls on its way back is followed on in double-double arithmetic. */
        THOROUGH,
        /** The basis moves too. That frees the solutions which a nearly degenerate model pins far out. */
        MOVING_BASIS
    }

    private static final int EDGES = 3;
    private static final int START_PAIRS = 8;

    /**
     * A solution too ill-conditioned for double precision shows as paths that stall with at most this share left. Those
     * that stall earlier mostly pass a pole, and their ends are known from other edges.
     */
    private static final double NEAR_THE_BASE = 0.15;

    private final Family family;
    private final Fiber base;
    private final Random random;
    private final BooleanSupplier enough;

    /** One side of a round: its fiber, and for each edge the solutions that have been over it. */
    private record Side(Fiber fiber, double turn, List<BitSet> crossed) {
        Side(Fiber fiber, double turn) {
            this(fiber, turn, Stream.generate(BitSet::new).limit(EDGES).toList());
        }
    }

    /** @param enough is asked after each batch, and ends the round */
    Monodromy(Family family, Fiber base, Random random, BooleanSupplier enough) {
        this.family = family;
        this.base = base;
        this.random = random;
        this.enough = enough;
    }

    /** Runs one round, and tells whether it found a new solution. */
    boolean round(Loops loops) {
        int before = base.size();
        // On a special model most paths back from a general basis diverge, and no precision helps them.
        boolean careful = loops != Loops.MOVING_BASIS || family.frame().isDense();
        double reach = loops == Loops.THOROUGH ? 1 : NEAR_THE_BASE;
        List<PathStart> sown = Stream.generate(() -> StartPairs.toward(base.waypoint(), family, random))
                .limit(START_PAIRS)
                .toList();
        base.addAll(base.size() == 0 && careful ? family.trackCarefully(sown) : family.track(sown));

        Frame frame = family.frame();
        Waypoint node = Waypoints.of(
                Vectors.randomSymmetric(frame.size(), random),
                loops == Loops.MOVING_BASIS ? Optional.of(frame.randomShift(random)) : Optional.empty(),
                // A solution that happens to lie nearly on the slice pins a point of the second set, unless the slice
                // moves.
                family.system()
                        .slice()
                        .map(slice -> Vectors.add(Vectors.random(frame.dimension(), random), -1, slice.normal())));
        Side near = new Side(base, 1);
        Side far = new Side(new Fiber(family, node), -1);
        boolean pending = true;
        while (pending && !enough.getAsBoolean()) {
            boolean outward = cross(near, far, 0);
            pending = cross(far, near, careful ? reach : 0) || outward;
        }
        return base.size() > before;
    }

    /** Takes a batch of solutions over the edges that they have not yet crossed, and tells whether there were any. */
    private boolean cross(Side from, Side to, double reach) {
        List<PathStart> paths = new ArrayList<>();
        List<Integer> edges = new ArrayList<>();
        for (int edge = 0; edge < EDGES; edge++) {
            Waypoint end = Waypoints.rotated(to.fiber().waypoint(), angle(from, edge));
            BitSet crossed = from.crossed().get(edge);
            int limit = paths.size() + Math.max(1, family.batchSize() / EDGES);
            for (int i = crossed.nextClearBit(0);
                    i < from.fiber().size() && paths.size() < limit;
                    i = crossed.nextClearBit(i)) {
                crossed.set(i);
                paths.add(
                        PathStart.of(from.fiber().points().get(i), from.fiber().waypoint(), end));
                edges.add(edge);
            }
        }
        List<Optional<ComplexVector>> ends =
                reach > 0 ? family.rescue(paths, family.track(paths), reach) : family.track(paths);
        for (int i = 0; i < ends.size(); i++) {
            int edge = edges.get(i);
            ends.get(i)
                    .map(end -> family.rescale(end, 1, -angle(from, edge)))
                    .ifPresent(end -> to.crossed().get(edge).set(to.fiber().add(end)));
        }
        return !paths.isEmpty();
    }

    private static double angle(Side from, int edge) {
        return from.turn() * 2 * Math.PI * edge / EDGES;
    }
}
