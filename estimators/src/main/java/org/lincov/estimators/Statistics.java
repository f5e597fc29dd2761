package org.lincov.estimators;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.special.Gamma;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.Inference;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.math.Classification;
import org.lincov.estimators.math.Dense;
import org.lincov.estimators.math.Point;

/** Large-sample inference. N is the sample's divisor where it has one, so that REML counts its N − rank contrasts. */
final class Statistics {
    /** The information squares the condition of Σ. Beyond this Σ_ii K_ii, standard errors have under three digits. */
    private static final double LARGEST_INFLATION = 1e6;

    /** The same for the condition of the information itself. */
    private static final double LARGEST_CONDITION = 1e13;

    /** In standard deviations. With this bias a test at 5 % rejects a true model about twice as often. */
    private static final double LARGEST_BIAS = 0.4;

    private Statistics() {}

    /**
     * Returns the statistics of a primal point, if the sample size is known.
     *
     * @param maximum whether the point maximises the likelihood; tests and criteria mean nothing otherwise
     * @param interior whether no parameter is at a bound; standard errors mean nothing otherwise
     */
    static Optional<Inference> of(Point point, Sample sample, boolean maximum, boolean interior) {
        if (sample.size().isEmpty()) {
            return Optional.empty();
        }
        long rows = sample.size().getAsLong();
        double count = (double) sample.divisor().orElse(rows);
        LinearModel model = point.objective().model();
        int n = model.size();
        int m = model.dimension();
        int df = n * (n + 1) / 2 - m;
        double logLikelihood = count / 2 * (point.value() - n * Math.log(2 * Math.PI));
        Inference.Builder inference = Inference.builder(logLikelihood).degreesOfFreedom(df);
        if (maximum) {
            inference.criteria(2.0 * m - 2 * logLikelihood, m * Math.log((double) rows) - 2 * logLikelihood);
        }
        if (!sample.isSingular()) {
            double divergence = Arrays.stream(point.relativeEigenvalues())
                    .map(r -> r - 1 - Math.log(r))
                    .sum();
            double deviance = count * Math.max(0, divergence);
            inference.deviance(deviance);
            if (maximum && df > 0 && Double.isFinite(deviance)) {
                inference.pValue(Gamma.regularizedGammaQ(df / 2.0, deviance / 2));
            }
        }
        SymmetricMatrix sigma = model.sigma(point.theta());
        if (interior
                && IntStream.range(0, n)
                        .allMatch(i -> sigma.get(i, i) * point.inverse().get(i, i) < LARGEST_INFLATION)) {
            Dense.cholesky(point.information())
                    .filter(lower ->
                            Classification.condition(point.information(), Dense.invertLower(lower)) < LARGEST_CONDITION)
                    .ifPresent(lower -> addErrors(inference, model, lower, count));
        }
        return Optional.of(inference.build());
    }

    /**
     * Tells whether the deviance of a true model is far from chi-squared. For N ≫ n its mean is too large by a share of
     * about n/3N (Bartlett), and that is set against the standard deviation √(2 df).
     */
    static boolean hasBiasedTest(Inference inference, Sample sample) {
        double count = (double) sample.divisor().orElse(sample.size().orElseThrow());
        double excess = sample.variables().size() / (3 * count);
        return inference.pValue().isPresent()
                && excess * Math.sqrt(inference.degreesOfFreedom().orElse(0) / 2.0) > LARGEST_BIAS;
    }

    private static void addErrors(Inference.Builder inference, LinearModel model, DMatrixRMaj lower, double count) {
        int n = model.size();
        int m = model.dimension();
        // The covariance of θ is (2/N) RᵀR with R = L⁻¹, so each row of R adds its square to every variance.
        DMatrixRMaj root = Dense.invertLower(lower);
        double[] ofTheta = new double[m];
        double[] ofSigma = new double[n * n];
        double[] direction = new double[n * n];
        for (int row = 0; row < m; row++) {
            Arrays.fill(direction, 0);
            for (int a = 0; a <= row; a++) {
                ofTheta[a] += root.get(row, a) * root.get(row, a);
                model.basis().get(a).addTo(direction, root.get(row, a));
            }
            for (int cell = 0; cell < direction.length; cell++) {
                ofSigma[cell] += direction[cell] * direction[cell];
            }
        }
        inference.standardErrors(
                Arrays.stream(ofTheta)
                        .map(variance -> Math.sqrt(2 * variance / count))
                        .toArray(),
                SymmetricMatrix.of(n, (i, j) -> Math.sqrt(2 * ofSigma[i * n + j] / count)));
    }
}
