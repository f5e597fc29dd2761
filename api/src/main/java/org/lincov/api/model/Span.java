package org.lincov.api.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lincov.api.Cholesky;
import org.lincov.api.ComplexVector;
import org.lincov.api.InvalidInputException;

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
    private final Optional<CladeTree> cladeTree;
    private final double[] norms;
    private final Cholesky gram;

    Span(List<BasisMatrix> basis) {
        this.basis = basis;
        this.size = basis.get(0).size();
        this.cladeTree = CladeTree.of(basis);
        int m = basis.size();
        double[] products = cladeTree.map(this::gramOfClades).orElseGet(this::gramOfEntries);
        this.norms = IntStream.range(0, m)
                .mapToDouble(a -> Math.sqrt(products[a * m + a]))
                .toArray();
        Arrays.setAll(products, cell -> products[cell] / norms[cell % m] / norms[cell / m]);
        this.gram = Cholesky.ofLeadingBlock(products, m, SMALLEST_PIVOT);
    }

    private double[] gramOfEntries() {
        int m = basis.size();
        double[] products = new double[m * m];
        double[] dense = new double[size * size];
        BitSet used = new BitSet();
        for (int a = 0; a < m; a++) {
            basis.get(a).addTo(dense, 1);
            // A matrix that shares no entry with those before it is orthogonal to them all.
            for (int b = mark(basis.get(a), used) ? 0 : a; b <= a; b++) {
                products[b * m + a] = basis.get(b).dot(dense);
            }
            basis.get(a).addTo(dense, -1);
        }
        return products;
    }

    /** Marks the cells of a matrix as used, and tells whether one of them was already. */
    private boolean mark(BasisMatrix matrix, BitSet used) {
        boolean shared = false;
        for (int e = 0; e < matrix.entryCount(); e++) {
            int cell = matrix.row(e) * size + matrix.column(e);
            shared |= used.get(cell);
            used.set(cell);
        }
        return shared;
    }

    /** A clade of k variables shares k² entries with each clade that holds it, and none with those beside it. */
    private double[] gramOfClades(CladeTree tree) {
        int m = basis.size();
        double[] products = new double[m * m];
        for (int a = 0; a < m; a++) {
            int members = basis.get(a).support().length;
            for (int b = a; b != CladeTree.NONE; b = tree.parent(b)) {
                products[Math.min(a, b) * m + Math.max(a, b)] = members * members;
            }
        }
        return products;
    }

    /** Returns the first basis matrix that is zero or a combination of those before it. */
    OptionalInt firstDependent() {
        return gram.size() == basis.size() ? OptionalInt.empty() : OptionalInt.of(gram.size());
    }

    void requireIndependent(List<String> parameters) {
        OptionalInt dependent = firstDependent();
        if (dependent.isPresent()) {
            throw new InvalidInputException("The basis is linearly dependent: the matrix of '"
                    + parameters.get(dependent.getAsInt()) + "' is zero or a combination of those before it.");
        }
    }

    /** Pairs distinct names with their matrices, in order. */
    static Map<String, BasisMatrix> named(List<String> names, List<BasisMatrix> matrices) {
        Map<String, BasisMatrix> named = new LinkedHashMap<>();
        names.forEach(name -> named.put(name, matrices.get(named.size())));
        return Collections.unmodifiableMap(named);
    }

    /** Returns the matrices that are no combination of those before them. If all are zero, the first stays. */
    static Map<String, BasisMatrix> independent(Map<String, BasisMatrix> matrices) {
        Map<String, BasisMatrix> kept = new LinkedHashMap<>(matrices);
        while (kept.size() > 1) {
            OptionalInt dependent = new Span(List.copyOf(kept.values())).firstDependent();
            if (dependent.isEmpty()) {
                break;
            }
            kept.remove(List.copyOf(kept.keySet()).get(dependent.getAsInt()));
        }
        return kept;
    }

    List<BasisMatrix> basis() {
        return basis;
    }

    int size() {
        return size;
    }

    Optional<CladeTree> cladeTree() {
        return cladeTree;
    }

    double[] traces(double[] matrix) {
        requireSize(matrix);
        return cladeTree
                .map(tree -> tree.traces(matrix))
                .orElseGet(() -> basis.stream().mapToDouble(b -> b.dot(matrix)).toArray());
    }

    private void requireSize(double[] matrix) {
        if (matrix.length != size * size) {
            throw new InvalidInputException(
                    "The model has size " + size + ", but the matrix has " + matrix.length + " entries.");
        }
    }

    double[] combination(double[] theta) {
        if (theta.length != basis.size()) {
            throw new InvalidInputException(
                    "The model has " + basis.size() + " parameters, but " + theta.length + " values were given.");
        }
        return cladeTree.map(tree -> tree.combination(theta)).orElseGet(() -> combination(basis, theta));
    }

    /** Returns Σ θ_a B_a, matrix by matrix. */
    static double[] combination(List<BasisMatrix> matrices, double[] theta) {
        double[] sum = new double[matrices.get(0).size() * matrices.get(0).size()];
        for (int a = 0; a < theta.length; a++) {
            matrices.get(a).addTo(sum, theta[a]);
        }
        return sum;
    }

    double[] project(double[] matrix) {
        requireSize(matrix);
        double[] theta = solveNormalEquations(matrix);
        double[] residual = combination(theta);
        Arrays.setAll(residual, i -> matrix[i] - residual[i]);
        double[] correction = solveNormalEquations(residual);
        Arrays.setAll(theta, a -> theta[a] + correction[a]);
        return theta;
    }

    boolean contains(BasisMatrix matrix) {
        ComplexVector dense = ComplexVector.ofReal(matrix.toArray());
        return dense.distance(ComplexVector.ofReal(combination(project(dense.realParts())))) <= OUTSIDE * dense.norm();
    }

    private double[] solveNormalEquations(double[] matrix) {
        double[] products = traces(matrix);
        Arrays.setAll(products, a -> products[a] / norms[a]);
        double[] theta = gram.solve(products);
        Arrays.setAll(theta, a -> theta[a] / norms[a]);
        return theta;
    }
}
