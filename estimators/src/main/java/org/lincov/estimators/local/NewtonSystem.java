package org.lincov.estimators.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lincov.api.Cholesky;
import org.lincov.estimators.likelihood.ObjectivePoint;
import org.lincov.estimators.math.Dense;

/** The factored curvature at a point, or the information if that is not definite, in the parameters that may move. */
final class NewtonSystem {
    private final int dimension;
    private final int[] free;
    private final Cholesky factor;

    private NewtonSystem(int dimension, int[] free, Cholesky factor) {
        this.dimension = dimension;
        this.free = free;
        this.factor = factor;
    }

    /** Under θ ≥ 0 it leaves out each parameter at 0 whose gradient or step points outward. */
    static Optional<NewtonSystem> at(ObjectivePoint point, double[] gradient, boolean nonnegative) {
        double[] theta = point.theta();
        int[] free = IntStream.range(0, theta.length)
                .filter(a -> !nonnegative || theta[a] > 0 || gradient[a] > 0)
                .toArray();
        while (true) {
            Optional<NewtonSystem> system = of(point, free);
            if (system.isEmpty() || !nonnegative) {
                return system;
            }
            double[] step = system.get().step(gradient);
            int[] stillFree = Arrays.stream(free)
                    .filter(a -> theta[a] > 0 || step[a] >= 0)
                    .toArray();
            if (stillFree.length == free.length) {
                return system;
            }
            free = stillFree;
        }
    }

    private static Optional<NewtonSystem> of(ObjectivePoint point, int[] free) {
        return Dense.cholesky(Dense.select(point.stepCurvature(), free))
                .or(() -> Dense.cholesky(Dense.select(point.information(), free)))
                .map(factor -> new NewtonSystem(point.theta().length, free, factor));
    }

    boolean movesAll() {
        return free.length == dimension;
    }

    double[] step(double[] gradient) {
        double[] part =
                factor.solve(Arrays.stream(free).mapToDouble(a -> gradient[a]).toArray());
        double[] step = new double[dimension];
        IntStream.range(0, free.length).forEach(i -> step[free[i]] = part[i]);
        return step;
    }

    /** Returns the squared Newton decrement. */
    double decrement(double[] gradient) {
        return Dense.dot(gradient, step(gradient));
    }
}
