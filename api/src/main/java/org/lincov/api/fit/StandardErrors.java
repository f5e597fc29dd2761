package org.lincov.api.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.CladeTree;
import org.lincov.api.model.LinearModel;

/**
 * The standard errors of the entries of Σ. Their squares are the sums of Σ(d)² over the directions d in which θ varies.
 *
 * <p>Entry by entry that takes mn² steps. It takes m² where each entry follows one number: the depth of a clade in a
 * tree, or one parameter if no two basis matrices share an entry.
 */
final class StandardErrors {
    private StandardErrors() {}

    static SymmetricMatrix ofSigma(LinearModel model, double[][] directions, double[] ofTheta) {
        int n = model.size();
        int m = model.dimension();
        double[] signed;
        if (model.cladeTree().isPresent()) {
            CladeTree tree = model.cladeTree().get();
            // An entry has the standard error of a depth. The differences of these are edges that add up to them again.
            signed = model.combination(edges(tree, norms(directions, step -> depths(tree, step), m)));
        } else if (areDisjoint(model)) {
            signed = model.combination(ofTheta);
        } else {
            signed = norms(directions, model::combination, n * n);
        }
        return SymmetricMatrix.of(n, (i, j) -> Math.abs(signed[i * n + j]));
    }

    /** Returns for each result of a linear map the root of its sum of squares over the directions. */
    static double[] norms(double[][] directions, UnaryOperator<double[]> map, int results) {
        double[] squares = new double[results];
        for (double[] step : directions) {
            double[] change = map.apply(step);
            for (int i = 0; i < results; i++) {
                squares[i] += change[i] * change[i];
            }
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    /** Returns for each clade the sum of the edges from a root down to it. */
    private static double[] depths(CladeTree tree, double[] edges) {
        double[] depths = new double[edges.length];
        for (int a : tree.parentsFirst()) {
            depths[a] = edges[a] + ofParent(tree, a, depths);
        }
        return depths;
    }

    private static double[] edges(CladeTree tree, double[] depths) {
        double[] edges = new double[depths.length];
        Arrays.setAll(edges, a -> depths[a] - ofParent(tree, a, depths));
        return edges;
    }

    private static double ofParent(CladeTree tree, int clade, double[] depths) {
        return tree.parent(clade) == CladeTree.NONE ? 0 : depths[tree.parent(clade)];
    }

    private static boolean areDisjoint(LinearModel model) {
        BitSet taken = new BitSet();
        for (BasisMatrix matrix : model.basis()) {
            for (int e = 0; e < matrix.entryCount(); e++) {
                int cell = matrix.row(e) * model.size() + matrix.column(e);
                if (taken.get(cell)) {
                    return false;
                }
                taken.set(cell);
            }
        }
        return true;
    }
}
