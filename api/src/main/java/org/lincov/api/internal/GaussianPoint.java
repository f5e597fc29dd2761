package org.lincov.api.internal;

import java.util.Optional;
import org.lincov.api.Cholesky;
import org.lincov.api.SymmetricMatrix;

/** The objective −log det Σ − tr(SK) at one Σ = K⁻¹, by the plain formula. Matrices are given row after row. */
public final class GaussianPoint {
    /** The relative error of an entry of Σ, with a wide margin. */
    private static final double ROUNDING = 1e-13;

    private final int n;
    private final double[] concentration;
    private final double objective;
    private final double roundingError;

    private GaussianPoint(SymmetricMatrix sigma, Cholesky factor, SymmetricMatrix covariance) {
        n = sigma.size();
        concentration = factor.inverse();
        double trace = 0;
        double termSizes = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                trace += covariance.get(i, j) * concentration[i * n + j];
            }
            termSizes += (sigma.get(i, i) + covariance.get(i, i)) * concentration[i * n + i];
        }
        objective = -factor.logDeterminant() - trace;
        roundingError = ROUNDING * (n + Math.abs(trace)) * termSizes;
    }

    /** Returns the point, if Σ is positive definite. */
    public static Optional<GaussianPoint> of(SymmetricMatrix sigma, SymmetricMatrix covariance) {
        return Cholesky.of(sigma.toArray(), sigma.size()).map(factor -> new GaussianPoint(sigma, factor, covariance));
    }

    public double objective() {
        return objective;
    }

    /** Returns how far rounding may move the objective, here or in any other program. It grows with Σ's condition. */
    public double roundingError() {
        return roundingError;
    }

    /** Returns K. */
    public double[] concentration() {
        return concentration.clone();
    }

    /** Returns KMK for a symmetric M. */
    public double[] sandwich(double[] matrix) {
        return transposedTimesK(transposedTimesK(matrix));
    }

    private double[] transposedTimesK(double[] matrix) {
        double[] product = new double[n * n];
        for (int cell = 0; cell < matrix.length; cell++) {
            int source = cell / n * n;
            int target = cell % n * n;
            for (int j = 0; matrix[cell] != 0 && j < n; j++) {
                product[target + j] += matrix[cell] * concentration[source + j];
            }
        }
        return product;
    }
}
