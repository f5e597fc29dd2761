package org.lincov.estimators.math;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.lincov.api.model.BasisMatrix;

/**
 * Computes the m × m matrix tr(B_a G B_b K) for symmetric G and K, which is the Hessian or the information, from the
 * structure of the basis and without a dense copy of it.
 */
public interface TraceForm {
    DMatrixRMaj evaluate(DMatrixRMaj g, DMatrixRMaj k);

    /** Returns the cheapest form for a basis. */
    static TraceForm of(List<BasisMatrix> basis) {
        return RankOneForm.of(basis).or(() -> LagForm.of(basis)).orElseGet(() -> new SparseForm(basis));
    }
}
