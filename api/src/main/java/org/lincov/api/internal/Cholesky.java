package org.lincov.api.internal;

import java.util.stream.IntStream;

/**
 * The factorisation A = LLᵀ, with which the value types check themselves; this module may use no library.
 *
 * <p>Matrices are row-major, and only their lower triangle is read. There is no pivoting, so scale the diagonal to 1
 * before reading anything into the size of a pivot.
 */
public final class Cholesky {
    private final int size;
    private final double[] lower;
    private final int rank;

    /** Factors until a pivot is not above {@code smallestPivot}. */
    public Cholesky(double[] matrix, int size, double smallestPivot) {
        this.size = size;
        this.lower = matrix.clone();
        int row = 0;
        while (row < size && eliminate(row, smallestPivot)) {
            row++;
        }
        this.rank = row;
    }

    private boolean eliminate(int i, double smallestPivot) {
        for (int j = 0; j <= i; j++) {
            double sum = lower[i * size + j];
            for (int k = 0; k < j; k++) {
                sum -= lower[i * size + k] * lower[j * size + k];
            }
            if (j == i && !(sum > smallestPivot)) {
                return false;
            }
            lower[i * size + j] = j == i ? Math.sqrt(sum) : sum / lower[j * size + j];
        }
        return true;
    }

    public boolean succeeded() {
        return rank == size;
    }

    /** Returns log det A, if the factorisation succeeded. */
    public double logDeterminant() {
        return IntStream.range(0, size)
                .mapToDouble(i -> 2 * Math.log(lower[i * size + i]))
                .sum();
    }

    /** Returns the index of the first row whose pivot was too small. */
    public int failedRow() {
        return rank;
    }

    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= lower[i * size + k] * x[k];
            }
            x[i] /= lower[i * size + i];
        }
        for (int i = size - 1; i >= 0; i--) {
            x[i] /= lower[i * size + i];
            for (int k = 0; k < i; k++) {
                x[k] -= lower[i * size + k] * x[i];
            }
        }
        return x;
    }
}
