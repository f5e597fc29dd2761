package org.lincov.solver.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lincov.api.ComplexVector;
import org.lincov.api.InvalidInputException;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Witness;

/**
 * The solver's basis of a model: orthogonal to about nine digits, with norms near 1.
 *
 * <p>A rounded basis would span a slightly different subspace, and a special subspace has fewer critical points than
 * its neighbours. So each matrix is a combination of the model's with coefficients of 30 bits, scaled by a power of
 * two, which is exact for a basis of small integers. Sparse matrices come first, so that nested blocks become disjoint.
 */
record OrthogonalBasis(List<BasisMatrix> matrices) {
    private static final double COEFFICIENT_GRID = 0x1p-30;

    static OrthogonalBasis of(LinearModel model) {
        return orthogonalised(model.basis());
    }

    private static OrthogonalBasis orthogonalised(List<BasisMatrix> basis) {
        List<BasisMatrix> sorted = basis.stream()
                .sorted(Comparator.comparingInt(BasisMatrix::entryCount))
                .map(matrix -> normalised(matrix.toArray(), matrix.size()))
                .toList();
        List<BasisMatrix> orthogonal = new ArrayList<>();
        List<double[]> combinations = new ArrayList<>();
        for (int a = 0; a < sorted.size(); a++) {
            double[] weights = new double[sorted.size()];
            weights[a] = 1;
            double[] rest = sorted.get(a).toArray();
            for (int b = 0; b < a; b++) {
                double[] earlier = combinations.get(b);
                double overlap = projection(orthogonal.get(b), rest);
                orthogonal.get(b).addTo(rest, -overlap);
                Arrays.setAll(weights, c -> weights[c] - overlap * earlier[c]);
            }
            Arrays.setAll(weights, c -> Math.rint(weights[c] / COEFFICIENT_GRID) * COEFFICIENT_GRID);
            double[] matrix = combine(sorted, weights);
            double scale = unitScale(matrix);
            Arrays.setAll(weights, c -> weights[c] * scale);
            combinations.add(weights);
            orthogonal.add(normalised(matrix, basis.get(0).size()));
        }
        return new OrthogonalBasis(List.copyOf(orthogonal));
    }

    /** Returns the basis of a witness, after checking that it spans the model. */
    static OrthogonalBasis of(Witness witness, LinearModel model) {
        if (witness.basis().size() != model.dimension()
                || !witness.basis().stream().allMatch(model::contains)) {
            throw new InvalidInputException("The witness belongs to another model than " + model.name() + ".");
        }
        return new OrthogonalBasis(witness.basis());
    }

    /** Returns the model's parameters of a complex symmetric matrix. */
    static ComplexVector parameters(LinearModel model, ComplexVector matrix) {
        return ComplexVectors.map(matrix, part -> project(model, part));
    }

    private static double[] project(LinearModel model, double[] matrix) {
        return model.project(SymmetricMatrix.of(model.size(), (i, j) -> matrix[i * model.size() + j]));
    }

    private static BasisMatrix normalised(double[] matrix, int n) {
        double scale = unitScale(matrix);
        return BasisMatrix.of(SymmetricMatrix.of(n, (i, j) -> matrix[i * n + j] * scale));
    }

    /** Returns the power of two that brings the norm closest to 1. */
    private static double unitScale(double[] matrix) {
        return Math.scalb(
                1.0,
                -Math.getExponent(Math.sqrt(2) * ComplexVector.ofReal(matrix).norm()));
    }

    private static double projection(BasisMatrix direction, double[] matrix) {
        return direction.dot(matrix) / direction.dot(direction.toArray());
    }

    private static double[] combine(List<BasisMatrix> matrices, double[] coefficients) {
        int n = matrices.get(0).size();
        double[] sum = new double[n * n];
        for (int a = 0; a < matrices.size(); a++) {
            matrices.get(a).addTo(sum, coefficients[a]);
        }
        return sum;
    }

    int size() {
        return matrices.get(0).size();
    }

    int dimension() {
        return matrices.size();
    }

    ComplexVector sigma(ComplexVector theta) {
        return ComplexVectors.map(theta, part -> combine(matrices, part));
    }

    /** Returns θ of the orthogonal projection of a matrix onto the model. */
    ComplexVector coordinates(ComplexVector matrix) {
        // The basis is only nearly orthogonal, so project what is left once more.
        ComplexVector rough = projections(matrix);
        return ComplexVectors.add(rough, 1, projections(ComplexVectors.add(matrix, -1, sigma(rough))));
    }

    private ComplexVector projections(ComplexVector matrix) {
        return ComplexVectors.map(
                matrix,
                part -> matrices.stream().mapToDouble(b -> projection(b, part)).toArray());
    }

    /** Tells whether each matrix is one cell and its mirror, so that variables can be rescaled one by one. */
    boolean isGraph() {
        return matrices.stream().allMatch(matrix -> matrix.entryCount() == 1);
    }

    /** Tells whether every matrix fills the same cells, as those of a random subspace do. */
    boolean isDense() {
        BitSet cells = new BitSet();
        matrices.forEach(matrix -> IntStream.range(0, matrix.entryCount())
                .forEach(e -> cells.set(matrix.row(e) * size() + matrix.column(e))));
        return matrices.stream().allMatch(matrix -> matrix.entryCount() == cells.cardinality());
    }

    /** Returns the entries of all matrices, one matrix after another, as a shift of the basis has them. */
    ComplexVector entries() {
        return ComplexVectors.join(matrices.stream()
                .map(matrix -> ComplexVector.ofReal(matrix.toArray()))
                .toList());
    }

    /** Returns a random real model with the same zeros, about 45° away. This basis must be dense. */
    OrthogonalBasis randomNeighbour(Random random) {
        int n = size();
        // The real part of a shift has the norm 1/√2.
        double[] moved =
                ComplexVectors.add(entries(), Math.sqrt(2), randomShift(random)).realParts();
        return orthogonalised(IntStream.range(0, dimension())
                .mapToObj(a -> BasisMatrix.of(SymmetricMatrix.of(n, (i, j) -> moved[(a * n + i) * n + j])))
                .toList());
    }

    /** Returns a random complex shift of the basis that keeps the zeros of each matrix. */
    ComplexVector randomShift(Random random) {
        int n = size();
        List<ComplexVector> shifts = new ArrayList<>();
        for (BasisMatrix matrix : matrices) {
            double[] pattern = matrix.toArray();
            ComplexVector shift = ComplexVectors.map(
                    ComplexVectors.randomSymmetric(n, random),
                    part -> IntStream.range(0, n * n)
                            .mapToDouble(cell -> pattern[cell] == 0 ? 0 : part[cell])
                            .toArray());
            shifts.add(ComplexVectors.scale(shift, 1 / shift.norm(), 0));
        }
        return ComplexVectors.join(shifts);
    }
}
