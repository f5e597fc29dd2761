package org.lincov.estimators.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.lincov.api.Likelihood;
import org.lincov.api.NoEstimateException;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;

/** One of the two likelihoods of a model, for one data matrix. Immutable. */
public final class Objective {
    private final LinearModel model;
    private final TraceForm form;
    private final boolean primal;
    private final DMatrixRMaj data;

    private Objective(LinearModel model, TraceForm form, boolean primal, DMatrixRMaj data) {
        this.model = model;
        this.form = form;
        this.primal = primal;
        this.data = data;
    }

    /**
     * Returns the objective for a sample.
     *
     * @throws NoEstimateException for the dual likelihood of a singular sample
     */
    public static Objective of(LinearModel model, Likelihood likelihood, Sample sample) {
        boolean primal = likelihood == Likelihood.PRIMAL;
        SymmetricMatrix data = primal ? sample.covariance() : inverse(sample);
        return new Objective(model, TraceForm.of(model.basis()), primal, Dense.of(data));
    }

    /** Returns W = S⁻¹, or says why the dual likelihood does not exist. */
    public static SymmetricMatrix inverse(Sample sample) {
        return Optional.of(sample)
                .filter(usable -> !usable.isSingular())
                .flatMap(usable -> usable.covariance().inverse())
                .orElseThrow(() -> new NoEstimateException(
                        "The dual likelihood needs an invertible sample covariance, but " + Singularity.cause(sample)));
    }

    /** Returns the dual objective of the same model for any positive definite W. */
    public Objective dualFor(DMatrixRMaj concentration) {
        return new Objective(model, form, false, concentration);
    }

    public LinearModel model() {
        return model;
    }

    public boolean isPrimal() {
        return primal;
    }

    /** Returns S for the primal objective and W for the dual one. Do not change it. */
    public DMatrixRMaj data() {
        return data;
    }

    TraceForm form() {
        return form;
    }

    /** Returns the point at θ if Σ is positive definite there. */
    public Optional<Point> inside(double[] theta) {
        return Dense.cholesky(sigma(theta))
                .map(lower -> new Point(this, theta, Dense.invertLower(lower), ones(), logDeterminant(lower, 2)));
    }

    /** Returns the point at θ if Σ is invertible there. */
    public Optional<Point> anywhere(double[] theta) {
        return inside(theta).or(() -> outside(theta));
    }

    private Optional<Point> outside(double[] theta) {
        // Eigenvalues are found only relative to the largest, so the variables are first put on the data's scale.
        int n = model.size();
        DMatrixRMaj scaling =
                Dense.diagonal(n, i -> data.get(i, i) > 0 ? Math.pow(data.get(i, i), primal ? -0.5 : 0.5) : 1);
        Dense.Spectrum spectrum = Dense.spectrum(Dense.congruence(scaling, sigma(theta)));
        double[] values = spectrum.values;
        DMatrixRMaj roots = Dense.diagonal(n, i -> 1 / Math.sqrt(Math.abs(values[i])));
        double logDeterminant = logDeterminant(roots, -2) + logDeterminant(scaling, -2);
        DMatrixRMaj whitening = Dense.multiply(roots, Dense.multiply(spectrum.vectors, scaling));
        double[] signs = Arrays.stream(values).map(Math::signum).toArray();
        return Double.isFinite(logDeterminant)
                ? Optional.of(new Point(this, theta, whitening, signs, logDeterminant))
                : Optional.empty();
    }

    DMatrixRMaj sigma(double[] theta) {
        int n = model.size();
        DMatrixRMaj sigma = new DMatrixRMaj(n, n);
        for (int a = 0; a < theta.length; a++) {
            model.basis().get(a).addTo(sigma.data, theta[a]);
        }
        return sigma;
    }

    private double[] ones() {
        return DoubleStream.generate(() -> 1).limit(model.size()).toArray();
    }

    /** Sums logarithms, because a determinant can underflow for a well-conditioned matrix. */
    private static double logDeterminant(DMatrixRMaj triangular, int power) {
        double sum = 0;
        for (int i = 0; i < triangular.numRows; i++) {
            sum += Math.log(triangular.get(i, i));
        }
        return power * sum;
    }
}
