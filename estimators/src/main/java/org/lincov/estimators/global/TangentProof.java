package org.lincov.estimators.global;

import java.util.Arrays;
import org.lincov.api.Context;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.likelihood.SampleLikelihood;

/**
 * Proves, at the cost of one eigendecomposition, that a critical point Σ̂ is the global maximum.
 *
 * <p>Let g(μ) = log μ + 1/μ − 1, let μ_i be the eigenvalues of S⁻¹Σ̂, and D = Σ g(μ_i), which is a constant minus the
 * objective. Put a = max(1, max μ_i), and let b ≥ 1 solve g(b) = D. Suppose a ≤ 2 and g(a) + g′(a)(b − a) ≤ D. Let φ be
 * g up to a and its tangent beyond. Then Σ φ(μ_i) is convex in Σ and has D's value and gradient at Σ̂, so Σ̂ minimises
 * it. A better Σ would have every μ_i below b, where φ ≤ g, which is a contradiction. The same holds under θ ≥ 0 at a
 * Karush-Kuhn-Tucker point. The test is sufficient only, and seldom passes for a small sample or a badly fitting model.
 */
public final class TangentProof implements Proof {
    /** Room for rounding and for what is left of the gradient, on the scale of μ and D. */
    private static final double MARGIN = 1e-5;
    /** g is convex up to here. */
    private static final double INFLECTION = 2;

    /** The tangent's slope is at least about the margin, so the test fails for every D above 15. */
    private static final double HOPELESS_DIVERGENCE = 20;

    @Override
    public Verdict attempt(Candidates candidates) {
        boolean proved = candidates
                .bestIfProvable()
                .filter(point -> holds(candidates.likelihood, point, candidates.context))
                .isPresent();
        return proved ? Verdict.proved(Argument.TANGENT) : Verdict.declined(failure(candidates));
    }

    /** Returns why a proof by convexity fails. */
    static String failure(Candidates candidates) {
        return candidates.likelihood.isBounded()
                ? "the data is too far from the model for the convexity proofs"
                : "the convexity proofs need an invertible sample covariance";
    }

    /** Tests a critical point, or a Karush-Kuhn-Tucker point, of the likelihood of an invertible S. */
    public static boolean holds(SampleLikelihood likelihood, ObjectivePoint point, Context context) {
        return likelihood.divergence(point) < HOPELESS_DIVERGENCE
                && likelihood
                        .relativeEigenvalues(point, context)
                        .filter(TangentProof::holds)
                        .isPresent();
    }

    /** @param reciprocals the numbers 1/μ_i */
    static boolean holds(double[] reciprocals) {
        double smallest = Arrays.stream(reciprocals).min().orElseThrow();
        double a = Math.max(1, 1 / smallest) + MARGIN;
        if (!(smallest > 0 && a < INFLECTION)) {
            return false;
        }
        double divergence = Arrays.stream(reciprocals).map(r -> g(1 / r)).sum() + MARGIN;
        if (divergence < g(INFLECTION)) {
            return true;
        }
        // The tangent reaches the height D at this μ; the condition says that g has reached it by then.
        double slope = (a - 1) / (a * a);
        return g(a + (divergence - 2 * MARGIN - g(a)) / slope) >= divergence;
    }

    private static double g(double mu) {
        return Math.log(mu) + 1 / mu - 1;
    }
}
