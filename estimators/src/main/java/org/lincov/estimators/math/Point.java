package org.lincov.estimators.math;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * An objective at one θ. Derivatives are computed when first asked for, so a point belongs to one thread.
 *
 * <p>It holds K = AᵀJA, where A whitens Σ and J is a diagonal of signs; inside the cone A is the inverse Cholesky
 * factor and J = I. With M = JASAᵀJ, the primal gradient pairs the basis with Aᵀ(M − J)A. Formed in this order, it
 * loses only one factor of Σ's condition number to rounding. The Hessian loses two, and fails beyond a condition of
 * about 1e7.
 */
public final class Point {
    private final Objective objective;
    private final double[] theta;
    private final DMatrixRMaj whitening;
    private final double[] signs;
    private final double logDeterminant;
    /** ASAᵀ; only the primal objective has it. */
    private final DMatrixRMaj whitenedData;

    private final double trace;
    private @Nullable DMatrixRMaj inverse;
    private @Nullable DMatrixRMaj score;
    private @Nullable DMatrixRMaj curvature;
    private @Nullable DMatrixRMaj information;

    Point(Objective objective, double[] theta, DMatrixRMaj whitening, double[] signs, double logDeterminant) {
        this.objective = objective;
        this.theta = theta;
        this.whitening = whitening;
        this.signs = signs;
        this.logDeterminant = logDeterminant;
        if (objective.isPrimal()) {
            whitenedData = Dense.congruence(whitening, objective.data());
            trace = Dense.dot(signs, CommonOps_DDRM.extractDiag(whitenedData, null).data);
        } else {
            whitenedData = new DMatrixRMaj(0, 0);
            trace = Dense.dot(objective.data().data, objective.sigma(theta).data);
        }
    }

    public Objective objective() {
        return objective;
    }

    public double[] theta() {
        return theta.clone();
    }

    public double value() {
        return (objective.isPrimal() ? -logDeterminant : logDeterminant) - trace;
    }

    public double logDeterminant() {
        return logDeterminant;
    }

    public boolean isInside() {
        return Arrays.stream(signs).allMatch(sign -> sign > 0);
    }

    /** Returns the best multiple of θ, for a point inside the cone. */
    public double[] bestMultiple() {
        double factor = objective.isPrimal() ? trace / signs.length : signs.length / trace;
        return Arrays.stream(theta).map(entry -> factor * entry).toArray();
    }

    /** Returns the eigenvalues of Σ⁻¹S, for the primal objective inside the cone. */
    public double[] relativeEigenvalues() {
        return Dense.eigenvalues(whitenedData);
    }

    /** Returns K. Do not change it. */
    public DMatrixRMaj inverse() {
        if (inverse == null) {
            inverse = unwhiten(CommonOps_DDRM.diag(signs));
        }
        return inverse;
    }

    public double[] gradient() {
        double[] matrix = score().data;
        return objective.model().basis().stream()
                .mapToDouble(b -> b.dot(matrix))
                .toArray();
    }

    /** Returns minus the Hessian. Do not change it. */
    public DMatrixRMaj curvature() {
        if (curvature == null) {
            if (objective.isPrimal()) {
                curvature = objective.form().evaluate(Dense.add(2, score(), 1, inverse()), inverse());
            } else {
                curvature = isInside() ? information() : objective.form().evaluate(inverse(), inverse());
            }
        }
        return curvature;
    }

    /** Returns tr(B_a P B_b P) with P = AᵀA, which inside the cone is 2/N times the Fisher information. */
    public DMatrixRMaj information() {
        if (information == null) {
            DMatrixRMaj metric = isInside() ? inverse() : unwhiten(CommonOps_DDRM.identity(signs.length));
            information = objective.form().evaluate(metric, metric);
        }
        return information;
    }

    /** Returns KSK − K or K − W. */
    private DMatrixRMaj score() {
        if (score == null) {
            if (objective.isPrimal()) {
                int n = signs.length;
                DMatrixRMaj excess = new DMatrixRMaj(n, n);
                for (int i = 0; i < n; i++) {
                    for (int j = 0; j < n; j++) {
                        excess.set(i, j, signs[i] * signs[j] * whitenedData.get(i, j) - (i == j ? signs[i] : 0));
                    }
                }
                score = unwhiten(excess);
            } else {
                score = Dense.add(1, inverse(), -1, objective.data());
            }
        }
        return score;
    }

    private DMatrixRMaj unwhiten(DMatrixRMaj matrix) {
        return Dense.congruence(Dense.transpose(whitening), matrix);
    }
}
