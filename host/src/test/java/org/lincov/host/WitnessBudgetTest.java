package org.lincov.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.Method;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Evidence;
import org.lincov.api.solve.Solutions;
import org.lincov.api.solve.SolveRequest;
import org.lincov.api.solve.Solver;
import org.lincov.api.solve.Witness;
import org.lincov.api.solve.WitnessRequest;
import org.lincov.api.track.Tracker;

class WitnessBudgetTest {
    private final List<WitnessRequest> searches = new ArrayList<>();
    private Evidence evidence = Evidence.TRACE_TEST;
    private boolean solved;

    private final Solver recorder = new Solver() {
        @Override
        public String id() {
            return "homotopy";
        }

        @Override
        public Witness witness(WitnessRequest request, Context context) {
            searches.add(request);
            int n = request.model().size();
            return Witness.of(
                            request.likelihood(),
                            request.model().basis(),
                            ComplexVector.ofReal(new double[n * n]),
                            List.of())
                    .withEvidence(evidence);
        }

        @Override
        public List<Solutions> solve(SolveRequest request, Context context) {
            return List.of(Solutions.of(request.witness(), List.of()));
        }
    };

    private final Lincov lincov = Lincov.of(List.of(
            recorder, Fixtures.shipped(Tracker.class, "simd"), Fixtures.estimator((request, context) -> {
                solved = request.enumerator()
                        .solve(request, Likelihood.PRIMAL, List.of(), context)
                        .isPresent();
                return Fixtures.fitWith(request, 1);
            })));

    private boolean getsSolutions(LinearModel.Builder builder, Method method) {
        LinearModel model = builder.build();
        Sample identity = Sample.ofCovariance(SymmetricMatrix.of(model.size(), (i, j) -> i == j ? 1 : 0));
        lincov.fit(model, identity, Options.defaults().withMethod(method));
        return solved;
    }

    @Test
    void aDefaultFitAllowsFewerSolutionsWherePathsCostMore() {
        assertThat(getsSolutions(Fixtures.toeplitz(5), Method.AUTO)).isTrue();
        assertThat(getsSolutions(Fixtures.toeplitz(9), Method.AUTO)).isTrue();
        assertThat(searches.get(1).mostSolutions())
                .isPositive()
                .isLessThan(searches.get(0).mostSolutions());
        assertThat(searches.get(1).testPaths())
                .isPositive()
                .isLessThan(searches.get(0).testPaths());
    }

    @Test
    void aHopelessSearchIsNotBegun() {
        assertThat(getsSolutions(Fixtures.toeplitz(30), Method.AUTO)).isFalse();
        assertThat(getsSolutions(Fixtures.toeplitz(5).provedDegree(Likelihood.PRIMAL, 1_000_000_000), Method.AUTO))
                .isFalse();
        assertThat(searches).isEmpty();
    }

    @Test
    void withoutAFormulaADefaultFitSeeksNoMoreSolutionsThanItCouldTest() {
        getsSolutions(Fixtures.toeplitz(11), Method.AUTO);
        assertThat(searches.get(0).mostSolutions()).isEqualTo(searches.get(0).testedUpTo());
    }

    /** The two graphs have 15 and 26 parameters. */
    @Test
    void withManyParametersADefaultFitAllowsMorePathsForEachSolution() {
        for (int band : new int[] {1, 3}) {
            LinearModel.Builder graph = LinearModel.builder("band", List.of("1", "2", "3", "4", "5", "6", "7", "8"));
            graph.parameter("identity", BasisMatrix.of(SymmetricMatrix.of(8, (i, j) -> i == j ? 1 : 0)));
            for (int i = 0; i < 8; i++) {
                for (int j = Math.max(1, i); j <= Math.min(7, i + band); j++) {
                    graph.parameter(
                            i + "," + j, BasisMatrix.builder(8).set(i, j, 1).build());
                }
            }
            getsSolutions(graph, Method.AUTO);
        }

        assertThat(searches.stream().map(search -> search.testPaths() / search.mostSolutions()))
                .containsExactly(8L * 15, 8L * 26);
    }

    @Test
    void aDefaultFitAffordsTheToeplitzDegreeUpToThirteenVariables() {
        evidence = Evidence.LOWER_BOUND;
        getsSolutions(Fixtures.toeplitz(14).provedDegree(Likelihood.PRIMAL, 19825), Method.AUTO);
        assertThat(searches).isEmpty();
        getsSolutions(Fixtures.toeplitz(13).provedDegree(Likelihood.PRIMAL, 8989), Method.AUTO);
        assertThat(searches.get(0).mostSolutions()).isGreaterThanOrEqualTo(8989);
        assertThat(searches.get(0).testPaths()).isLessThan(Long.MAX_VALUE);
    }

    @Test
    void aFaceOfANonnegativeFitGetsFewerPaths() {
        LinearModel.Builder builder = LinearModel.builder("pair", List.of("1", "2", "3", "4", "5", "6", "7"));
        builder.parameter("identity", BasisMatrix.of(SymmetricMatrix.of(7, (i, j) -> i == j ? 1 : 0)));
        LinearModel model =
                builder.parameter("pair", BasisMatrix.ofClade(7, 0, 1)).build();
        Sample identity = Sample.ofCovariance(model.sigma(new double[] {1, 0}));

        lincov.fit(model, identity, Options.defaults());
        lincov.fit(model, identity, Options.defaults().withNonnegative(true));

        assertThat(searches.get(1).testPaths())
                .isPositive()
                .isLessThan(searches.get(0).testPaths() / 3);
    }

    @Test
    void homotopyHasNoLimitAndItsWitnessServesLaterDefaultFits() {
        assertThat(getsSolutions(Fixtures.toeplitz(30), Method.HOMOTOPY)).isTrue();
        assertThat(searches.get(0).mostSolutions()).isEqualTo(Integer.MAX_VALUE);
        assertThat(getsSolutions(Fixtures.toeplitz(30), Method.AUTO)).isTrue();
        assertThat(searches.get(1).start()).isPresent();
    }

    @Test
    void onlyHomotopyUsesAnUnfinishedWitness() {
        evidence = Evidence.LOWER_BOUND;
        assertThat(getsSolutions(Fixtures.toeplitz(5), Method.AUTO)).isFalse();
        assertThat(getsSolutions(Fixtures.toeplitz(5), Method.HOMOTOPY)).isTrue();
    }
}
