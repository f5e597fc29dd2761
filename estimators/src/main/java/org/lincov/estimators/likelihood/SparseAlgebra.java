package org.lincov.estimators.likelihood;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.math.Dense;

/** For any basis. The trace form goes entry by entry for sparse matrices, and by two dense products for the others. */
final class SparseAlgebra extends ModelAlgebra {
    private final List<BasisMatrix> basis;
    private final int n;

    SparseAlgebra(LinearModel model) {
        super(model);
        basis = model.basis();
        n = model.size();
    }

    @Override
    public double workOfStep() {
        double entries = basis.stream().mapToDouble(BasisMatrix::entryCount).sum();
        return super.workOfStep() + Math.min(4 * entries * entries, basis.size() * Math.pow(n, 3));
    }

    @Override
    public DMatrixRMaj traceForm(DMatrixRMaj g, DMatrixRMaj k) {
        int m = basis.size();
        DMatrixRMaj form = new DMatrixRMaj(m, m);
        long entriesSoFar = 0;
        for (int b = 0; b < m; b++) {
            BasisMatrix matrix = basis.get(b);
            entriesSoFar += matrix.entryCount();
            // A pair of entries costs about as much as eight steps of a dense product.
            boolean sparse = 4 * entriesSoFar * matrix.entryCount() < (long) n * n * n;
            double[] product = sparse
                    ? new double[0]
                    : Dense.multiply(g, Dense.multiply(DMatrixRMaj.wrap(n, n, matrix.toArray()), k)).data;
            for (int a = 0; a <= b; a++) {
                double value = sparse
                        ? byEntries(basis.get(a), g.data, matrix, k.data)
                        : basis.get(a).dot(product);
                form.set(a, b, value);
                form.set(b, a, value);
            }
        }
        return form;
    }

    private double byEntries(BasisMatrix first, double[] g, BasisMatrix second, double[] k) {
        double sum = 0;
        for (int e = 0; e < first.entryCount(); e++) {
            int i = first.row(e) * n;
            int j = first.column(e) * n;
            double outer = i == j ? first.value(e) / 2 : first.value(e);
            for (int f = 0; f < second.entryCount(); f++) {
                int p = second.row(f);
                int q = second.column(f);
                double inner = p == q ? second.value(f) / 2 : second.value(f);
                sum += outer
                        * inner
                        * (g[j + p] * k[i + q] + g[j + q] * k[i + p] + g[i + p] * k[j + q] + g[i + q] * k[j + p]);
            }
        }
        return sum;
    }
}
