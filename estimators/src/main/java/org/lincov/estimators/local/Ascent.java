package org.lincov.estimators.local;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lincov.api.Context;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.math.Dense;

/**
 * Climbs to a local maximum by damped Newton steps, with Fisher scoring where the Hessian is not negative definite.
 *
 * <p>Under θ ≥ 0, a parameter at 0 stays there while the gradient or the step points outward, and a step is clipped at
 * 0. The ascent fails where Σ has a condition number beyond about 1e8.
 *
 * @param point where the ascent ended
 * @param converged whether that is a critical point, or under θ ≥ 0 a Karush-Kuhn-Tucker point
 */
public record Ascent(ObjectivePoint point, boolean converged) {
    /** The squared Newton decrement that ends the ascent; the objective is within this of its limit. */
    private static final double CONVERGED = 1e-22;
    /** Below this squared decrement, rounding may stop further progress, and the objective cannot judge a step. */
    private static final double NEARLY_CONVERGED = 1e-11;

    /** A step with a smaller squared decrement changes the curvature by little. */
    private static final double SHORT_STEP = 1e-6;

    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 40;
    /** The share of its predicted gain that a step must achieve (Armijo). */
    private static final double SUFFICIENT_GAIN = 1e-4;

    public static Ascent from(ObjectivePoint start, boolean nonnegative, Context context) {
        return until(CONVERGED, start, nonnegative, context);
    }

    /** Returns the end if it is a critical point, and nothing otherwise. */
    public List<ObjectivePoint> criticalPoints() {
        return converged ? List.of(point) : List.of();
    }

    /** Climbs until the squared Newton decrement is below {@code target}. */
    public static Ascent until(double target, ObjectivePoint start, boolean nonnegative, Context context) {
        ObjectivePoint point = start;
        double previous = Double.POSITIVE_INFINITY;
        Optional<NewtonSystem> system = Optional.empty();
        for (int steps = 0; steps < MOST_STEPS && !context.shouldStop(); steps++) {
            double[] gradient = point.gradient();
            // After a short step the old factor measures the gradient as well as a new one, which is costly.
            if (previous < SHORT_STEP
                    && system.orElseThrow().movesAll()
                    && system.get().decrement(gradient) < target) {
                return new Ascent(point, true);
            }
            system = NewtonSystem.at(point, gradient, nonnegative);
            if (system.isEmpty()) {
                break;
            }
            double[] direction = system.get().step(gradient);
            double decrement = Dense.dot(gradient, direction);
            boolean near = decrement < NEARLY_CONVERGED;
            if (decrement < target || (near && decrement > previous / 2)) {
                return new Ascent(point, true);
            }
            Optional<ObjectivePoint> next = step(point, direction, decrement, nonnegative);
            if (next.isEmpty()) {
                return new Ascent(point, near);
            }
            point = next.get();
            previous = decrement;
        }
        return new Ascent(point, false);
    }

    private static Optional<ObjectivePoint> step(
            ObjectivePoint point, double[] direction, double decrement, boolean nonnegative) {
        double[] theta = point.theta();
        // Always try the step that ends exactly on the nearest bound. Halving alone would approach that bound
        // in ever smaller steps, and never set the parameter to 0.
        double firstBound = IntStream.range(0, nonnegative ? theta.length : 0)
                .filter(a -> direction[a] < 0)
                .mapToDouble(a -> -theta[a] / direction[a])
                .min()
                .orElse(0);
        double length = 1;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double gain = length * decrement;
            boolean unclipped = length <= firstBound || firstBound == 0;
            Optional<ObjectivePoint> next = point.objective()
                    .atDefinite(moved(theta, direction, length, nonnegative))
                    .filter(trial -> trial.value() >= point.value() + SUFFICIENT_GAIN * gain
                            || (unclipped
                                    && gain < NEARLY_CONVERGED
                                    && (decrement < NEARLY_CONVERGED || firstBound > 0)));
            if (next.isPresent()) {
                return next;
            }
            boolean lastTry = halvings == MOST_HALVINGS - 2;
            length = length > firstBound && (length / 2 < firstBound || lastTry) ? firstBound : length / 2;
        }
        return Optional.empty();
    }

    private static double[] moved(double[] theta, double[] direction, double length, boolean nonnegative) {
        double[] next = new double[theta.length];
        for (int a = 0; a < next.length; a++) {
            boolean clipped = nonnegative && direction[a] < 0 && length >= -theta[a] / direction[a];
            next[a] = clipped ? 0 : theta[a] + length * direction[a];
        }
        return next;
    }
}
