package org.lincov.api.fit;

import java.util.Arrays;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;

/** A member of a model with its objective value. */
public final class Estimate {
    private final double[] theta;
    private final SymmetricMatrix sigma;
    private final double objective;

    private Estimate(double[] theta, SymmetricMatrix sigma, double objective) {
        this.theta = theta;
        this.sigma = sigma;
        this.objective = objective;
    }

    /** Returns the member of the model at θ, with the given {@linkplain #objective objective}. */
    public static Estimate of(LinearModel model, double[] theta, double objective) {
        return new Estimate(theta.clone(), model.sigma(theta), objective);
    }

    /** Returns the parameters. */
    public double[] theta() {
        return theta.clone();
    }

    /** Returns Σ. */
    public SymmetricMatrix sigma() {
        return sigma;
    }

    /** Returns −log |det Σ| − tr(SΣ⁻¹), whichever estimator found the point. */
    public double objective() {
        return objective;
    }

    @Override
    public String toString() {
        return Arrays.toString(theta) + " with objective " + objective;
    }
}
