package org.lincov.estimators.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincov.api.Context;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Guarantee;
import org.lincov.api.fit.Method;
import org.lincov.api.fit.SearchCount;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.Fixtures;
import org.lincov.estimators.likelihood.ModelAlgebra;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.ManyStarts;

class GlobalSearchTest {
    private static Sample diagonal(double... variances) {
        return Sample.ofCovariance(SymmetricMatrix.of(variances.length, (i, j) -> i == j ? variances[i] : 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-12, 1e-14, 1e-17, 1e-30})
    void aSpanThatIsOnlyNearlyClosedUnderInversionHasNoClosedForm(double gap) {
        LinearModel model = Fixtures.model("basis:[[[1,0,0],[0,1,0],[0,0,1]], [[1,0,0],[0," + gap + ",0],[0,0,0]]]");
        assertThat(InverseClosure.holds(model)).isFalse();
    }

    /** The member diag(0.5e12, 0.5, 1e-15), to nine digits, is far better than the projection diag(1, 0.5, 0.5). */
    @Test
    void theMaximumOfANearlyClosedSpanIsFound() {
        LinearModel model = Fixtures.model("basis:[[[1,0,0],[0,1,0],[0,0,1]], [[1,0,0],[0,1e-12,0],[0,0,0]]]");
        Fit fit = Fixtures.fit(model, diagonal(1, 1, 1e-15));
        assertThat(fit.guarantee()).isNotEqualTo(Guarantee.CLOSED_FORM);
        assertThat(fit.objective()).isGreaterThan(-Math.log(0.5e12 * 0.5 * 1e-15) - 3 - 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "circulant:9",
                "compound-symmetry:5",
                "graph:1-2,2-3,1-3,4",
                "pattern:a,b,c,d/b,a,d,c/c,d,a,b/d,c,b,a",
                "basis:[[[0.3,0.1],[0.1,0.3]], [[6e-7,-1],[-1,6e-7]]]"
            })
    void aClosedSpanIsRecognisedInAnyBasis(String spec) {
        assertThat(InverseClosure.holds(Fixtures.model(spec))).isTrue();
    }

    @Test
    void closureUnderSquaringIsNotEnoughWithoutTheIdentity() {
        assertThat(InverseClosure.holds(Fixtures.model("basis:[[[1,0],[0,1.000000000001]]]")))
                .isFalse();
    }

    /** A solver that hides the best point stands for any proof that is wrong. */
    @Test
    void anAscentThatStallsHigherRevokesAGuarantee() {
        LinearModel model = Fixtures.model("toeplitz:3");
        Sample sample = Sample.ofCovariance(SymmetricMatrix.of(IndependentBlocksTest.PAPER));
        FitRequest honest = Fixtures.request(model, sample).withMethod(Method.HOMOTOPY);
        double[] best = Fixtures.fit(honest).theta();
        // With no time left, no later search finds the hidden point.
        Context stopped = Fixtures.CONTEXT.withCancellation(() -> true);
        FitRequest faulty = honest.withEnumerator((request, likelihood, known, context) -> honest.enumerator()
                .solve(request, likelihood, List.of(), Fixtures.CONTEXT)
                .map(all -> all.withPoints(all.points().stream()
                                .filter(point -> point.theta().re(2) > 0)
                                .toList())
                        .withAtInfinity(1)));
        Function<Boolean, Maximisation> search = stalled -> {
            Candidates candidates = new Candidates(faulty, stopped);
            if (stalled) {
                candidates.add(new Ascent(
                        candidates
                                .likelihood
                                .atDefinite(new double[] {1.01 * best[0], best[1], best[2]})
                                .orElseThrow(),
                        false));
            }
            return GlobalSearch.search(candidates);
        };
        assertThat(search.apply(false).argument()).isEqualTo(Argument.ALL_CRITICAL_POINTS);
        assertThat(search.apply(true).argument()).isEqualTo(Argument.NONE);
    }

    @Test
    void aNonnegativeFitThatConvexityDecidesSaysSo() {
        LinearModel model = Fixtures.model("tree:((1,2),(3,4));");
        FitRequest request = FitRequest.of(
                        model, Fixtures.samples(model, 400, 1).get(0))
                .withNonnegative(true)
                .withMethod(Method.HOMOTOPY);
        assertThat(Fixtures.fit(request).proof()).contains("tangent");
    }

    @Test
    void aNonnegativeTreeFitOfASingularSampleSaysWhetherItIsBounded() {
        LinearModel model = Fixtures.model("tree:((1,2),(3,4));");
        Function<double[], Fit> fit = second -> Fixtures.fit(FitRequest.of(
                        model, Sample.ofRows(model.variables(), new double[][] {new double[4], second}))
                .withNonnegative(true));
        assertThat(fit.apply(new double[] {1, 2, 4, 8}).warnings())
                .anyMatch(warning -> warning.contains("is bounded"))
                .noneMatch(warning -> warning.contains("unbounded"));
        assertThatThrownBy(() -> fit.apply(new double[] {1, 2, 4, 1}))
                .hasMessageContainingAll("is unbounded", "'1' and '4'");
        assertThatThrownBy(() -> fit.apply(new double[] {1, 0, 4, 8}))
                .hasMessageContainingAll("is unbounded", "'2' is constant");
    }

    /** Reversed, the variances 0, 0, 2, 2 average to those of I. */
    @Test
    void averagingGivesAProofForASingularSampleAndLeavesTheStatisticsAlone() {

        LinearModel band = Fixtures.model("toeplitz:4,band=1");
        Fit fit = Fixtures.fit(FitRequest.of(band, diagonal(0, 0, 2, 2).withSize(10)));
        assertThat(fit.proof()).contains("tangent");
        assertThat(fit.theta()).containsExactly(new double[] {1, 0}, within(1e-9));
        assertThat(fit.inference().orElseThrow().deviance()).isEmpty();
    }

    /** Without its vertex 5 the graph is the 4-cycle. Homotopy on the whole model knows nothing of that. */
    @Test
    void peelingUniversalVerticesKeepsEveryMaximum() {
        LinearModel model = Fixtures.model("graph:1-2,2-3,3-4,1-4,5-1,5-2,5-3,5-4");
        int several = 0;
        for (Sample sample : Fixtures.samples(model, 6, 60)) {
            FitRequest request = Fixtures.request(model, sample);
            Fit whole = Fixtures.fit(request.withMethod(Method.HOMOTOPY));
            Fit peeled = Fixtures.fit(request.withEnumerator((part, likelihood, known, context) -> {
                assertThat(part.model().size()).isEqualTo(4);
                return request.enumerator().solve(part, likelihood, known, context);
            }));
            assertThat(peeled.guarantee()).isNotEqualTo(Guarantee.NONE);
            assertThat(peeled.theta()).containsExactly(whole.theta(), within(1e-6));
            if (peeled.guarantee() == Guarantee.ALL_CRITICAL_POINTS) {
                assertThat(peeled.localMaxima()).hasSameSizeAs(whole.localMaxima());
                several += whole.localMaxima().size() > 1 ? 1 : 0;
            }
        }
        assertThat(several).isPositive();
    }

    /**
     * The variables are x, x + εz and z + w for independent standard x, z and w. The third has the residual variance 1,
     * so with the first two uncorrelated the maximum is −log(1 + ε²) − 3.
     */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-4, 1e-5})
    void peelingKeepsTheMaximumWhenTheOtherVariablesAreNearlyDependent(double gap) {
        for (double unit : new double[] {0.3, 0.7, 1.1, 1.9}) {
            double[][] s = {{1, 1, 0}, {1, 1 + gap * gap, gap}, {0, gap, 2}};
            Fit fit = Fixtures.fit(
                    Fixtures.model("pattern:a,0,c/0,b,d/c,d,e"),
                    Sample.ofCovariance(SymmetricMatrix.of(3, (i, j) -> unit * s[i][j])));

            assertThat(fit.guarantee()).isEqualTo(Guarantee.CLOSED_FORM);
            assertThat(fit.objective()).isCloseTo(-Math.log1p(gap * gap) - 3 * Math.log(unit) - 3, within(1e-4));
        }
    }

    /** The slope on the first variable is 3e8, so the residual variance is 1e-17 of the third fitted variance. */
    @Test
    void peelingRefusesAMaximumThatRoundingDestroys() {
        Sample sample =
                Sample.ofCovariance(SymmetricMatrix.of(new double[][] {{1e-17, 0, 3e-9}, {0, 1, 0}, {3e-9, 0, 1.5}}));

        assertThatThrownBy(() -> Fixtures.fit(Fixtures.model("pattern:a,b,c/b,a,d/c,d,e"), sample))
                .hasMessageContaining("too close to singular");
    }

    /** The first variance is θ₁ + θ₂ with θ₁ = 1, so in doubles it is a multiple of 1.1e-16. */
    @ParameterizedTest
    @EnumSource(Method.class)
    void aMaximumThatNoParametersCanExpressIsRefused(Method method) {
        LinearModel model = Fixtures.model("basis:[[[1,0,0],[0,1,0],[0,0,1]], [[1,0,0],[0,0,0],[0,0,0]]]");
        FitRequest request = Fixtures.request(model, diagonal(1.6e-16, 1, 1)).withMethod(method);

        assertThatThrownBy(() -> Fixtures.fit(request)).hasMessageContaining("scales differ");
    }

    @Test
    void anUnprovedFitCountsItsSearchesAndNamesOneNextStep() {
        FitRequest request = Fixtures.request(Fixtures.model("toeplitz:3"), diagonal(1, 10, 1));
        Fit fit = Fixtures.fit(request.withMethod(Method.LOCAL));
        SearchCount search = fit.search().orElseThrow();
        assertThat(fit.proof()).isEmpty();
        assertThat(search.starts()).isEqualTo(1 + ManyStarts.count(ModelAlgebra.of(request.model())));
        assertThat(search.reached()).isStrictlyBetween(0, search.starts());
        assertThat(fit.warnings())
                .first()
                .asString()
                .contains(search.reached() + " of " + search.starts(), "'method: auto'");
    }

    @Test
    void certifyingEitherSucceedsOrSaysThatItDidNot() {
        LinearModel model = Fixtures.model("toeplitz:3");
        Fit easy = Fixtures.fit(
                Fixtures.request(model, Fixtures.samples(model, 30, 1).get(0)).withCertify(true));
        assertThat(easy.isCertified()).isTrue();
        Fit hard = Fixtures.fit(Fixtures.request(model, diagonal(1, 10, 1)).withCertify(true));
        assertThat(hard.guarantee()).isEqualTo(Guarantee.ALL_CRITICAL_POINTS);
        assertThat(hard.isCertified()).isFalse();
        assertThat(hard.warnings()).last().asString().contains("not certified");
    }
}
