package org.lincov.estimators.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Beta;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.Coefficient;
import org.lincov.api.fit.Inference;
import org.lincov.estimators.math.Dense;
import org.lincov.estimators.math.RowOperations;

/**
 * The coefficients of the mean, with Satterthwaite's or Kenward and Roger's tests.
 *
 * <p>Let C = (XᵀV⁻¹X)⁻¹, let A be the inverse of the observed information on θ, P_a = XᵀV⁻¹V_aV⁻¹X, and Q_ab =
 * XᵀV⁻¹V_aV⁻¹V_bV⁻¹X. Coefficient j has 2C_jj²/gᵀAg degrees of freedom, with g_a = (CP_aC)_jj. Kenward and Roger add
 * 2C(Σ A_ab (Q_ab − P_aCP_b))C to C. Their term with second derivatives of V is 0 in a linear model.
 */
final class CoefficientTests {
    private static final double LEVEL = 0.975;

    private final RegressionPoint point;
    private final BlockBasis basis;
    private final int count;
    /** F for the data's own X, so that C = FFᵀ. */
    private final double[][] root;

    private CoefficientTests(RegressionPoint point) {
        this.point = point;
        basis = point.likelihood.basis;
        count = point.mean.coefficients.length;
        root = RowOperations.multiply(point.likelihood.data.inverseFactor, point.coefficientRoot());
    }

    /**
     * Adds the coefficients.
     *
     * @param directions vectors d whose products ddᵀ add up to A; without them there are no tests
     */
    static void add(Inference.Builder inference, RegressionPoint point, Optional<double[][]> directions) {
        if (point.mean.coefficients.length > 0) {
            new CoefficientTests(point).add(inference, directions);
        }
    }

    private void add(Inference.Builder inference, Optional<double[][]> directions) {
        StandardisedData data = point.likelihood.data;
        double[][] middle = CommonOps_DDRM.identity(count).get2DData();
        if (data.regression.request().usesKenwardRoger()) {
            directions.stream().flatMap(Arrays::stream).forEach(direction -> addAdjustment(middle, direction));
        }
        double[][] covariance =
                RowOperations.multiply(RowOperations.multiply(root, middle), RowOperations.transpose(root));
        List<Coefficient> coefficients = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            double[] row = root[j];
            Coefficient plain = Coefficient.of(
                    data.regression.coefficients().get(j),
                    data.offset[j] + Dense.dot(data.inverseFactor[j], point.mean.coefficients),
                    Math.sqrt(covariance[j][j]));
            coefficients.add(directions
                    .map(all -> tested(plain, degreesOfFreedom(row, all)))
                    .orElse(plain));
        }
        inference.coefficients(coefficients, SymmetricMatrix.of(count, (i, j) -> covariance[i][j]));
        double[] estimates =
                coefficients.stream().mapToDouble(Coefficient::estimate).toArray();
        List<Coefficient> combinations = new ArrayList<>();
        for (double[] weights : data.regression.request().combinations()) {
            // The row wᵀF keeps the digits that wᵀCw would lose where the coefficients are highly correlated.
            double[] row = RowOperations.combine(weights, root);
            Coefficient plain = Coefficient.of(
                    String.valueOf(combinations.size() + 1),
                    Dense.dot(weights, estimates),
                    Math.sqrt(Dense.dot(row, RowOperations.times(middle, row))));
            combinations.add(directions
                    .map(all -> tested(plain, degreesOfFreedom(row, all)))
                    .orElse(plain));
        }
        inference.combinations(combinations);
    }

    private static Coefficient tested(Coefficient coefficient, double freedom) {
        double t = coefficient.estimate() / coefficient.standardError();
        return coefficient.withTest(
                freedom,
                Beta.regularizedBeta(freedom / (freedom + t * t), freedom / 2, 0.5),
                new TDistribution(freedom).inverseCumulativeProbability(LEVEL) * coefficient.standardError());
    }

    /**
     * Returns those of the coefficient that has this row f of F, or of a combination of rows. Its g_a is the sum of
     * (Wf)ᵀB_a(Wf).
     */
    private double degreesOfFreedom(double[] row, double[][] directions) {
        double[] gradient = basis.traces(index -> {
            PatternScores pattern = point.scores().get(index);
            double[][] images = new double[pattern.regressors.length][];
            Arrays.setAll(images, r -> RowOperations.times(pattern.regressors[r], row));
            return RowOperations.gram(images, pattern.variables.length);
        });
        double variance = Dense.dot(row, row);
        return 2
                / Arrays.stream(directions)
                        .mapToDouble(direction -> Math.pow(Dense.dot(direction, gradient) / variance, 2))
                        .sum();
    }

    /** Adds 2(Q − P²) for one direction of θ, in the coordinates of F, in which C is I. */
    private void addAdjustment(double[][] middle, double[] direction) {
        IntFunction<double[][]> change = basis.combination(direction);
        double[][] first = new double[count][count];
        for (int index = 0; index < point.scores().size(); index++) {
            PatternScores pattern = point.scores().get(index);
            double[][] block = change.apply(index);
            for (double[][] regressors : pattern.regressors) {
                double[][] image = RowOperations.multiply(block, regressors);
                RowOperations.addProducts(first, 1, regressors, image);
                RowOperations.addProducts(middle, 2, image, RowOperations.multiply(pattern.concentration, image));
            }
        }
        RowOperations.addProducts(middle, -2, first, first);
    }
}
