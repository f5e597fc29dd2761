package org.lincov.api.fit;

import java.util.Optional;
import org.lincov.api.SymmetricMatrix;

/** An objective and its derivatives at one θ. Outside the cone the objective uses log |det Σ|. */
public final class Evaluation {
    private final double value;
    private final double[] gradient;
    private final SymmetricMatrix hessian;
    private final boolean positiveDefinite;
    private final Optional<CriticalPoint.Kind> kind;

    private Evaluation(
            double value,
            double[] gradient,
            SymmetricMatrix hessian,
            boolean positiveDefinite,
            Optional<CriticalPoint.Kind> kind) {
        this.value = value;
        this.gradient = gradient.clone();
        this.hessian = hessian;
        this.positiveDefinite = positiveDefinite;
        this.kind = kind;
    }

    /** Returns the evaluation of a point that is not critical, with each part as its accessor describes it. */
    public static Evaluation of(double value, double[] gradient, SymmetricMatrix hessian, boolean positiveDefinite) {
        return new Evaluation(value, gradient, hessian, positiveDefinite, Optional.empty());
    }

    /** Returns a copy for a critical point of this kind. */
    public Evaluation withKind(CriticalPoint.Kind criticalKind) {
        return new Evaluation(value, gradient, hessian, positiveDefinite, Optional.of(criticalKind));
    }

    /** Returns the objective. */
    public double value() {
        return value;
    }

    /** Returns the first derivatives in θ. */
    public double[] gradient() {
        return gradient.clone();
    }

    /** Returns the second derivatives in θ; they are negative definite at a regular local maximum. */
    public SymmetricMatrix hessian() {
        return hessian;
    }

    /** Tells whether Σ is positive definite. */
    public boolean isPositiveDefinite() {
        return positiveDefinite;
    }

    /** Returns the kind of critical point, never the global maximum; empty if the gradient does not vanish. */
    public Optional<CriticalPoint.Kind> kind() {
        return kind;
    }
}
