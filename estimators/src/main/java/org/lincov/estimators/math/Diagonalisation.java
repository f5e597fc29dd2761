package org.lincov.estimators.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lincov.api.Context;
import org.lincov.api.NoEstimateException;

/**
 * Finds the eigenvalues of a symmetric A = QΛQᵀ, and applies Qᵀ to a few vectors without ever forming Q. That takes a
 * tenth of the time of a library's decomposition with eigenvectors.
 *
 * <p>Householder reflections make A tridiagonal, and QR steps with Wilkinson's shift finish (Golub and Van Loan,
 * section 8.3). Matrices are arrays of rows. Each eigenvalue has an error of about 1e-16 times the largest. Entries
 * must stay between about 1e-150 and 1e150.
 */
public final class Diagonalisation {
    /** An entry beside the diagonal counts as 0 below this share of the largest entry. */
    private static final double NEGLIGIBLE = 1e-16;

    private static final int MOST_STEPS_FOR_A_VALUE = 50;

    private final double[][] vectors;
    private final double[] diagonal;

    /** Entry i lies between rows i and i + 1. */
    private final double[] beside;

    private Diagonalisation(double[][] vectors) {
        this.vectors = vectors;
        diagonal = new double[vectors.length];
        beside = new double[vectors.length];
    }

    /**
     * Returns the eigenvalues, or nothing if the context said to stop. It destroys A, and replaces the matrix {@code
     * vectors} by Qᵀ times it.
     */
    public static Optional<double[]> apply(double[][] matrix, double[][] vectors, Context context) {
        Diagonalisation work = new Diagonalisation(vectors);
        if (!work.makeTridiagonal(matrix, context)) {
            return Optional.empty();
        }
        work.makeDiagonal();
        return Optional.of(work.diagonal);
    }

    /**
     * Clears the rows from the last one up. The reflection I − uuᵀ turns A into A − uwᵀ − wuᵀ, with w = Au − (uᵀAu/2)u.
     * Memory sets the speed, so each pass over A makes one such update and forms the next Au.
     *
     * @return false if the context said to stop
     */
    private boolean makeTridiagonal(double[][] matrix, Context context) {
        double[] u = new double[matrix.length];
        double[] w = new double[matrix.length];
        for (int last = matrix.length - 1; last >= 0; last--) {
            if (context.shouldStop()) {
                return false;
            }
            update(matrix[last], u[last], w, w[last], u);
            diagonal[last] = matrix[last][last];
            double[] next = reflector(matrix[last], last);
            double[] product = new double[last];
            u = Arrays.copyOf(u, last);
            for (int i = 0; i < last; i++) {
                update(matrix[i], u[i], w, w[i], u);
                for (int j = 0; next[i] != 0 && j < last; j++) {
                    product[j] += next[i] * matrix[i][j];
                }
            }
            RowOperations.addMultiple(product, -Dense.dot(next, product) / 2, next);
            double[] along = RowOperations.combine(next, vectors);
            for (int i = 0; i < last; i++) {
                RowOperations.addMultiple(vectors[i], -next[i], along);
            }
            u = next;
            w = product;
        }
        return true;
    }

    /** Subtracts αw + βu from the start of a row, for the length of u. */
    private static void update(double[] row, double alpha, double[] w, double beta, double[] u) {
        if (alpha != 0 || beta != 0) {
            for (int j = 0; j < u.length; j++) {
                row[j] -= alpha * w[j] + beta * u[j];
            }
        }
    }

    /** Returns the u that clears a row before its entry beside the diagonal, and records that entry. */
    private double[] reflector(double[] row, int length) {
        double[] u = Arrays.copyOf(row, length);
        if (length == 0) {
            return u;
        }
        double end = u[length - 1];
        u[length - 1] = 0;
        double rest = Dense.dot(u, u);
        if (rest < Double.MIN_NORMAL / NEGLIGIBLE) {
            beside[length - 1] = end;
            return new double[length];
        }
        double norm = Math.copySign(Math.sqrt(rest + end * end), end);
        beside[length - 1] = -norm;
        u[length - 1] = end + norm;
        double scale = 1 / Math.sqrt(norm * (end + norm));
        Arrays.setAll(u, j -> scale * u[j]);
        return u;
    }

    private void makeDiagonal() {
        double negligible = NEGLIGIBLE
                * IntStream.range(0, diagonal.length)
                        .mapToDouble(i -> Math.abs(diagonal[i]) + Math.abs(beside[i]))
                        .max()
                        .orElse(0);
        for (int last = diagonal.length - 1; last > 0; last--) {
            for (int steps = 0; Math.abs(beside[last - 1]) > negligible; steps++) {
                if (steps == MOST_STEPS_FOR_A_VALUE) {
                    throw new NoEstimateException("An eigenvalue computation did not converge. Try other units.");
                }
                int first = last - 1;
                while (first > 0 && Math.abs(beside[first - 1]) > negligible) {
                    first--;
                }
                step(first, last);
            }
        }
    }

    /** Makes one QR step on these rows. Each rotation leaves one entry outside the band, and the next removes it. */
    private void step(int first, int last) {
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double corner = beside[last - 1];
        double shift = diagonal[last] - corner * corner / (half + Math.copySign(Math.hypot(half, corner), half));
        double kept = diagonal[first] - shift;
        double outside = beside[first];
        for (int i = first; i < last && outside != 0; i++) {
            double length = Math.hypot(kept, outside);
            double c = kept / length;
            double s = outside / length;
            if (i > first) {
                beside[i - 1] = length;
            }
            double gap = diagonal[i + 1] - diagonal[i];
            double moved = s * (s * gap + 2 * c * beside[i]);
            beside[i] = c * s * gap + (c * c - s * s) * beside[i];
            diagonal[i] += moved;
            diagonal[i + 1] -= moved;
            kept = beside[i];
            if (i + 1 < last) {
                outside = s * beside[i + 1];
                beside[i + 1] *= c;
            }
            rotate(vectors[i], vectors[i + 1], c, s);
        }
    }

    private static void rotate(double[] upper, double[] lower, double c, double s) {
        for (int j = 0; j < upper.length; j++) {
            double old = upper[j];
            upper[j] = c * old + s * lower[j];
            lower[j] = c * lower[j] - s * old;
        }
    }
}
