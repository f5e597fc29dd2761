package org.lincov.estimators.likelihood;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.lincov.api.Cholesky;
import org.lincov.api.SymmetricMatrix;
import org.lincov.estimators.math.Dense;

/** Holds A as a dense matrix: the inverse Cholesky factor, or scaled eigenvectors if Σ is indefinite. */
final class DenseFactorisation implements Factorisation {
    /** A is formed only on demand, since the value of the dual likelihood needs just the determinant. */
    private final Supplier<DMatrixRMaj> whitener;

    private final double[] signs;
    private final double logDeterminant;
    private @Nullable DMatrixRMaj whitening;
    private @Nullable DMatrixRMaj inverse;

    private DenseFactorisation(Supplier<DMatrixRMaj> whitener, double[] signs, double logDeterminant) {
        this.whitener = whitener;
        this.signs = signs;
        this.logDeterminant = logDeterminant;
    }

    static Factorisation of(Cholesky factor) {
        double[] ones = new double[factor.size()];
        Arrays.fill(ones, 1);
        return new DenseFactorisation(() -> Dense.inverseFactor(factor), ones, factor.logDeterminant());
    }

    /** Eigenvalues are accurate only relative to the largest, so each variable is first scaled by its variance. */
    static Optional<Factorisation> ofIndefinite(SymmetricMatrix sigma, IntToDoubleFunction variances) {
        int n = sigma.size();
        DMatrixRMaj scaling =
                Dense.diagonal(n, i -> variances.applyAsDouble(i) > 0 ? 1 / Math.sqrt(variances.applyAsDouble(i)) : 1);
        Dense.Spectrum spectrum = Dense.spectrum(Dense.congruence(scaling, Dense.of(sigma)));
        double[] values = spectrum.values;
        DMatrixRMaj roots = Dense.diagonal(n, i -> 1 / Math.sqrt(Math.abs(values[i])));
        double logDeterminant = IntStream.range(0, n)
                .mapToDouble(i -> -2 * Math.log(roots.get(i, i) * scaling.get(i, i)))
                .sum();
        DMatrixRMaj whitening = Dense.multiply(roots, Dense.multiply(spectrum.vectors, scaling));
        double[] signs = Arrays.stream(values).map(Math::signum).toArray();
        return Double.isFinite(logDeterminant)
                ? Optional.of(new DenseFactorisation(() -> whitening, signs, logDeterminant))
                : Optional.empty();
    }

    @Override
    public double logDeterminant() {
        return logDeterminant;
    }

    @Override
    public double sign(int index) {
        return signs[index];
    }

    @Override
    public boolean isPositiveDefinite() {
        return Arrays.stream(signs).allMatch(sign -> sign > 0);
    }

    @Override
    public DMatrixRMaj whiten(DMatrixRMaj matrix) {
        return Dense.congruence(whitening(), matrix);
    }

    @Override
    public DMatrixRMaj unwhiten(DMatrixRMaj matrix) {
        return Dense.congruence(Dense.transpose(whitening()), matrix);
    }

    @Override
    public DMatrixRMaj inverse() {
        if (inverse == null) {
            inverse = isPositiveDefinite() ? Dense.gram(whitening()) : unwhiten(CommonOps_DDRM.diag(signs));
        }
        return inverse;
    }

    private DMatrixRMaj whitening() {
        if (whitening == null) {
            whitening = whitener.get();
        }
        return whitening;
    }
}
