package org.lincov.solver.homotopy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Certificate;
import org.lincov.api.solve.Evidence;
import org.lincov.api.solve.Solution;
import org.lincov.api.solve.Solutions;
import org.lincov.api.solve.SolveRequest;
import org.lincov.api.solve.Witness;
import org.lincov.solver.homotopy.track.SimdTracker;

/** Counts at special data are those of Singular 4.3 for the output of lincov equations. */
class DataHomotopyTest {
    private static final double[][] IDENTITY = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    private static final double[][] PAPER = {
        {4.0 / 5, -9.0 / 5, -1.0 / 25}, {-9.0 / 5, 79.0 / 16, 25.0 / 24}, {-1.0 / 25, 25.0 / 24, 17.0 / 16}
    };

    private static Solutions solve(LinearModel model, double[][] covariance) {
        return Models.solve(model, Models.witness(model, Likelihood.PRIMAL), covariance);
    }

    @ParameterizedTest
    @CsvSource({"false, 1, 4", "true, 9, 8"})
    void accountsForPathsToInfinityAtDiagonalData(boolean cycle, int finite, int infinite) {
        Solutions solutions = solve(Models.chain(cycle), IDENTITY);
        assertThat(solutions.points()).hasSize(finite);
        assertThat(solutions.atInfinity()).isEqualTo(infinite);
        assertThat(solutions.isComplete()).isTrue();
    }

    @Test
    void accountsForEveryPathAtSingularData() {
        Solutions solutions =
                solve(Models.chain(true), new double[][] {{1, 1, 0, -1}, {1, 2, 0, 0}, {0, 0, 1, 0}, {-1, 0, 0, 2}});
        assertThat(solutions.points()).hasSize(4);
        assertThat(solutions.isComplete()).isTrue();
    }

    /** The score in the one covariance is odd and cubic, and for this S its linear term vanishes. */
    @Test
    void findsATripleRootWithItsMultiplicity() {
        LinearModel model = Models.of(List.of(
                SymmetricMatrix.of(4, (i, j) -> i == j ? 1 : 0),
                SymmetricMatrix.of(4, (i, j) -> i == 0 && j == 1 ? 1 : 0)));

        Solutions solutions = solve(model, new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 3, 0}, {0, 0, 0, 3}});
        assertThat(solutions.isComplete()).isTrue();
        assertThat(solutions.points()).singleElement().satisfies(point -> {
            assertThat(point.multiplicity()).isEqualTo(3);
            assertThat(point.theta().realParts()).containsExactly(new double[] {2, 0}, within(1e-8));
            assertThat(point.certificate()).isEmpty();
        });
    }

    /** Rotations in the plane of the first two variables keep the model and the data, and move a critical point. */
    @Test
    void reportsACurveOfCriticalPoints() {
        LinearModel model = Models.of(List.of(
                SymmetricMatrix.of(3, (i, j) -> i == j ? 1 : 0),
                SymmetricMatrix.of(3, (i, j) -> i == 0 && j == 1 ? 1 : 0),
                SymmetricMatrix.of(3, (i, j) -> i == j && i < 2 ? 1 - 2 * i : 0)));
        Solutions solutions = solve(model, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 16}});
        assertThat(solutions.isFinite()).isFalse();
        assertThat(solutions.isComplete()).isFalse();
    }

    @Test
    void provesTheKindOfEachPointOfThePapersExample() {
        List<Solution> points = solve(Models.toeplitz(3), PAPER).points().stream()
                .sorted(Comparator.comparingDouble(point -> point.theta().re(0)))
                .toList();
        List<Certificate> proofs =
                points.stream().map(point -> point.certificate().orElseThrow()).toList();
        assertThat(proofs)
                .allMatch(proof ->
                        proof.real().orElseThrow() && proof.positiveDefinite().orElseThrow());
        assertThat(proofs)
                .extracting(proof -> proof.ascentDirections().orElseThrow())
                .containsExactly(1, 0, 0);
    }

    @Test
    void mendsAWitnessThatTheDataShowsToBeShort() {
        LinearModel model = Models.toeplitz(3);
        Witness whole = Models.witness(model, Likelihood.PRIMAL);
        Witness cut = Witness.of(
                        Likelihood.PRIMAL,
                        whole.basis(),
                        whole.data(),
                        whole.solutions().subList(0, 2))
                .withEvidence(Evidence.HEURISTIC);
        List<ComplexVector> known = Models.solve(model, whole, PAPER).points().stream()
                .map(Solution::theta)
                .toList();
        SolveRequest request = SolveRequest.of(
                        model, cut, new SimdTracker(), List.of(Sample.ofCovariance(SymmetricMatrix.of(PAPER))))
                .withKnownPoints(known);
        Solutions solutions =
                new HomotopySolver().solve(request, Context.defaults()).get(0);
        assertThat(solutions.witness().degree()).isEqualTo(3);
        assertThat(solutions.warnings()).anyMatch(warning -> warning.contains("was short"));
    }
}
