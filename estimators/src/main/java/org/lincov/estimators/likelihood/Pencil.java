package org.lincov.estimators.likelihood;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.lincov.api.Cholesky;
import org.lincov.api.Context;
import org.lincov.api.NoEstimateException;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.math.Dense;
import org.lincov.estimators.math.Diagonalisation;
import org.lincov.estimators.math.RowOperations;

/**
 * A model with one or two parameters, written as Σ = sA + tD with a positive definite A. In the coordinates in which A
 * is I and D is diagonal, every member is diagonal, with the entries s + tλ.
 */
public final class Pencil {
    /** Of the entries of a diagonal A. The rounding errors of the small λ grow with it. */
    private static final double LARGEST_SPREAD = 1e3;

    private final LinearModel model;

    /** The parameters of A. */
    private final double[] reference;

    /** D is the basis matrix of the other parameter than this, or 0 if there is none. */
    private final int leading;

    private double smallest = Double.POSITIVE_INFINITY;
    private double largest = Double.NEGATIVE_INFINITY;

    /** Takes a basis matrix for A if one is diagonal and far from singular, since that needs no factorisation. */
    public Pencil(LinearModel model) {
        this.model = model;
        double[] variances = Dense.meanDiagonals(model);
        reference = IntStream.range(0, model.dimension())
                .filter(a -> isEvenDiagonal(model.basis().get(a)))
                .mapToObj(a -> Dense.unit(model.dimension(), a))
                .findFirst()
                .orElseGet(() -> model.hasVarianceComponents()
                        ? Arrays.stream(variances).map(variance -> 1 / variance).toArray()
                        : model.interiorPoint());
        // A has a positive trace, so the parameter that adds most to it is not 0.
        int last = reference.length - 1;
        leading = reference[0] * variances[0] >= reference[last] * variances[last] ? 0 : last;
    }

    private static boolean isEvenDiagonal(BasisMatrix matrix) {
        if (matrix.entryCount() != matrix.size()
                || IntStream.range(0, matrix.size()).anyMatch(e -> matrix.row(e) != matrix.column(e))) {
            return false;
        }
        DoubleSummaryStatistics entries =
                IntStream.range(0, matrix.size()).mapToDouble(matrix::value).summaryStatistics();
        return entries.getMin() > 0 && entries.getMax() <= LARGEST_SPREAD * entries.getMin();
    }

    /**
     * A block of Σ in the new coordinates.
     */
    public static final class Diagonal {
        /** The entries of the basis matrices, by coordinate and then parameter. */
        public final double[][] entries;

        /** The vectors that were given, by coordinate. */
        public final double[][] vectors;

        /** What log det Σ has lost by the change. */
        public final double logDeterminant;

        private Diagonal(double[][] entries, double[][] vectors, double logDeterminant) {
            this.entries = entries;
            this.vectors = vectors;
            this.logDeterminant = logDeterminant;
        }
    }

    /**
     * Changes the coordinates of one block.
     *
     * @param basis that block of each basis matrix, which this may destroy
     * @param vectors a matrix with a row for each variable of the block
     */
    public Diagonal diagonalise(double[][][] basis, double[][] vectors, Context context) {
        int size = vectors.length;
        Cholesky factor = Cholesky.of(RowOperations.flatten(RowOperations.combine(reference, basis)), size)
                .orElseThrow(() -> new NoEstimateException(
                        "No maximum was reached: every member of the model is too close to singular."));
        double[][] turned = factor.solveLower(vectors);
        double[] values = basis.length == 1
                ? new double[size]
                : Diagonalisation.apply(
                                factor.solveLower(RowOperations.transpose(factor.solveLower(basis[1 - leading]))),
                                turned,
                                context)
                        .orElseThrow(() -> new NoEstimateException(
                                "No maximum was reached before the time limit or an interrupt."));
        double[][] entries = new double[size][basis.length];
        for (int i = 0; i < size; i++) {
            smallest = Math.min(smallest, values[i]);
            largest = Math.max(largest, values[i]);
            Arrays.fill(entries[i], values[i]);
            entries[i][leading] = (1 - reference[basis.length - 1 - leading] * values[i]) / reference[leading];
        }
        return new Diagonal(entries, turned, factor.logDeterminant());
    }

    /** Returns the parameters of the two edges of the cone in which all blocks seen so far are positive definite. */
    public double[][] edges() {
        return model.dimension() == 1
                ? new double[][] {reference.clone()}
                : new double[][] {member(-smallest, 1), member(largest, -1)};
    }

    /** Returns the same for the whole of Σ. */
    public static double[][] edges(LinearModel model) {
        Pencil pencil = new Pencil(model);
        pencil.diagonalise(
                model.basis().stream()
                        .map(matrix -> DMatrixRMaj.wrap(model.size(), model.size(), matrix.toArray())
                                .get2DData())
                        .toArray(double[][][]::new),
                new double[model.size()][0],
                Context.defaults());
        return pencil.edges();
    }

    private double[] member(double s, double t) {
        double[] theta = {s * reference[0], s * reference[1]};
        theta[1 - leading] += t;
        return theta;
    }
}
