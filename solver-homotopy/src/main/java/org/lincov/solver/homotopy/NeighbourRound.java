package org.lincov.solver.homotopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.lincov.api.ComplexVector;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.Waypoint;

/**
 * A round of monodromy that moves the basis, at little more than the cost of one that moves the data alone.
 *
 * <p>A solution that loops of the data rarely reach is an ordinary one of another model. So all known solutions go to a
 * random neighbouring model, a plain round completes them there, and only those that are new there come back. Each
 * solution then takes one path with a moving basis, where three edges to a shifted basis would give it three.
 *
 * <p>The neighbour's basis B′ is real, so that its round has the speed of a fixed basis. The way there must avoid the
 * real models, among which solutions meet. It is the segment from B to γB′ with |γ| = 1, and γθ then solves for B′.
 *
 * <p>The round misses a solution that the neighbour's loops do not reach either. So {@link WitnessSearch} ends a count
 * only after two rounds in a row have found nothing.
 *
 * @param base the solutions to which new ones are added
 * @param enough is asked after each batch, and ends the round
 */
record NeighbourRound(PathFollower follower, SolutionSet base, Random random, BooleanSupplier enough) {
    /** With fewer solutions time matters little, and three edges give each missing one three ways back. */
    private static final int FEWEST_SOLUTIONS = 200;

    /** The angle of γ. At 0 the segment is real. */
    private static final double ANGLE = 1;

    /** A neighbour with this many times the known solutions shows that the model is special, and may have millions. */
    private static final double MOST_GROWTH = 1.25;

    boolean suitsModel() {
        return base.size() >= FEWEST_SOLUTIONS && follower.system().basis().isDense();
    }

    /** Runs the round, and tells whether it can be relied on: every path came back, and the two counts agree. */
    boolean run() {
        OrthogonalBasis basis = follower.system().basis();
        OrthogonalBasis neighbour = basis.randomNeighbour(random);
        Waypoint shifted = base.waypoint()
                .withBasisShift(
                        ComplexVectors.add(ComplexVectors.rotate(neighbour.entries(), ANGLE), -1, basis.entries()));
        PathFollower there = follower.withBasis(neighbour);
        SolutionSet solutions = new SolutionSet(there.system(), base.waypoint());
        for (List<ComplexVector> batch : batches(base.points())) {
            if (enough.getAsBoolean()) {
                return true;
            }
            follower.track(batch.stream()
                            .map(point -> PathStart.of(point, base.waypoint(), shifted))
                            .toList())
                    .forEach(end -> end.ifPresent(point -> solutions.add(rotateTheta(point, ANGLE))));
        }
        int arrived = solutions.size();
        BooleanSupplier special = () -> solutions.size() > MOST_GROWTH * base.size();
        new Monodromy(there, solutions, random, () -> special.getAsBoolean() || enough.getAsBoolean())
                .round(Monodromy.Loops.PLAIN);
        if (special.getAsBoolean()) {
            return false;
        }
        boolean allBack = true;
        for (List<ComplexVector> batch : batches(solutions.points().subList(arrived, solutions.size()))) {
            List<Optional<ComplexVector>> ends = follower.trackWithRescue(batch.stream()
                    .map(point -> PathStart.of(rotateTheta(point, -ANGLE), shifted, base.waypoint()))
                    .toList());
            base.addAll(ends);
            allBack &= ends.stream().allMatch(Optional::isPresent);
        }
        return (allBack && base.size() == solutions.size()) || enough.getAsBoolean();
    }

    private List<List<ComplexVector>> batches(List<ComplexVector> points) {
        int size = Math.max(1, follower.chosen().preferredBatchSize());
        List<List<ComplexVector>> batches = new ArrayList<>();
        for (int first = 0; first < points.size(); first += size) {
            batches.add(List.copyOf(points.subList(first, Math.min(points.size(), first + size))));
        }
        return batches;
    }

    /** Multiplies θ by exp(i angle), and leaves a slice's λ as it is. */
    private ComplexVector rotateTheta(ComplexVector point, double angle) {
        int m = follower.system().basis().dimension();
        return ComplexVectors.join(List.of(
                ComplexVectors.rotate(ComplexVectors.range(point, 0, m), angle),
                ComplexVectors.range(point, m, point.size())));
    }
}
