package org.lincov.estimators.global;

import java.util.Optional;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.local.DistinctPoints;
import org.lincov.estimators.moments.MomentCriterion;

/** Applies {@link MomentCriterion} to the best candidate. It keeps its last failure, which it need not repeat. */
final class MomentProof implements Proof {
    private Optional<ObjectivePoint> tried = Optional.empty();

    @Override
    public Verdict attempt(Candidates candidates) {
        Optional<ObjectivePoint> best = candidates.bestIfProvable();
        boolean proved = best.isPresent()
                && tried.filter(earlier -> DistinctPoints.isSame(earlier, best.get()))
                        .isEmpty()
                && MomentCriterion.passes(
                        candidates.likelihood, best.get(), candidates.request.nonnegative(), candidates.context);
        tried = best;
        return proved ? Verdict.proved(Argument.MOMENTS) : Verdict.declined(TangentProof.failure(candidates));
    }
}
