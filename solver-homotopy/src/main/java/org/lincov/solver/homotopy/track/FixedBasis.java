package org.lincov.solver.homotopy.track;

import java.util.ArrayList;
import java.util.List;
import org.lincov.api.model.BasisMatrix;
import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.SparseMap;

/** One real sparse basis for all lanes and times. Immutable. */
final class FixedBasis implements LaneBasis {
    private final Kernel kernel;
    private final SparseMap combining;
    private final SparseMap pairing;
    private final SparseMap[] multiplying;

    FixedBasis(Kernel kernel, List<BasisMatrix> basis) {
        int n = basis.get(0).size();
        List<SparseMap.Entry> byCell = new ArrayList<>();
        List<SparseMap.Entry> byParameter = new ArrayList<>();
        multiplying = new SparseMap[basis.size()];
        for (int a = 0; a < basis.size(); a++) {
            double[] dense = basis.get(a).toArray();
            List<SparseMap.Entry> product = new ArrayList<>();
            for (int cell = 0; cell < n * n; cell++) {
                if (dense[cell] != 0) {
                    byCell.add(new SparseMap.Entry(cell, a, dense[cell]));
                    byParameter.add(new SparseMap.Entry(a, cell, dense[cell]));
                    for (int j = 0; j < n; j++) {
                        product.add(new SparseMap.Entry(cell / n * n + j, cell % n * n + j, dense[cell]));
                    }
                }
            }
            multiplying[a] = new SparseMap(n * n, product);
        }
        this.kernel = kernel;
        this.combining = new SparseMap(n * n, byCell);
        this.pairing = new SparseMap(basis.size(), byParameter);
    }

    @Override
    public void combine(double[] theta, double[] sigma) {
        kernel.apply(combining, 0, theta, sigma, 0);
    }

    @Override
    public void pair(double[] matrix, int first, double[] out, int offset) {
        kernel.apply(pairing, first, matrix, out, offset);
    }

    @Override
    public void multiply(int a, double[] matrix, double[] out) {
        kernel.apply(multiplying[a], 0, matrix, out, 0);
    }
}
