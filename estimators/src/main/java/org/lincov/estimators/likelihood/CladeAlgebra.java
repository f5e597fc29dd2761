package org.lincov.estimators.likelihood;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lincov.api.model.CladeTree;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.math.Dense;
import org.lincov.estimators.math.RowOperations;

/**
 * For the basis of a tree, B_a = u_a u_aᵀ with the indicator u_a of a clade. The trace form is then (u_aᵀ G u_b)(u_aᵀ K
 * u_b), and passes from the leaves to the roots give all these sums in about m² steps.
 */
final class CladeAlgebra extends ModelAlgebra {
    private final CladeTree tree;

    CladeAlgebra(LinearModel model) {
        super(model);
        tree = model.cladeTree().orElseThrow();
    }

    @Override
    public DMatrixRMaj traceForm(DMatrixRMaj g, DMatrixRMaj k) {
        DMatrixRMaj form = Dense.ofRows(blockSums(g));
        CommonOps_DDRM.elementMult(form, g.equals(k) ? form : Dense.ofRows(blockSums(k)));
        return form;
    }

    private double[][] blockSums(DMatrixRMaj matrix) {
        return rowSums(RowOperations.transpose(rowSums(Dense.rows(matrix))));
    }

    /** Returns for each clade the sum of the rows of its variables. */
    private double[][] rowSums(double[][] rows) {
        int[] clades = tree.parentsFirst();
        double[][] sums = new double[clades.length][rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            RowOperations.addMultiple(sums[tree.smallestWith(i)], 1, rows[i]);
        }
        for (int i = clades.length - 1; i >= 0; i--) {
            if (tree.parent(clades[i]) != CladeTree.NONE) {
                RowOperations.addMultiple(sums[tree.parent(clades[i])], 1, sums[clades[i]]);
            }
        }
        return sums;
    }
}
