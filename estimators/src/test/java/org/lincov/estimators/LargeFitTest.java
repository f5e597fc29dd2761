package org.lincov.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ejml.dense.row.CommonOps_DDRM.det;
import static org.ejml.dense.row.CommonOps_DDRM.elementMult;
import static org.ejml.dense.row.CommonOps_DDRM.elementSum;
import static org.ejml.dense.row.CommonOps_DDRM.invert;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.sumCols;
import static org.ejml.dense.row.CommonOps_DDRM.trace;
import static org.ejml.dense.row.CommonOps_DDRM.transpose;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lincov.api.Context;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Guarantee;
import org.lincov.api.fit.Inference;
import org.lincov.api.fit.Method;
import org.lincov.api.model.LinearModel;

/** Models that are large enough for the blocked products, checked against the definitions in plain EJML. */
class LargeFitTest {
    private static final int SIZE = 45;

    static Stream<String> specs() {
        String ladder =
                IntStream.rangeClosed(2, SIZE).mapToObj(i -> "," + i + ")").collect(Collectors.joining());
        String path = IntStream.range(1, SIZE).mapToObj(i -> i + "-" + (i + 1)).collect(Collectors.joining(","));
        return Stream.of("toeplitz:" + SIZE, "tree:" + "(".repeat(SIZE - 1) + 1 + ladder + ";", "graph:" + path);
    }

    private static DMatrixRMaj matrix(double[] entries) {
        return DMatrixRMaj.wrap(SIZE, SIZE, entries);
    }

    private static DMatrixRMaj inverse(DMatrixRMaj matrix) {
        DMatrixRMaj inverse = matrix.copy();
        invert(inverse);
        return inverse;
    }

    private static double traceOfProduct(DMatrixRMaj left, DMatrixRMaj right) {
        return elementSum(elementMult(left, transpose(right, null), null));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void theScoreTheDevianceAndTheStandardErrorsFollowTheirDefinitions(String spec) {
        LinearModel model = Fixtures.model(spec);
        int rows = 50 * SIZE;
        Sample sample = Fixtures.samples(model, rows, 1).get(0);
        Fit fit = Fixtures.fit(model, sample);
        Inference inference = fit.inference().orElseThrow();
        DMatrixRMaj k = inverse(matrix(fit.sigma().toArray()));
        DMatrixRMaj ratio = mult(k, matrix(sample.covariance().toArray()), null);
        DMatrixRMaj basis =
                new DMatrixRMaj(model.basis().stream().map(b -> b.toArray()).toArray(double[][]::new));
        List<DMatrixRMaj> halves = model.basis().stream()
                .map(b -> mult(k, matrix(b.toArray()), null))
                .toList();
        int m = halves.size();
        DMatrixRMaj information = new DMatrixRMaj(m, m);
        for (int a = 0; a < m; a++) {
            assertThat(traceOfProduct(halves.get(a), ratio)).isCloseTo(trace(halves.get(a)), within(1e-9));
            for (int b = 0; b < m; b++) {
                information.set(a, b, rows / 2.0 * traceOfProduct(halves.get(a), halves.get(b)));
            }
        }
        DMatrixRMaj covariance = inverse(information);
        DMatrixRMaj ofEntries = sumCols(elementMult(mult(covariance, basis, null), basis, null), null);

        assertThat(inference.deviance().orElseThrow())
                .isCloseTo(rows * (trace(ratio) - Math.log(det(ratio)) - SIZE), withinPercentage(1e-8));
        assertThat(inference.standardErrors().orElseThrow())
                .containsExactly(
                        IntStream.range(0, m)
                                .mapToDouble(a -> Math.sqrt(covariance.get(a, a)))
                                .toArray(),
                        within(1e-12));
        assertThat(inference.sigmaStandardErrors().orElseThrow().toArray())
                .containsExactly(Arrays.stream(ofEntries.data).map(Math::sqrt).toArray(), within(1e-12));
    }

    /** Its deviance is many times N, far beyond the reach of the tangent test. */
    @Test
    void aLongSeriesWithFewParametersIsProvedFromFewRows() {
        LinearModel model = Fixtures.model("toeplitz:200,band=2");

        assertThat(Fixtures.fit(model, Fixtures.samples(model, 400, 1).get(0)).proof())
                .contains("moments");
    }

    /** Unequal variances are far from the model, so no proof ends the search, and its starts reach several maxima. */
    private static FitRequest unproved() {
        SymmetricMatrix s = SymmetricMatrix.of(20, (i, j) -> i == j ? Math.pow(30, i % 3) : 0);
        return Fixtures.request(Fixtures.model("toeplitz:20"), Sample.ofCovariance(s))
                .withMethod(Method.LOCAL);
    }

    @Test
    void theNumberOfThreadsChangesNoBit() {
        Fit alone = Fixtures.fit(unproved());
        Fit shared = new MaximumLikelihood().fit(unproved(), Fixtures.CONTEXT.withThreads(3));

        assertThat(alone.localMaxima()).hasSizeGreaterThan(1);
        assertThat(shared.localMaxima().stream().map(maximum -> maximum.theta()))
                .containsExactlyElementsOf(alone.localMaxima().stream()
                        .map(maximum -> maximum.theta())
                        .toList());
        assertThat(shared.search().orElseThrow().reached())
                .isEqualTo(alone.search().orElseThrow().reached());
    }

    @Test
    void aSearchThatIsStoppedKeepsTheAscentsThatHaveEnded() {
        AtomicInteger polls = new AtomicInteger();
        Context stopping = Fixtures.CONTEXT.withCancellation(() -> polls.incrementAndGet() > 200);
        Fit fit = new MaximumLikelihood().fit(unproved(), stopping);

        assertThat(fit.guarantee()).isEqualTo(Guarantee.NONE);
        assertThat(fit.search().orElseThrow().starts()).isBetween(3, 32);
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("time limit"));
    }
}
