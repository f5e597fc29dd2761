package org.lincov.solver.homotopy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Witness;
import org.lincov.api.solve.WitnessRequest;
import org.lincov.api.track.Waypoint;
import org.lincov.solver.homotopy.track.SimdTracker;

class NeighbourRoundTest {
    /** The ML degree of a generic subspace with n = m = 5, in Table 1 of Sturmfels, Timme and Zwiernik. */
    private static final int DEGREE = 361;

    private static final SimdTracker TRACKER = new SimdTracker();

    private static Witness count(LinearModel model, int threads) {
        WitnessRequest request =
                WitnessRequest.builder(model, Likelihood.PRIMAL, TRACKER).build();
        return new HomotopySolver().witness(request, Context.defaults().withThreads(threads));
    }

    private static ParametricSystem system(Witness witness) {
        return ParametricSystem.of(new OrthogonalBasis(witness.basis()), Likelihood.PRIMAL);
    }

    private static SolutionSet solutionSet(Witness witness, List<ComplexVector> known) {
        SolutionSet base = new SolutionSet(system(witness), Waypoint.of(witness.data()));
        known.forEach(base::add);
        return base;
    }

    private static boolean runRound(Witness witness, SolutionSet base) {
        PathFollower follower = new PathFollower(system(witness), TRACKER, Context.defaults());
        return new NeighbourRound(follower, base, new Random(1), () -> false).run();
    }

    @Test
    void bringsBackTheLargestSolutions() {
        LinearModel model = Models.generic(5, 5);
        Witness witness = count(model, 2);
        assertThat(witness.degree()).isEqualTo(DEGREE);
        List<ComplexVector> smallest = witness.solutions().stream()
                .sorted((x, y) -> Double.compare(x.norm(), y.norm()))
                .limit(DEGREE - 10)
                .toList();
        SolutionSet base = solutionSet(witness, smallest);
        assertThat(runRound(witness, base)).isTrue();
        assertThat(base.size()).isEqualTo(DEGREE);
        assertThat(witness.solutions()).allMatch(point -> base.indexOf(point).isPresent());
    }

    /** These matrices span the Toeplitz model, whose neighbours have millions of solutions. */
    @Test
    void declinesASpecialModelWithADenseBasis() {
        int n = 9;
        LinearModel model = Models.of(IntStream.range(0, n)
                .mapToObj(a -> new Random(a).doubles(n, 1, 2).toArray())
                .map(lags -> SymmetricMatrix.of(n, (i, j) -> Math.rint(1000 * lags[Math.abs(i - j)])))
                .toList());
        WitnessRequest request = WitnessRequest.builder(model, Likelihood.PRIMAL, TRACKER)
                .mostSolutions(250)
                .build();
        Witness witness = new HomotopySolver().witness(request, Context.defaults());
        assertThat(new OrthogonalBasis(witness.basis()).isDense()).isTrue();
        SolutionSet base = solutionSet(witness, witness.solutions());
        assertThat(runRound(witness, base)).isFalse();
    }

    @Test
    void theWitnessDoesNotDependOnTheNumberOfThreads() {
        LinearModel model = Models.generic(5, 5);
        assertThat(count(model, 3).solutions()).isEqualTo(count(model, 1).solutions());
    }
}
