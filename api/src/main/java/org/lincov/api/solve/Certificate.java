package org.lincov.api.solve;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What interval arithmetic proves about a solution. A certificate always proves that a small box around the point
 * holds exactly one solution, and that this differs from every other certified solution for the same data.
 */
public final class Certificate {
    private final Optional<Boolean> real;
    private final Optional<Boolean> positiveDefinite;
    private final OptionalInt ascentDirections;

    private Certificate(Optional<Boolean> real, Optional<Boolean> positiveDefinite, OptionalInt ascentDirections) {
        this.real = real;
        this.positiveDefinite = positiveDefinite;
        this.ascentDirections = ascentDirections;
    }

    /** Returns a certificate of existence and distinctness alone. */
    public static Certificate distinct() {
        return new Certificate(Optional.empty(), Optional.empty(), OptionalInt.empty());
    }

    /** Returns a copy that also proves the solution real, or not real. */
    public Certificate withReal(boolean proved) {
        return new Certificate(Optional.of(proved), positiveDefinite, ascentDirections);
    }

    /** Returns a copy that also proves Σ positive definite, or not so. */
    public Certificate withPositiveDefinite(boolean proved) {
        return new Certificate(real, Optional.of(proved), ascentDirections);
    }

    /** Returns a copy that also proves the number of positive eigenvalues of the objective's Hessian. */
    public Certificate withAscentDirections(int proved) {
        return new Certificate(real, positiveDefinite, OptionalInt.of(proved));
    }

    /** Returns whether the solution is real; empty if neither was proved. */
    public Optional<Boolean> real() {
        return real;
    }

    /** Returns whether Σ is positive definite; empty if neither was proved. */
    public Optional<Boolean> positiveDefinite() {
        return positiveDefinite;
    }

    /** Returns the proved number of positive eigenvalues of the Hessian: 0 at a local maximum, m at a minimum. */
    public OptionalInt ascentDirections() {
        return ascentDirections;
    }
}
