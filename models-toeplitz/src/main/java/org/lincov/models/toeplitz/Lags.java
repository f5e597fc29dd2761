package org.lincov.models.toeplitz;

import org.lincov.api.model.BasisMatrix;

/** Indicator matrices of lags. */
final class Lags {
    private Lags() {}

    /** Returns the n × n matrix that is 1 where the lag |i − j| is in the closed range, and 0 elsewhere. */
    static BasisMatrix between(int first, int last, int n) {
        BasisMatrix.Builder matrix = BasisMatrix.builder(n);
        for (int lag = first; lag <= last; lag++) {
            for (int i = 0; i + lag < n; i++) {
                matrix.set(i, i + lag, 1);
            }
        }
        return matrix.build();
    }
}
