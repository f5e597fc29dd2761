package org.lincov.estimators.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincov.api.Sample;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.Fixtures;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.likelihood.SampleLikelihood;
import org.lincov.estimators.math.Dense;

/** Sets the terms and the bound beside pairs of real critical points, of which the homotopy finds all. */
class MomentTermTest {
    private static final double[] SHIFTS = {0.5, 0.75, 1, 1.25, 1.6, 2.2, 3.5};

    /**
     * A candidate and a rival, whitened by the candidate, with the rival's eigenvalues λ and the e that go with them.
     */
    private static final class Pair {
        final MomentInvariants known;
        final DMatrixRMaj rival;
        final DMatrixRMaj excess;
        final double[] lambda;
        final double[] e;
        final double top;
        final double loss;

        Pair(SampleLikelihood likelihood, ObjectivePoint candidate, ObjectivePoint other, boolean nonnegative) {
            known = RoundedInvariants.of(likelihood, candidate, nonnegative, Fixtures.CONTEXT)
                    .orElseThrow()
                    .safe(Fixtures.CONTEXT)
                    .orElseThrow();
            rival = candidate.sigma().whiten(Dense.of(likelihood.model().sigma(other.theta())));
            excess = shifted(
                    candidate.sigma().whiten(Dense.of(likelihood.sample().covariance())), 1);
            Dense.Spectrum spectrum = Dense.spectrum(rival);
            lambda = spectrum.values;
            e = CommonOps_DDRM.extractDiag(Dense.congruence(spectrum.vectors, excess), null).data;
            top = Arrays.stream(lambda).max().orElseThrow();
            loss = candidate.value() - other.value();
        }

        double sum(MomentTerm term) {
            return IntStream.range(0, e.length)
                    .mapToDouble(i -> term.at(lambda[i], e[i]))
                    .sum();
        }

        /** Returns what each term stands for, from matrices and without its coefficients. */
        double[] meanings() {
            DMatrixRMaj k = Dense.of(Dense.toSymmetric(rival).inverse().orElseThrow());
            DMatrixRMaj s = shifted(excess, -1);
            DMatrixRMaj move = shifted(rival, 1);
            DoubleStream.Builder sums = DoubleStream.builder();
            for (int sign : new int[] {1, -1}) {
                sums.add(sign * (trace(s, k) - e.length));
                if (sign > 0 || !known.nonnegative()) {
                    sums.add(sign * (CommonOps_DDRM.trace(k) - trace(s, Dense.multiply(k, k))));
                    sums.add(
                            -sign * trace(excess, move) + known.gradientNorm() * (1e-3 + trace(move, move) / 1e-3) / 2);
                }
            }
            for (double shift : SHIFTS) {
                DMatrixRMaj u = shifted(rival, shift);
                sums.add(trace(excess, Dense.multiply(u, u)) - known.qLow() * trace(u, u));
                sums.add(known.qHigh() * trace(u, u) - trace(excess, Dense.multiply(u, u)));
                if (top > shift && known.coherence() < 1) {
                    sums.add(known.coherence() * trace(u, u) - (top - shift) * (top - shift));
                }
            }
            return sums.build().toArray();
        }
    }

    private static DMatrixRMaj shifted(DMatrixRMaj matrix, double shift) {
        return Dense.add(1, matrix, -shift, CommonOps_DDRM.identity(matrix.numRows));
    }

    private static double trace(DMatrixRMaj first, DMatrixRMaj second) {
        return Dense.dot(first.data, second.data);
    }

    private static List<Pair> pairs(String spec, boolean nonnegative) {
        LinearModel model = Fixtures.model(spec);
        List<Pair> pairs = new ArrayList<>();
        for (Sample sample : Rivals.samples(model)
                .limit(Math.max(300, Rivals.SAMPLES_PER_MODEL))
                .toList()) {
            SampleLikelihood likelihood = SampleLikelihood.symmetrised(model, sample);
            List<ObjectivePoint> points = Rivals.criticalPoints(likelihood, nonnegative);
            for (ObjectivePoint candidate : points) {
                points.stream()
                        .filter(other ->
                                other != candidate && Math.max(candidate.valueError(), other.valueError()) < 1e-10)
                        .forEach(other -> pairs.add(new Pair(likelihood, candidate, other, nonnegative)));
            }
        }
        return pairs;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            toeplitz:4 false
            toeplitz:5,band=1 false
            graph:1-2,2-3,3-4,1-4 false
            tree:((1,2),(3,4)); false
            tree:((1,2),3); true
            """)
    void everyTermAndEveryBoundHoldsAtEveryPairOfCriticalPoints(String spec, boolean nonnegative) {
        List<Pair> pairs = pairs(spec, nonnegative);
        assertThat(pairs).hasSizeGreaterThan(5);
        Random random = new Random(1);
        for (Pair pair : pairs) {
            double lowest = Arrays.stream(pair.lambda).min().orElseThrow();
            double rounding = 1e-7 * Math.pow(pair.top + 1 / lowest, 2);
            double[] sums = MomentTerm.all(pair.known, pair.top).stream()
                    .mapToDouble(pair::sum)
                    .toArray();
            assertThat(sums).containsExactly(pair.meanings(), within(rounding));
            assertThat(Arrays.stream(sums)).allMatch(sum -> sum > -rounding);
            assertThat(pair.sum(MomentTerm.LOSS)
                            + Arrays.stream(pair.lambda).map(Math::log).sum())
                    .isCloseTo(pair.loss, within(rounding));

            MomentBound bound = new MomentBound(
                    pair.known,
                    new ExcessLevels(pair.known.excess()),
                    new MomentBound.Range(lowest, pair.top / 1.001, pair.top));
            double[] multipliers =
                    random.doubles(sums.length).map(u -> u < 0.7 ? 0 : u - 0.75).toArray();
            assertThat(bound.evaluate(multipliers).bound()).isLessThan(pair.loss + rounding);
            assertThat(MultiplierSearch.reaches(bound, pair.loss + 1e-5 + rounding))
                    .isFalse();
            if (pair.loss < 0) {
                MomentBound.Range range = MomentCriterion.rangeOfBetterMaxima(pair.known);
                assertThat(lowest).isGreaterThan(range.lowest());
                assertThat(pair.top).isBetween(range.topFrom(), range.topTo());
            }
        }
    }
}
