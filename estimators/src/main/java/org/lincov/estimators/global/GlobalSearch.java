package org.lincov.estimators.global;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lincov.api.Context;
import org.lincov.api.NoEstimateException;
import org.lincov.api.fit.FitRequest;
import org.lincov.api.fit.Method;
import org.lincov.estimators.local.ManyStarts;

/** Simplifies a model, finds the MLE of what is left, and asks proofs in order of their cost until one succeeds. */
public final class GlobalSearch {
    static final String NOT_CONVERGED = "a local search that did not converge reached a higher likelihood";

    private GlobalSearch() {}

    /** Returns the maxima, or says with a {@link NoEstimateException} that none exists or none was reached. */
    public static Maximisation maximise(FitRequest request, Context context) {
        // Whoever asks for homotopy wants the critical points of the model as it stands.
        boolean simplify = request.method() != Method.HOMOTOPY;
        IndependentBlocks blocks = new IndependentBlocks(request.model());
        if (simplify && blocks.count() > 1) {
            return blocks.fit(request, block -> maximise(block, context));
        }
        Candidates candidates = new Candidates(request, context);
        // This runs even if homotopy is asked for, since a formula can show that there is no maximum.
        if (new ClosedFormProof().attempt(candidates).isProved()) {
            return candidates.result(Argument.CLOSED_FORM);
        }
        return Optional.of(request)
                .filter(any -> simplify)
                .flatMap(UniversalVariables::of)
                .map(universal -> universal.fit(rest -> maximise(rest, context)))
                .orElseGet(() -> search(candidates));
    }

    /** Searches in three rounds of growing cost. After each it asks the proofs that are worth their cost by then. */
    static Maximisation search(Candidates candidates) {
        FitRequest request = candidates.request;
        Proof tangent = new TangentProof();
        Proof moments = new MomentProof();
        Proof enumeration = request.method() == Method.LOCAL
                ? any -> Proof.Verdict.declined("the method local leaves out homotopy")
                : request.nonnegative() ? FaceSearch::prove : new HomotopyProof();
        boolean enumerateFirst = request.method() == Method.HOMOTOPY;
        int starts = ManyStarts.count(candidates.likelihood.algebra());
        // Some come before the moment proof, which says nothing of lower maxima.
        int early = ManyStarts.quickCount(candidates.likelihood.algebra());
        List<Round> rounds = List.of(
                new Round(candidates::climbFromDualEstimate, List.of(enumerateFirst ? enumeration : tangent)),
                new Round(
                        () -> candidates.climbFromRandomStarts(0, early),
                        enumerateFirst
                                ? List.of(tangent, moments, ConeProof::prove)
                                : List.of(moments, enumeration, ConeProof::prove)),
                new Round(() -> candidates.climbFromRandomStarts(early, starts), List.of(tangent, moments)));
        Set<String> reasons = new LinkedHashSet<>();
        for (Round round : rounds) {
            round.search.run();
            for (Proof proof : round.proofs) {
                Proof.Verdict verdict = proof.attempt(candidates);
                if (verdict.isProved() && !candidates.found.isBeatenBy(0)) {
                    return candidates.result(verdict.argument());
                }
                reasons.add(verdict.isProved() ? NOT_CONVERGED : verdict.reason());
            }
        }
        reasons.remove("");
        return UnprovedMaximum.explain(candidates, reasons);
    }

    private record Round(Runnable search, List<Proof> proofs) {}
}
