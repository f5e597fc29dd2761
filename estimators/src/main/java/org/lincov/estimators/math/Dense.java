package org.lincov.estimators.math;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.lincov.api.Cholesky;
import org.lincov.api.Context;
import org.lincov.api.NoEstimateException;
import org.lincov.api.RowProducts;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;

/** The few dense operations that the estimators need. No argument is changed. */
public final class Dense {
    /** From this many columns on, loops over whole rows are faster than EJML. */
    private static final int LARGE = 40;

    private static final Context NEVER_STOPS = Context.defaults();

    private Dense() {}

    /** Eigenvalues, and the matrix that has the matching unit eigenvectors as rows. */
    public static final class Spectrum {
        public final double[] values;
        public final DMatrixRMaj vectors;

        private Spectrum(double[] values, DMatrixRMaj vectors) {
            this.values = values;
            this.vectors = vectors;
        }
    }

    public static DMatrixRMaj of(SymmetricMatrix matrix) {
        return DMatrixRMaj.wrap(matrix.size(), matrix.size(), matrix.toArray());
    }

    public static SymmetricMatrix toSymmetric(DMatrixRMaj matrix) {
        return SymmetricMatrix.of(matrix.numRows, matrix::get);
    }

    public static Optional<Cholesky> cholesky(DMatrixRMaj matrix) {
        return Cholesky.of(matrix.data, matrix.numRows);
    }

    public static DMatrixRMaj lowerFactor(Cholesky factor) {
        return DMatrixRMaj.wrap(factor.size(), factor.size(), factor.lowerFactor());
    }

    public static DMatrixRMaj inverseFactor(Cholesky factor) {
        return DMatrixRMaj.wrap(factor.size(), factor.size(), factor.inverseFactor());
    }

    public static DMatrixRMaj multiply(DMatrixRMaj left, DMatrixRMaj right) {
        return right.numCols < LARGE
                ? CommonOps_DDRM.mult(left, right, null)
                : new DMatrixRMaj(RowProducts.of(rows(left), rows(right)));
    }

    /** Returns AᵀA. */
    public static DMatrixRMaj gram(DMatrixRMaj matrix) {
        return matrix.numCols < LARGE
                ? CommonOps_DDRM.multInner(matrix, null)
                : new DMatrixRMaj(RowProducts.symmetric(rows(transpose(matrix)), rows(matrix)));
    }

    /** Copies whole rows, where EJML's get2DData goes entry by entry. */
    public static double[][] rows(DMatrixRMaj matrix) {
        double[][] rows = new double[matrix.numRows][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols));
        return rows;
    }

    public static DMatrixRMaj transpose(DMatrixRMaj matrix) {
        return CommonOps_DDRM.transpose(matrix, null);
    }

    /** Returns AXAᵀ for a symmetric X, exactly symmetric. */
    public static DMatrixRMaj congruence(DMatrixRMaj outer, DMatrixRMaj inner) {
        if (outer.numRows >= LARGE) {
            double[][] rows = rows(outer);
            return new DMatrixRMaj(
                    RowProducts.symmetric(RowProducts.of(rows, rows(inner)), RowOperations.transpose(rows)));
        }
        DMatrixRMaj product = multiply(multiply(outer, inner), transpose(outer));
        return add(0.5, product, 0.5, transpose(product));
    }

    public static DMatrixRMaj add(double alpha, DMatrixRMaj first, double beta, DMatrixRMaj second) {
        return CommonOps_DDRM.add(alpha, first, beta, second, null);
    }

    public static DMatrixRMaj diagonal(int size, IntToDoubleFunction entries) {
        return CommonOps_DDRM.diag(IntStream.range(0, size).mapToDouble(entries).toArray());
    }

    /** Returns the rows and columns at these ascending indices. If those are all, it is the matrix itself. */
    public static DMatrixRMaj select(DMatrixRMaj matrix, int[] indices) {
        return indices.length == matrix.numRows
                ? matrix
                : CommonOps_DDRM.extract(matrix, indices, indices.length, indices, indices.length, null);
    }

    /** Returns the vector that is 1 at one index and 0 elsewhere. */
    public static double[] unit(int size, int index) {
        double[] vector = new double[size];
        vector[index] = 1;
        return vector;
    }

    /** Returns the mean variance that each basis matrix stands for. */
    public static double[] meanDiagonals(LinearModel model) {
        return model.basis().stream()
                .mapToDouble(matrix -> IntStream.range(0, matrix.entryCount())
                                .filter(e -> matrix.row(e) == matrix.column(e))
                                .mapToDouble(matrix::value)
                                .sum()
                        / model.size())
                .toArray();
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    public static double[] eigenvalues(DMatrixRMaj symmetric) {
        return eigenvalues(symmetric, NEVER_STOPS).orElseThrow();
    }

    /** Returns the eigenvalues, or nothing if the context stops a long computation. */
    public static Optional<double[]> eigenvalues(DMatrixRMaj symmetric, Context context) {
        return symmetric.numRows < LARGE
                ? Optional.of(values(decompose(symmetric, false)))
                : Diagonalisation.apply(rows(symmetric), new double[symmetric.numRows][0], context);
    }

    public static Spectrum spectrum(DMatrixRMaj symmetric) {
        int n = symmetric.numRows;
        EigenDecomposition_F64<DMatrixRMaj> decomposition = decompose(symmetric, true);
        DMatrixRMaj vectors = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            System.arraycopy(Objects.requireNonNull(decomposition.getEigenVector(i)).data, 0, vectors.data, i * n, n);
        }
        return new Spectrum(values(decomposition), vectors);
    }

    private static EigenDecomposition_F64<DMatrixRMaj> decompose(DMatrixRMaj symmetric, boolean withVectors) {
        EigenDecomposition_F64<DMatrixRMaj> decomposition =
                DecompositionFactory_DDRM.eig(symmetric.numRows, withVectors, true);
        if (!decomposition.decompose(symmetric.copy())) {
            throw new NoEstimateException("An eigenvalue computation did not converge. Try other units for the data.");
        }
        return decomposition;
    }

    private static double[] values(EigenDecomposition_F64<DMatrixRMaj> decomposition) {
        return IntStream.range(0, decomposition.getNumberOfEigenvalues())
                .mapToDouble(i -> decomposition.getEigenvalue(i).real)
                .toArray();
    }
}
