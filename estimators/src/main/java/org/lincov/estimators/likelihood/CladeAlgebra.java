package org.lincov.estimators.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.lincov.api.model.CladeTree;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.math.RowOperations;

/**
 * For the basis of a tree, B_a = u_a u_aᵀ with the indicator u_a of a clade. The trace form is then (u_aᵀ G u_b)(u_aᵀ K
 * u_b), and passes from the leaves to the roots give all these sums in about m² steps.
 */
final class CladeAlgebra extends ModelAlgebra {
    private final int[] parents;

    /** The clades that have a parent, each before it. */
    private final int[] childrenFirst;

    /** For each variable, the smallest clade that holds it. */
    private final int[] smallest;

    CladeAlgebra(LinearModel model) {
        super(model);
        CladeTree tree = model.cladeTree().orElseThrow();
        int[] order = tree.parentsFirst();
        parents = IntStream.range(0, order.length).map(tree::parent).toArray();
        childrenFirst = IntStream.range(0, order.length)
                .map(i -> order[order.length - 1 - i])
                .filter(clade -> parents[clade] != CladeTree.NONE)
                .toArray();
        smallest = IntStream.range(0, model.size()).map(tree::smallestWith).toArray();
    }

    @Override
    public DMatrixRMaj traceForm(DMatrixRMaj g, DMatrixRMaj k) {
        int m = parents.length;
        double[][] ofG = rowSums(g);
        double[][] ofK = g.equals(k) ? ofG : rowSums(k);
        DMatrixRMaj form = new DMatrixRMaj(m, m);
        double[] first = new double[m];
        double[] second = new double[m];
        for (int a = 0; a < m; a++) {
            sumOverClades(ofG[a], first);
            sumOverClades(ofK[a], second);
            for (int b = 0; b < m; b++) {
                form.data[a * m + b] = first[b] * second[b];
            }
        }
        return form;
    }

    /** Returns for each clade the sum of the rows of its variables. */
    private double[][] rowSums(DMatrixRMaj matrix) {
        int n = matrix.numRows;
        double[][] sums = new double[parents.length][n];
        for (int i = 0; i < n; i++) {
            double[] sum = sums[smallest[i]];
            for (int j = 0; j < n; j++) {
                sum[j] += matrix.data[i * n + j];
            }
        }
        for (int clade : childrenFirst) {
            RowOperations.addMultiple(sums[parents[clade]], 1, sums[clade]);
        }
        return sums;
    }

    /** Sets for each clade the sum of the entries of its variables. */
    private void sumOverClades(double[] entries, double[] sums) {
        Arrays.fill(sums, 0);
        for (int i = 0; i < entries.length; i++) {
            sums[smallest[i]] += entries[i];
        }
        for (int clade : childrenFirst) {
            sums[parents[clade]] += sums[clade];
        }
    }
}
