package org.lincov.models.trees;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;

/**
 * The dual MLE of a binary tree (Sturmfels, Timme and Zwiernik, Theorem 7.3).
 *
 * <p>Let w(A, B) be the sum of W = S⁻¹ over A × B. For a clade u with the children A and B, the estimate's inverse has
 * K(A, B) = w(A, B) p_A p_Bᵀ, where the weights p_u are w(A, u)/w(u, u) p_A followed by w(B, u)/w(u, u) p_B, and 1 for
 * a leaf; its diagonal is that of W. Matrices are in the order of the leaves, so a clade is a range of rows.
 */
final class BinaryTreeDual {
    private BinaryTreeDual() {}

    /** @param columns the variable of each leaf */
    static Optional<SymmetricMatrix> estimate(Tree tree, int[] columns, Sample sample) {
        int n = columns.length;
        SymmetricMatrix covariance = sample.covariance();
        return SymmetricMatrix.of(n, (i, j) -> covariance.get(columns[i], columns[j]))
                .inverse()
                .flatMap(w -> concentration(tree, w).inverse())
                .map(sigma -> {
                    int[] leaves = new int[n];
                    IntStream.range(0, n).forEach(leaf -> leaves[columns[leaf]] = leaf);
                    return SymmetricMatrix.of(n, (i, j) -> sigma.get(leaves[i], leaves[j]));
                });
    }

    private static SymmetricMatrix concentration(Tree tree, SymmetricMatrix w) {
        int n = w.size();
        double[][] k = w.toRows();
        double[] weights = new double[n];
        Arrays.fill(weights, 1);
        // For the largest clade so far that starts at each leaf: its end, and w of it with itself.
        int[] ends = IntStream.rangeClosed(1, n).toArray();
        double[] totals = IntStream.range(0, n).mapToDouble(i -> w.get(i, i)).toArray();
        for (Tree.Clade clade : tree.clades()) {
            int first = clade.first();
            int split = ends[first];
            double between = 0;
            for (int i = first; i < split; i++) {
                for (int j = split; j < clade.end(); j++) {
                    between += w.get(i, j);
                }
            }
            for (int i = first; i < split; i++) {
                for (int j = split; j < clade.end(); j++) {
                    k[i][j] = between * weights[i] * weights[j];
                }
            }
            double total = totals[first] + 2 * between + totals[split];
            for (int i = first; i < clade.end(); i++) {
                weights[i] *= (totals[i < split ? first : split] + between) / total;
            }
            totals[first] = total;
            ends[first] = clade.end();
        }
        return SymmetricMatrix.of(n, (i, j) -> k[i][j]);
    }
}
