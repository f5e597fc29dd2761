package org.lincov.estimators.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.math.Dense;
import org.lincov.estimators.math.Fourier;
import org.lincov.estimators.math.RowOperations;

/**
 * For a large basis with one lag to each matrix, as a Toeplitz model has.
 *
 * <p>For shifts by p and q the trace is the cross-correlation Σ G[i + p, j + q] K[i, j]. With Ĝ and K̂ the
 * two-dimensional Fourier transforms, padded so that shifts do not wrap, the form is therefore C Re(Ĝ ∘ conj K̂) Cᵀ,
 * where row a of C is the transform of lag a. This costs n² log n steps, not n⁴. Errors are relative to the largest
 * entry. Rows of the transforms are frequencies, of which only the nonnegative half is kept.
 */
final class LagAlgebra extends ModelAlgebra {
    /** Below this size the general form is faster. */
    private static final int SMALLEST_SIZE = 16;

    private final int[] lags;
    private final int period;

    LagAlgebra(LinearModel model) {
        super(model);
        lags = model.basis().stream().flatMapToInt(LagAlgebra::lags).toArray();
        period = 2
                * Integer.highestOneBit(model.size() + Arrays.stream(lags).max().orElseThrow() - 1);
    }

    static boolean suits(LinearModel model) {
        return model.size() >= SMALLEST_SIZE
                && model.basis().stream().allMatch(matrix -> lags(matrix).count() == 1);
    }

    private static IntStream lags(BasisMatrix matrix) {
        return matrix.lags().stream()
                .flatMapToInt(weights -> IntStream.range(0, weights.length).filter(lag -> weights[lag] != 0));
    }

    @Override
    public DMatrixRMaj traceForm(DMatrixRMaj g, DMatrixRMaj k) {
        List<double[][]> first = transform(g);
        List<double[][]> second = g.equals(k) ? first : transform(k);
        double[][] power = new double[period / 2 + 1][period / 2 + 1];
        for (int part = 0; part < first.size(); part++) {
            for (int f = 0; f < power.length; f++) {
                addProducts(power[f], first.get(part)[f], second.get(part)[f]);
            }
        }
        double[][] form = atLags(RowOperations.transpose(atLags(power)));
        for (int a = 0; a < form.length; a++) {
            for (int b = 0; b < a; b++) {
                form[a][b] = form[b][a];
            }
        }
        return new DMatrixRMaj(form);
    }

    /** Returns the four real parts of the transform: cosines or sines on the left, and on the right. */
    private List<double[][]> transform(DMatrixRMaj matrix) {
        Fourier once = Fourier.of(Dense.rows(matrix), period);
        Fourier ofCosines = Fourier.of(RowOperations.transpose(once.cosines), period);
        Fourier ofSines = Fourier.of(RowOperations.transpose(once.sines), period);
        return List.of(ofCosines.cosines, ofCosines.sines, ofSines.cosines, ofSines.sines);
    }

    private static void addProducts(double[] sum, double[] x, double[] y) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += x[j] * y[j];
        }
    }

    /** Returns C times a matrix, which it changes. A lag or frequency also stands for its negative, if that differs. */
    private double[][] atLags(double[][] spectrum) {
        scale(spectrum[0], 0.5);
        scale(spectrum[period / 2], 0.5);
        double[][] sums = Fourier.of(spectrum, period).cosines;
        double[][] rows = new double[lags.length][];
        for (int a = 0; a < lags.length; a++) {
            rows[a] = sums[lags[a]];
            scale(rows[a], model().basis().get(a).value(0) * (lags[a] == 0 ? 2 : 4) / period);
        }
        return rows;
    }

    private static void scale(double[] row, double factor) {
        for (int j = 0; j < row.length; j++) {
            row[j] *= factor;
        }
    }
}
