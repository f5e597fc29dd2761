package org.lincov.estimators.math;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lincov.api.model.BasisMatrix;

/** The trace form of a basis B_a = u_a u_aᵀ, as a tree has: (u_aᵀ G u_b)(u_aᵀ K u_b). */
final class RankOneForm implements TraceForm {
    /** The vectors u_a as rows. */
    private final DMatrixRMaj vectors;

    private RankOneForm(DMatrixRMaj vectors) {
        this.vectors = vectors;
    }

    static Optional<TraceForm> of(List<BasisMatrix> basis) {
        DMatrixRMaj vectors = new DMatrixRMaj(basis.size(), basis.get(0).size());
        for (int a = 0; a < basis.size(); a++) {
            BasisMatrix matrix = basis.get(a);
            int top = matrix.row(0);
            int support = 0;
            for (; support < matrix.entryCount() && matrix.row(support) == top; support++) {
                vectors.set(a, matrix.column(support), matrix.value(support) / Math.sqrt(matrix.value(0)));
            }
            boolean rankOne = matrix.entryCount() == support * (support + 1) / 2;
            for (int e = 0; rankOne && e < matrix.entryCount(); e++) {
                rankOne = matrix.value(e) == vectors.get(a, matrix.row(e)) * vectors.get(a, matrix.column(e));
            }
            if (!rankOne) {
                return Optional.empty();
            }
        }
        return Optional.of(new RankOneForm(vectors));
    }

    @Override
    public DMatrixRMaj evaluate(DMatrixRMaj g, DMatrixRMaj k) {
        DMatrixRMaj first = Dense.congruence(vectors, g);
        return CommonOps_DDRM.elementMult(first, g.equals(k) ? first : Dense.congruence(vectors, k), null);
    }
}
