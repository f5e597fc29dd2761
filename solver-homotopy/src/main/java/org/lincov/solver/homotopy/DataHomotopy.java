package org.lincov.solver.homotopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lincov.api.ComplexVector;
import org.lincov.api.Parallel;
import org.lincov.api.Sample;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Evidence;
import org.lincov.api.solve.Solution;
import org.lincov.api.solve.Solutions;
import org.lincov.api.solve.Witness;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.Waypoint;

/**
 * Carries a witness to one sample, and accounts for every path.
 *
 * <p>Once as many distinct regular solutions are known as the witness has, there are no others, however they were
 * found. So a lost path is first made up for by cheap means: by conjugates, since the data is real; by other routes,
 * from γS₀ with |γ| = 1; and by double-double arithmetic. Only if that fails does the endgame look at where the missing
 * paths go.
 */
final class DataHomotopy {
    private static final int ROUTES = 3;
    /** Route k starts from the witness's data times exp(ik · this). Multiples of the golden angle stay well apart. */
    private static final double ROUTE_ANGLE = Math.PI * (3 - Math.sqrt(5));
    /** About how many fast paths cost as much as a lone, hard one in double-double arithmetic. */
    private static final int DOUBLE_DOUBLE_COST = 100;
    /**
     * A path counts as infinite only once ‖Σ‖ + ‖K‖ is this many times that of the data. A positive definite critical
     * point has Σ ⪰ S/n, so its K is never that large.
     */
    private static final double FAR_OUT = 100;

    private final PathFollower follower;
    private final ParametricSystem system;
    private final Witness witness;
    private final ScaledSample scaled;
    private final boolean singularData;
    private SolutionSet regular;
    /** Set if an end point that passed as regular turned out not to be. */
    private boolean irregularEndSeen;

    DataHomotopy(LinearModel model, PathFollower follower, Witness witness, Sample sample) {
        this.follower = follower;
        this.system = follower.system();
        this.witness = witness;
        scaled = new ScaledSample(model, system, sample);
        singularData = sample.isSingular();
        regular = new SolutionSet(system, scaled.waypoint());
    }

    ScaledSample sample() {
        return scaled;
    }

    List<PathStart> route(int number) {
        double angle = number * ROUTE_ANGLE;
        Waypoint from = Waypoint.of(ComplexVectors.rotate(witness.data(), angle));
        return witness.solutions().stream()
                .map(theta -> PathStart.of(system.rescale(theta, 1, angle), from, scaled.waypoint()))
                .toList();
    }

    /** Finishes the work, given the ends of route 0, which the caller tracks for many samples in one batch. */
    Solutions solve(List<Optional<ComplexVector>> firstEnds, List<ComplexVector> knownPoints) {
        List<List<Optional<ComplexVector>>> ends = new ArrayList<>(List.of(firstEnds));
        addWithConjugates(firstEnds);
        long failures = firstEnds.stream().filter(Optional::isEmpty).count();
        if (lacksSolutions() && failures * DOUBLE_DOUBLE_COST <= witness.degree()) {
            ends.set(0, follower.rescue(route(0), firstEnds, 1));
            addWithConjugates(ends.get(0));
        }
        while (lacksSolutions() && ends.size() < ROUTES) {
            ends.add(follower.track(route(ends.size())));
            addWithConjugates(ends.get(ends.size() - 1));
        }
        addKnown(knownPoints);
        Solutions best = Solutions.of(witness, regularPoints(point -> true));
        if (witness.evidence() == Evidence.LOWER_BOUND || (regular.size() == witness.degree() && !irregularEndSeen)) {
            return best;
        }
        dropIrregularPoints();
        for (int number = 0; number < ends.size() && !follower.context().shouldStop(); number++) {
            follower.context().progress("endgame, route " + (number + 1));
            Solutions candidate = account(PathAccount.of(follower, route(number), ends.get(number)));
            if (number == 0 || candidate.lost() < best.lost()) {
                best = candidate;
            }
            if (best.lost() == 0) {
                break;
            }
        }
        return best;
    }

    /** Returns the paths that take the regular solutions back to the witness. */
    List<PathStart> routeBack() {
        Waypoint base = Waypoint.of(witness.data());
        return regular.points().stream()
                .map(point -> PathStart.of(point, scaled.waypoint(), base))
                .toList();
    }

    private boolean lacksSolutions() {
        return regular.size() < witness.degree() && !irregularEndSeen;
    }

    private void addWithConjugates(List<Optional<ComplexVector>> ends) {
        int before = regular.size();
        regular.addAll(ends);
        for (ComplexVector point : List.copyOf(regular.points().subList(before, regular.size()))) {
            if (regular.indexOf(point.conjugate()).isEmpty()) {
                system.refiner(scaled.waypoint())
                        .refine(point.conjugate())
                        .ifPresentOrElse(regular::add, () -> irregularEndSeen = true);
            }
        }
    }

    private void addKnown(List<ComplexVector> knownPoints) {
        for (ComplexVector known : knownPoints) {
            ComplexVector point = scaled.fromModel(known);
            if (regular.indexOf(point).isEmpty()) {
                system.refiner(scaled.waypoint()).refine(point).ifPresent(regular::add);
            }
        }
    }

    private void dropIrregularPoints() {
        Parallel.map(regular.points(), follower.context(), worker -> system.refiner(scaled.waypoint())::refine)
                .ifPresent(verified -> {
                    regular = new SolutionSet(system, scaled.waypoint());
                    regular.addAll(verified);
                });
    }

    private Solutions account(PathAccount account) {
        addWithConjugates(account.regularEnds().stream().map(Optional::of).toList());
        if (regular.size() >= witness.degree()) {
            return Solutions.of(witness, regularPoints(point -> true));
        }
        List<Solution> points = new ArrayList<>(regularPoints(point -> !account.isAtSingularPoint(point)));
        points.addAll(account.singularPoints(scaled::toModel));
        int infinite = (int) account.diverging().stream().filter(this::isFarOut).count();
        Solutions solutions = Solutions.of(witness, points).withAtInfinity(infinite);
        if (infinite > 0) {
            solutions = solutions.withWarning("The data is special: " + infinite + " of " + witness.degree()
                    + " paths leave to infinity, or to critical points too large to tell from it.");
        }
        // With paths lost, a singular point may lack its partners for that reason alone.
        return solutions.withFinite(solutions.lost() > 0 || account.singularPointsAreIsolated());
    }

    private boolean isFarOut(ComplexVector theta) {
        return singularData
                || normWithInverse(system.basis().sigma(theta))
                        > FAR_OUT * normWithInverse(scaled.waypoint().data());
    }

    private static double normWithInverse(ComplexVector matrix) {
        return matrix.norm() + ComplexVectors.inverse(matrix).norm();
    }

    /** A solution is real exactly when it is its own conjugate, which the set decides without a threshold on Im θ. */
    private List<Solution> regularPoints(Predicate<ComplexVector> wanted) {
        List<Solution> points = new ArrayList<>();
        for (int i = 0; i < regular.size(); i++) {
            boolean real = regular.indexOf(regular.points().get(i).conjugate()).orElse(-1) == i;
            ComplexVector point = regular.points().get(i);
            if (wanted.test(point)) {
                points.add(Solution.regular(scaled.toModel(real ? ComplexVector.ofReal(point.realParts()) : point)));
            }
        }
        return points;
    }
}
