package org.lincov.api.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.lincov.api.ComplexVector;
import org.lincov.api.internal.Cholesky;

/**
 * The span of a basis, with the factored Gram matrix tr(B_a B_b) that projects onto it.
 *
 * <p>Square matrices are row-major arrays. The Gram matrix squares the condition of the basis, so a projection is
 * refined once, and a basis within an angle of 1e-5 of a dependent one is refused.
 */
final class Span {
    /** The smallest squared sine of the angle between a basis matrix and the span of those before it. */
    private static final double SMALLEST_PIVOT = 1e-10;

    /** The relative distance from the span beyond which a matrix is no member. */
    private static final double OUTSIDE = 1e-9;

    private final List<BasisMatrix> basis;
    private final int size;
    private final double[] norms;
    private final Cholesky gram;

    Span(List<BasisMatrix> basis) {
        this.basis = basis;
        this.size = basis.get(0).size();
        int m = basis.size();
        this.norms = new double[m];
        double[] cosines = new double[m * m];
        double[] dense = new double[size * size];
        for (int a = 0; a < m; a++) {
            basis.get(a).addTo(dense, 1);
            norms[a] = Math.sqrt(basis.get(a).dot(dense));
            for (int b = 0; b <= a; b++) {
                cosines[a * m + b] = basis.get(b).dot(dense) / norms[a] / norms[b];
            }
            basis.get(a).addTo(dense, -1);
        }
        this.gram = new Cholesky(cosines, m, SMALLEST_PIVOT);
    }

    /** Returns the first basis matrix that is zero or a combination of those before it. */
    OptionalInt firstDependent() {
        return gram.succeeded() ? OptionalInt.empty() : OptionalInt.of(gram.failedRow());
    }

    List<BasisMatrix> basis() {
        return basis;
    }

    int size() {
        return size;
    }

    double[] combine(double[] theta) {
        double[] sum = new double[size * size];
        for (int a = 0; a < theta.length; a++) {
            basis.get(a).addTo(sum, theta[a]);
        }
        return sum;
    }

    double[] project(double[] matrix) {
        double[] theta = solveNormalEquations(matrix);
        double[] residual = combine(theta);
        Arrays.setAll(residual, i -> matrix[i] - residual[i]);
        double[] correction = solveNormalEquations(residual);
        Arrays.setAll(theta, a -> theta[a] + correction[a]);
        return theta;
    }

    boolean contains(BasisMatrix matrix) {
        ComplexVector dense = ComplexVector.ofReal(matrix.toArray());
        return dense.distance(ComplexVector.ofReal(combine(project(dense.realParts())))) <= OUTSIDE * dense.norm();
    }

    private double[] solveNormalEquations(double[] matrix) {
        double[] products = new double[norms.length];
        Arrays.setAll(products, a -> basis.get(a).dot(matrix) / norms[a]);
        double[] theta = gram.solve(products);
        Arrays.setAll(theta, a -> theta[a] / norms[a]);
        return theta;
    }
}
