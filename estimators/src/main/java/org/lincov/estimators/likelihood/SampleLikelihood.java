package org.lincov.estimators.likelihood;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.math.Dense;

/**
 * The objective −log det Σ − tr(SK), with K = Σ⁻¹. Its gradient is tr(B_a (KSK − K)), and its curvature tr(B_a G B_b K)
 * with G = 2KSK − K.
 *
 * <p>KSK − K is formed as Aᵀ(JASAᵀJ − J)A from the {@link Factorisation}. In this order rounding costs the gradient
 * only one factor of Σ's condition number. It costs the curvature two, which fails beyond a condition of about 1e7.
 */
public final class SampleLikelihood implements SampleObjective, GaussianObjective {
    private final ModelAlgebra algebra;
    private final Sample sample;
    private final DMatrixRMaj covariance;

    /** The objective at Σ = S, once it is needed. */
    private volatile @Nullable Double unrestrictedValue;

    public SampleLikelihood(LinearModel model, Sample sample) {
        algebra = ModelAlgebra.of(model);
        this.sample = sample;
        covariance = Dense.of(sample.covariance());
    }

    /**
     * Returns the same function from an S that is nearer to the model. Reversing the order of the variables changes no
     * Toeplitz matrix, so there S can be averaged with its reversal. The mean is invertible from about n/2 rows on.
     */
    public static SampleLikelihood symmetrised(LinearModel model, Sample sample) {
        if (!model.basis().stream().allMatch(matrix -> matrix.lags().isPresent())) {
            return new SampleLikelihood(model, sample);
        }
        SymmetricMatrix s = sample.covariance();
        int last = s.size() - 1;
        return new SampleLikelihood(
                model,
                Sample.ofCovariance(
                        sample.variables(),
                        SymmetricMatrix.of(s.size(), (i, j) -> (s.get(i, j) + s.get(last - i, last - j)) / 2)));
    }

    public Sample sample() {
        return sample;
    }

    @Override
    public boolean isBounded() {
        return !sample.isSingular();
    }

    @Override
    public ModelAlgebra algebra() {
        return algebra;
    }

    @Override
    public Likelihood kind() {
        return Likelihood.PRIMAL;
    }

    @Override
    public double variance(int variable) {
        return covariance.get(variable, variable);
    }

    @Override
    public ObjectivePoint at(double[] theta, Factorisation sigma) {
        return new PrimalPoint(theta, sigma);
    }

    @Override
    public Optional<Terms> terms(double[] theta) {
        return algebra.factor(theta).map(sigma -> {
            DMatrixRMaj whitened = sigma.whiten(covariance);
            return new Terms(
                    sigma.logDeterminant(),
                    CommonOps_DDRM.trace(whitened),
                    model().traces(sigma.unwhiten(whitened).data));
        });
    }

    @Override
    public double workOfTerms() {
        return 5 * Math.pow(order(), 3);
    }

    @Override
    public double order() {
        return covariance.numRows;
    }

    @Override
    public double weight() {
        return 1;
    }

    @Override
    public double[][] edges() {
        return Pencil.edges(model());
    }

    /** Returns the eigenvalues of Σ⁻¹S at a positive definite point of any objective, unless the context stops that. */
    public Optional<double[]> relativeEigenvalues(ObjectivePoint point, Context context) {
        return point.objective().equals(this)
                ? ((PrimalPoint) point).eigenvalues(context).map(double[]::clone)
                : Dense.eigenvalues(point.sigma().whiten(covariance), context);
    }

    /**
     * Returns tr(Σ⁻¹S) − log det(Σ⁻¹S) − n, which is the deviance over N, at a positive definite point of a likelihood
     * with the same values. It is a difference of two objectives, and so has their absolute error.
     */
    public double divergence(ObjectivePoint point) {
        if (unrestrictedValue == null) {
            unrestrictedValue = Dense.cholesky(covariance)
                    .map(factor -> -factor.logDeterminant() - covariance.numRows)
                    .orElse(Double.POSITIVE_INFINITY);
        }
        return unrestrictedValue - point.value();
    }

    private final class PrimalPoint extends ObjectivePoint {
        private final int size = covariance.numRows;
        private final DMatrixRMaj whitened;
        private double trace;
        private @Nullable DMatrixRMaj score;
        private Optional<double[]> eigenvalues = Optional.empty();

        PrimalPoint(double[] theta, Factorisation sigma) {
            super(SampleLikelihood.this, theta, sigma);
            whitened = sigma.whiten(covariance);
            for (int i = 0; i < size; i++) {
                trace += sigma.sign(i) * whitened.get(i, i);
            }
        }

        @Override
        public double value() {
            return -sigma().logDeterminant() - trace;
        }

        @Override
        public double[] gradient() {
            return model().traces(score().data);
        }

        @Override
        public double bestScale() {
            return trace / size;
        }

        @Override
        protected DMatrixRMaj computeCurvature() {
            return algebra.traceForm(Dense.add(2, score(), 1, sigma().inverse()), sigma().inverse());
        }

        Optional<double[]> eigenvalues(Context context) {
            eigenvalues = eigenvalues.or(() -> Dense.eigenvalues(whitened, context));
            return eigenvalues;
        }

        /** Returns KSK − K. */
        private DMatrixRMaj score() {
            if (score == null) {
                DMatrixRMaj excess = new DMatrixRMaj(size, size);
                for (int i = 0; i < size; i++) {
                    double sign = sigma().sign(i);
                    for (int j = 0; j < size; j++) {
                        excess.set(i, j, sign * (sigma().sign(j) * whitened.get(i, j) - (i == j ? 1 : 0)));
                    }
                }
                score = sigma().unwhiten(excess);
            }
            return score;
        }
    }
}
