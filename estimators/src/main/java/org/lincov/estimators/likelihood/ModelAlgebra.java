package org.lincov.estimators.likelihood;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.lincov.api.Cholesky;
import org.lincov.api.model.LinearModel;

/** The two costly operations of a likelihood. A subclass replaces them by what its model's structure allows. */
public abstract class ModelAlgebra {
    private final LinearModel model;

    ModelAlgebra(LinearModel model) {
        this.model = model;
    }

    /** Returns the cheapest algebra for the structure that a model states. */
    public static ModelAlgebra of(LinearModel model) {
        if (model.cladeTree().isPresent()) {
            return new CladeAlgebra(model);
        }
        return LagAlgebra.suits(model) ? new LagAlgebra(model) : new SparseAlgebra(model);
    }

    public final LinearModel model() {
        return model;
    }

    /** Factors Σ at θ, if it is positive definite. */
    public Optional<Factorisation> factor(double[] theta) {
        return Cholesky.of(model.combination(theta), model.size()).map(DenseFactorisation::of);
    }

    /** Returns about how many operations a Newton step takes. */
    public double workOfStep() {
        return Math.pow(model.size(), 3) + Math.pow(model.dimension(), 3);
    }

    /** Returns the m × m matrix tr(B_a G B_b K) for symmetric G and K, which is a curvature or an information. */
    public abstract DMatrixRMaj traceForm(DMatrixRMaj g, DMatrixRMaj k);
}
