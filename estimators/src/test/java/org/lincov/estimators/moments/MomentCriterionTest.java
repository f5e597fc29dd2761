package org.lincov.estimators.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.Fixtures;
import org.lincov.estimators.global.TangentProof;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.likelihood.SampleLikelihood;
import org.lincov.estimators.local.Ascent;
import org.lincov.estimators.local.Starts;
import org.lincov.estimators.math.Dense;

class MomentCriterionTest {
    private static boolean anyProofAccepts(SampleLikelihood likelihood, ObjectivePoint point, boolean nonnegative) {
        return TangentProof.holds(likelihood, point, Fixtures.CONTEXT)
                || MomentCriterion.passes(likelihood, point, nonnegative, Fixtures.CONTEXT)
                || MomentCriterion.certifies(likelihood, point, nonnegative, Fixtures.CONTEXT);
    }

    /**
     * Moving S towards a critical point keeps that point critical and in the end makes it the best. Bisection stops the
     * move where the point is still 1e-5 below its rival.
     */
    private static Optional<SampleLikelihood> nearlyTied(
            SampleLikelihood likelihood, double[] lower, double[] higher, boolean nonnegative) {
        LinearModel model = likelihood.model();
        SymmetricMatrix s = likelihood.sample().covariance();
        SymmetricMatrix target = model.sigma(lower);
        double[] shares = {0, 1};
        for (int step = 0; step < 50; step++) {
            double t = (shares[0] + shares[1]) / 2;
            SampleLikelihood moved = new SampleLikelihood(
                    model,
                    Sample.ofCovariance(
                            model.variables(),
                            SymmetricMatrix.of(s.size(), (i, j) -> (1 - t) * s.get(i, j) + t * target.get(i, j))));
            double gap = Ascent.from(moved.atDefinite(higher).orElseThrow(), nonnegative, Fixtures.CONTEXT)
                            .point()
                            .value()
                    - moved.atDefinite(lower).orElseThrow().value();
            if (gap > 0.9e-5 && gap < 1.1e-5) {
                return Optional.of(moved);
            }
            shares[gap > 1e-5 ? 0 : 1] = t;
        }
        return Optional.empty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            toeplitz:4 false
            toeplitz:5,band=1 false
            graph:1-2,2-3,3-4,1-4 false
            tree:((1,2),(3,4)); false
            tree:((1,2),3); true
            """)
    void noProofAcceptsALowerPointEvenIfItIsNearlyTied(String spec, boolean nonnegative) {
        LinearModel model = Fixtures.model(spec);
        int lower = 0;
        int ties = 0;
        int proved = 0;
        for (Sample sample :
                Rivals.samples(model).limit(Rivals.SAMPLES_PER_MODEL).toList()) {
            SampleLikelihood likelihood = SampleLikelihood.symmetrised(model, sample);
            List<ObjectivePoint> points = Rivals.criticalPoints(likelihood, nonnegative);
            for (ObjectivePoint point : points) {
                if (point.value() > points.get(0).value() - 1e-6) {
                    proved += MomentCriterion.passes(likelihood, point, nonnegative, Fixtures.CONTEXT) ? 1 : 0;
                    continue;
                }
                lower++;
                assertThat(anyProofAccepts(likelihood, point, nonnegative))
                        .as("%s", sample.covariance())
                        .isFalse();
                Optional<SampleLikelihood> tied =
                        nearlyTied(likelihood, point.theta(), points.get(0).theta(), nonnegative);
                if (tied.isPresent()) {
                    ties++;
                    assertThat(anyProofAccepts(
                                    tied.get(),
                                    tied.get().atDefinite(point.theta()).orElseThrow(),
                                    nonnegative))
                            .as("%s", tied.get().sample().covariance())
                            .isFalse();
                }
            }
        }
        System.out.printf(
                "%s: %d best points proved; %d lower ones and %d near ties refused%n", spec, proved, lower, ties);
        assertThat(List.of(lower, ties, proved)).allMatch(count -> count > 0);
    }

    private static ObjectivePoint maximum(SampleLikelihood likelihood) {
        return Ascent.from(
                        Starts.atDualEstimate(likelihood, likelihood.sample(), false, Fixtures.CONTEXT),
                        false,
                        Fixtures.CONTEXT)
                .point();
    }

    /** The steps aside lose about 5e-7, which is more than the tolerance. */
    @ParameterizedTest
    @ValueSource(strings = {"toeplitz:8", "toeplitz:30,band=2", "graph:1-2,2-3,3-4,4-5,5-6,1-6"})
    void provesAndCertifiesAMaximumButNoPointBesideIt(String spec) {
        LinearModel model = Fixtures.model(spec);
        for (Sample sample : Fixtures.samples(model, 6 * model.size(), 3)) {
            SampleLikelihood likelihood = SampleLikelihood.symmetrised(model, sample);
            ObjectivePoint best = maximum(likelihood);
            assertThat(MomentCriterion.passes(likelihood, best, false, Fixtures.CONTEXT))
                    .isTrue();
            assertThat(MomentCriterion.certifies(likelihood, best, false, Fixtures.CONTEXT))
                    .isTrue();
            for (int a = 0; a < model.dimension(); a++) {
                double[] theta = best.theta();
                theta[a] += 1e-3 / Math.sqrt(best.curvature().get(a, a));
                ObjectivePoint beside = likelihood.atDefinite(theta).orElseThrow();
                assertThat(best.value() - beside.value()).isGreaterThan(4 * MomentCriterion.TOLERANCE);
                assertThat(MomentCriterion.passes(likelihood, beside, false, Fixtures.CONTEXT))
                        .isFalse();
                assertThat(MomentCriterion.certifies(likelihood, beside, false, Fixtures.CONTEXT))
                        .isFalse();
            }
        }
    }

    /**
     * At Σ̂ = I in the span of I and diag(1, 1, −1, −1), the members that decide are diag(1, 1, 0, 0) and its mirror.
     */
    @Test
    void bothComputationsEncloseInvariantsThatAreKnownExactly() {
        LinearModel model = Fixtures.model(
                "basis:[[[1,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1]], [[1,0,0,0],[0,1,0,0],[0,0,-1,0],[0,0,0,-1]]]");
        double[] variances = {0.5, 1, 1.25, 2};
        SampleLikelihood likelihood = new SampleLikelihood(
                model, Sample.ofCovariance(SymmetricMatrix.of(4, (i, j) -> i == j ? variances[i] : 0)));
        ObjectivePoint point = likelihood.atDefinite(new double[] {1, 0}).orElseThrow();
        for (Optional<MomentInvariants> each : List.of(
                RoundedInvariants.of(likelihood, point, false, Fixtures.CONTEXT)
                        .orElseThrow()
                        .safe(Fixtures.CONTEXT),
                EnclosedInvariants.of(likelihood, point, false))) {
            MomentInvariants known = each.orElseThrow();
            assertThat(known.excessError()).isLessThan(1e-12);
            IntStream.range(0, 4)
                    .forEach(i ->
                            assertThat(known.excess().get(i)).isCloseTo(variances[i] - 1, within(known.excessError())));
            assertThat(known.qLow()).isBetween(-0.25 - 1e-11, -0.25);
            assertThat(known.qHigh()).isBetween(0.625, 0.625 + 1e-11);
            assertThat(known.coherence()).isBetween(0.5, 0.5 + 1e-11);
            assertThat(known.gradientNorm()).isGreaterThanOrEqualTo(Math.sqrt(2 * (0.25 * 0.25 + 0.625 * 0.625)));
        }
    }

    @Test
    void theBoundOnAMinimumIsTightAndBelowEveryValue() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] a = DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, -2 * random.nextDouble()))
                    .limit(5)
                    .toArray();
            double low = Math.exp(-3 * random.nextDouble());
            double high = Math.exp(4 * random.nextDouble());
            DoubleUnaryOperator f = x -> Math.log(x)
                    + IntStream.range(0, 5)
                            .mapToDouble(k -> a[k] * Math.pow(x, k - 2))
                            .sum();
            LogLaurentMinimum minimum = new LogLaurentMinimum(a, low, high);
            double sampled = IntStream.rangeClosed(0, 2000)
                    .mapToDouble(i -> low * Math.pow(high / low, i / 2000.0))
                    .map(f)
                    .min()
                    .orElseThrow();
            double size = 1 + Math.abs(sampled);
            assertThat(minimum.lowerBound())
                    .isLessThan(sampled + 1e-13 * size)
                    .isCloseTo(f.applyAsDouble(minimum.place()), within(1e-10 * size));
        }
        assertThat(new LogLaurentMinimum(new double[] {0, 0, Double.NaN, 0, 0}, 1, 2).lowerBound())
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void levelsKeepTheNumberAndTheSumOfTheEigenvalues() {
        List<Double> excess =
                new Random(1).doubles(200).map(u -> u * u * u).sorted().boxed().toList();
        ExcessLevels levels = new ExcessLevels(excess);
        assertThat(levels.count()).isEqualTo(24);
        assertThat(Arrays.stream(levels.weights).sum()).isCloseTo(200, within(1e-11));
        assertThat(Dense.dot(levels.weights, levels.values))
                .isCloseTo(excess.stream().mapToDouble(e -> e).sum(), within(1e-11));
    }

    @Test
    void anIntervalProductHoldsTheExactOne() {
        Random random = new Random(1);
        DMatrixRMaj row = DMatrixRMaj.wrap(1, 50, random.doubles(50, -1e8, 1e8).toArray());
        DMatrixRMaj column = DMatrixRMaj.wrap(50, 1, random.doubles(50, -1, 1).toArray());
        for (double width : new double[] {0, 1e-3}) {
            IntervalMatrix product =
                    IntervalMatrix.exact(row).times(IntervalMatrix.exact(column).widened(width));
            BigDecimal largest = IntStream.range(0, 50)
                    .mapToObj(i -> new BigDecimal(row.get(i))
                            .multiply(new BigDecimal(column.get(i))
                                    .add(new BigDecimal(Math.copySign(width, row.get(i))))))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            assertThat(largest.subtract(new BigDecimal(product.midpoint.get(0))).abs())
                    .isPositive()
                    .isLessThan(new BigDecimal(product.radius.get(0)));
        }
    }
}
