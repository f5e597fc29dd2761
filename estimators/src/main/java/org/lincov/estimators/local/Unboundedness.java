package org.lincov.estimators.local;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.lincov.api.Context;
import org.lincov.api.NoEstimateException;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.likelihood.Objective;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.math.Dense;
import org.lincov.estimators.math.Singularity;

/**
 * Looks for a way along which the likelihood of a singular sample grows without bound.
 *
 * <p>That happens when the model has singular members that vanish on a null vector v of S and on little else. For a few
 * choices of v the search starts near such a member, if there is one, and watches whether the ascent runs on into the
 * boundary. Finding none is no proof that a maximum exists. Only for trees with θ ≥ 0 is the answer exact.
 */
public final class Unboundedness {
    /** A start has this share of the usual variance left along v. */
    private static final double SQUEEZE = 1e-4;
    /** An ascent that has not converged at this condition number of Σ, on the data's scale, is running away. */
    private static final double RUNAWAY_CONDITION = 1e6;

    /** It must then have less than this share of its smallest variances in S; at a maximum it has about all. */
    private static final double UNSUPPORTED = 0.1;

    private static final int VECTORS_OF_EACH_KIND = 3;

    private Unboundedness() {}

    /** Returns the ascents from the suspect directions, as a lazy stream. */
    public static Stream<Ascent> probe(Objective primal, Sample sample, boolean nonnegative, Context context) {
        SymmetricMatrix s = sample.covariance();
        List<double[]> basis = Singularity.nullVectors(s);
        Random random = new Random(context.seed());
        Stream<double[]> mixtures = Stream.generate(() -> mixture(basis, s.size(), random));
        return Stream.of(Singularity.simpleNullVectors(s).stream(), basis.stream(), mixtures.limit(basis.size()))
                .flatMap(vectors -> vectors.limit(VECTORS_OF_EACH_KIND))
                .takeWhile(vector -> !context.shouldStop())
                .flatMap(vector -> Starts.toward(primal, squeezed(sample, vector), nonnegative, context).stream())
                .map(start -> Ascent.from(start, nonnegative, context));
    }

    /**
     * Refuses to go on if an ascent that did not converge ended where Σ vanishes along a null vector of S.
     *
     * @throws NoEstimateException if it did
     */
    public static void requireBounded(ObjectivePoint end, Sample sample) {
        DMatrixRMaj variances = Starts.variances(sample);
        double condition = Dense.dot(end.sigma().inverse().data, variances.data);
        // tr(KDKS)/tr(KD) is the mean of uᵀSu/uᵀΣu over the directions u in which Σ is smallest.
        double support = Dense.dot(
                        Dense.congruence(end.sigma().inverse(), variances).data,
                        sample.covariance().toArray())
                / condition;
        if (condition > RUNAWAY_CONDITION && support < UNSUPPORTED) {
            throw error(sample);
        }
    }

    /**
     * Tells whether the model is a tree whose likelihood is bounded under θ ≥ 0. It is unbounded exactly if some
     * singular member has its whole null space in that of S. Such a member has a path of zero edges from a leaf to
     * another or to the root, so S would have a null vector e_i − e_j or e_i.
     */
    public static boolean isBoundedTree(LinearModel model, Sample sample) {
        return model.cladeTree().isPresent()
                && Singularity.simpleNullVectors(sample.covariance()).isEmpty();
    }

    /**
     * Tells whether the model is a tree whose likelihood is unbounded under θ ≥ 0. If every leaf has its own edge and
     * there is one root, setting the edges of one such path to zero leaves just that null vector.
     */
    public static boolean isUnboundedTree(LinearModel model, Sample sample) {
        return model.cladeTree().isPresent()
                && model.basis().stream()
                                .filter(clade -> clade.entryCount() == 1)
                                .count()
                        == model.size()
                && model.basis().stream().anyMatch(clade -> clade.support().length == model.size())
                && !isBoundedTree(model, sample);
    }

    public static NoEstimateException error(Sample sample) {
        return new NoEstimateException(
                "No estimate exists: the likelihood is unbounded in this model, because " + Singularity.cause(sample));
    }

    private static double[] mixture(List<double[]> basis, int n, Random random) {
        double[] sum = new double[n];
        for (double[] vector : basis) {
            double weight = random.nextGaussian();
            Arrays.setAll(sum, i -> sum[i] + weight * vector[i]);
        }
        return sum;
    }

    /** Returns D − (1 − ε) Dv(Dv)ᵀ / vᵀDv, where D holds the variances. */
    private static DMatrixRMaj squeezed(Sample sample, double[] vector) {
        DMatrixRMaj variances = Starts.variances(sample);
        DMatrixRMaj image = Dense.multiply(variances, DMatrixRMaj.wrap(vector.length, 1, vector));
        double weight = (1 - SQUEEZE) / Dense.dot(image.data, vector);
        return Dense.add(1, variances, -weight, Dense.multiply(image, Dense.transpose(image)));
    }
}
