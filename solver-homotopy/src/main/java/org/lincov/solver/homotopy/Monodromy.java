package org.lincov.solver.homotopy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.lincov.api.ComplexVector;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.Waypoint;

/**
 * Finds more solutions for the base data by carrying known ones round loops in the space of data.
 *
 * <p>A round joins the base S₀ to a fresh node S₁ by three edges S₀ → γS₁ with |γ| = 1; the equations are homogeneous,
 * so dividing by γ maps the ends of every edge to solutions for S₁. Every solution goes over every edge once, from
 * whichever side it is first known. More edges to an old node would stay on one line, whose loops may not reach every
 * solution.
 */
final class Monodromy {
    /** How hard a round tries. Where a {@link NeighbourRound} suits the model, it does the work of the last two. */
    enum Loops {
        /** The data moves, and the slice if there is one. */
        PLAIN,
        /** The same, and every path that stalls on its way back is followed on in double-double arithmetic. */
        THOROUGH,
        /**
         * The basis moves too. A nearly degenerate model has huge solutions that loops of the data alone rarely reach.
         */
        MOVING_BASIS
    }

    private static final int EDGES = 3;
    private static final int START_PAIRS = 8;
    /** Fewer paths than this would leave the tracker's lanes empty. */
    private static final int SMALLEST_BATCH = 24;

    /**
     * A path that stalls with at most this share left is worth double-double arithmetic: it may end at a solution too
     * ill-conditioned for double precision. Earlier stalls are mostly near a pole, and other edges find their ends.
     */
    private static final double NEAR_THE_BASE = 0.15;

    private final PathFollower follower;
    private final SolutionSet base;
    private final Random random;
    private final BooleanSupplier enough;
    /** Set once a round in a neighbouring model has lost a path or reached another count. */
    private boolean neighboursUnreliable;

    /**
     * Prepares rounds for one set of solutions.
     *
     * @param base the solutions for S₀, to which new ones are added
     * @param enough is asked after each batch, and ends the round
     */
    Monodromy(PathFollower follower, SolutionSet base, Random random, BooleanSupplier enough) {
        this.follower = follower;
        this.base = base;
        this.random = random;
        this.enough = enough;
    }

    /** S₀ or S₁: its solutions, the sign of the angle of γ when leaving it, and which have crossed each edge. */
    private record Node(SolutionSet solutions, double sign, List<BitSet> crossed) {
        Node(SolutionSet solutions, double sign) {
            this(solutions, sign, Stream.generate(BitSet::new).limit(EDGES).toList());
        }
    }

    /** Runs one round, and tells whether it found a new solution. */
    boolean round(Loops loops) {
        return round(loops, () -> Long.MAX_VALUE);
    }

    /**
     * Runs a round whose batches have at most {@code room} paths, unless that is too few for the tracker. A caller who
     * is about to end the round can so keep a full batch from passing its goal several times over.
     */
    boolean round(Loops loops, LongSupplier room) {
        int before = base.size();
        NeighbourRound neighbour = new NeighbourRound(follower, base, random, enough);
        boolean byNeighbour = loops != Loops.PLAIN && !neighboursUnreliable && neighbour.suitsModel();
        if (byNeighbour) {
            neighboursUnreliable = !neighbour.run();
        }
        if (!byNeighbour || neighboursUnreliable) {
            crossAllEdges(loops, room);
        }
        return base.size() > before;
    }

    private void crossAllEdges(Loops loops, LongSupplier room) {
        ParametricSystem system = follower.system();
        // On a special model most paths back from a general basis diverge, and no precision helps them.
        boolean careful = loops != Loops.MOVING_BASIS || system.basis().isDense();
        double reach = loops == Loops.THOROUGH ? 1 : NEAR_THE_BASE;
        List<PathStart> starts = Stream.generate(() -> StartPairs.toward(base.waypoint(), system, random))
                .limit(START_PAIRS)
                .toList();
        base.addAll(base.size() == 0 && careful ? follower.trackWithRescue(starts) : follower.track(starts));

        OrthogonalBasis basis = system.basis();
        Waypoint farEnd = Waypoints.of(
                ComplexVectors.randomSymmetric(basis.size(), random),
                loops == Loops.MOVING_BASIS ? Optional.of(basis.randomShift(random)) : Optional.empty(),
                // Move the slice too: a solution that lies nearly on it gives a point that other loops miss.
                system.request()
                        .slice()
                        .map(slice -> ComplexVectors.add(
                                ComplexVectors.random(basis.dimension(), random), -1, slice.normal())));
        Node near = new Node(base, 1);
        Node far = new Node(new SolutionSet(system, farEnd), -1);
        boolean pending = true;
        while (pending && !enough.getAsBoolean()) {
            int batch =
                    (int) Math.min(follower.chosen().preferredBatchSize(), Math.max(SMALLEST_BATCH, room.getAsLong()));
            // A new solution for S₁ has two more edges to come back by, so half a batch outward fills one back.
            boolean outward = cross(near, far, 0, batch < follower.chosen().preferredBatchSize() ? batch / 2 : batch);
            pending = cross(far, near, careful ? reach : 0, batch) || outward;
        }
    }

    /** Takes a batch of solutions over the edges that they have not yet crossed, and tells whether there were any. */
    private boolean cross(Node from, Node to, double reach, int batch) {
        List<PathStart> paths = new ArrayList<>();
        List<Integer> edges = new ArrayList<>();
        for (int edge = 0; edge < EDGES; edge++) {
            Waypoint end = Waypoints.rotated(to.solutions().waypoint(), angle(from, edge));
            BitSet crossed = from.crossed().get(edge);
            int limit = paths.size() + Math.max(1, batch / EDGES);
            // Newest first: the solutions that are still missing lie mostly next to those that were found late.
            for (int i = crossed.previousClearBit(from.solutions().size() - 1);
                    i >= 0 && paths.size() < limit;
                    i = crossed.previousClearBit(i)) {
                crossed.set(i);
                paths.add(PathStart.of(
                        from.solutions().points().get(i), from.solutions().waypoint(), end));
                edges.add(edge);
            }
        }
        List<Optional<ComplexVector>> ends = reach > 0 ? follower.trackWithRescue(paths, reach) : follower.track(paths);
        for (int i = 0; i < ends.size(); i++) {
            int edge = edges.get(i);
            ends.get(i)
                    .map(end -> follower.system().rescale(end, 1, -angle(from, edge)))
                    .ifPresent(end -> to.crossed().get(edge).set(to.solutions().add(end)));
        }
        return !paths.isEmpty();
    }

    private static double angle(Node from, int edge) {
        return from.sign() * 2 * Math.PI * edge / EDGES;
    }
}
