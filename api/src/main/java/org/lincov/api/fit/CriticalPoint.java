package org.lincov.api.fit;

import org.lincov.api.solve.Solution;

/** A real critical point, with its place in the landscape of its objective. */
public final class CriticalPoint {
    /** The kinds of critical point, by the signs of the Hessian's eigenvalues. */
    public enum Kind {
        /** The best positive definite point, where there is a guarantee that no better one exists. */
        GLOBAL_MAXIMUM,
        /** All eigenvalues are negative. */
        LOCAL_MAXIMUM,
        /** There are eigenvalues of both signs. */
        SADDLE,
        /** All eigenvalues are positive. */
        LOCAL_MINIMUM,
        /** An eigenvalue is zero, or too small to tell its sign. */
        DEGENERATE
    }

    private final Solution solution;
    private final Estimate estimate;
    private final double value;
    private final boolean positiveDefinite;
    private final Kind kind;

    private CriticalPoint(Solution solution, Estimate estimate, double value, boolean positiveDefinite, Kind kind) {
        this.solution = solution;
        this.estimate = estimate;
        this.value = value;
        this.positiveDefinite = positiveDefinite;
        this.kind = kind;
    }

    /** Returns the critical point with these parts, each as its accessor describes it. */
    public static CriticalPoint of(
            Solution solution, Estimate estimate, double value, boolean positiveDefinite, Kind kind) {
        return new CriticalPoint(solution, estimate, value, positiveDefinite, kind);
    }

    /** Returns a copy of another kind. */
    public CriticalPoint withKind(Kind newKind) {
        return new CriticalPoint(solution, estimate, value, positiveDefinite, newKind);
    }

    /** Returns what the solver knows of the point: its multiplicity and its certificate. */
    public Solution solution() {
        return solution;
    }

    /** Returns θ, Σ and the primal objective. */
    public Estimate estimate() {
        return estimate;
    }

    /** Returns the value of the objective, primal or dual, that is critical here, with log |det Σ| outside the cone. */
    public double value() {
        return value;
    }

    /** Tells whether Σ is positive definite. */
    public boolean isPositiveDefinite() {
        return positiveDefinite;
    }

    /** Returns the kind. */
    public Kind kind() {
        return kind;
    }
}
