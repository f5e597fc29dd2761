package org.lincov.solver.homotopy.certify;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Krawczyk's test. For a box X round x and any matrix Y, if |Y F(x)| + |I − Y F′(X)| r is below the radii r of X, then
 * x ↦ x − Y F(x) contracts X into itself, so X holds exactly one solution, and that is regular.
 *
 * <p>It fails at a singular solution, and where F′ has a condition number beyond about 1e14.
 */
final class Krawczyk {
    private static final int ATTEMPTS = 3;
    private static final double INFLATION = 2;
    /** The radius of the first box, relative to the largest unknown. It suits all well-conditioned solutions. */
    private static final double FIRST_RADIUS = 1e-22;

    private Krawczyk() {}

    /** Returns a box round the point that is proved to hold exactly one solution. Gives up when told to stop. */
    static Optional<IntervalMatrix> enclose(IntervalSystem equations, IntervalMatrix point, BooleanSupplier stop) {
        if (stop.getAsBoolean()) {
            return Optional.empty();
        }
        // F′ is costly. Taking it on a guessed box gives Y from its centres, and mostly the proof as well.
        double[] guess = new double[point.rows];
        Arrays.fill(guess, FIRST_RADIUS * Arrays.stream(point.bounds()).max().orElseThrow());
        IntervalMatrix jacobian = equations.jacobian(point.withRadii(guess));
        IntervalMatrix preconditioner = jacobian.approximateInverse(stop);
        if (stop.getAsBoolean()) {
            return Optional.empty();
        }
        IntervalMatrix step = preconditioner.times(equations.value(point));
        double[] image = step.bounds();
        if (isBelow(image, guess) && isBelow(image(step, preconditioner, jacobian, guess, stop), guess)) {
            return Optional.of(point.withRadii(guess));
        }
        for (int attempt = 0; attempt < ATTEMPTS && !stop.getAsBoolean(); attempt++) {
            double[] radii =
                    Arrays.stream(image).map(radius -> INFLATION * radius).toArray();
            IntervalMatrix box = point.withRadii(radii);
            image = image(step, preconditioner, equations.jacobian(box), radii, stop);
            if (isBelow(image, radii)) {
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }

    /** Returns bounds on |Y F(x)| + |I − Y F′(X)| r. */
    private static double[] image(
            IntervalMatrix step,
            IntervalMatrix preconditioner,
            IntervalMatrix jacobian,
            double[] radii,
            BooleanSupplier stop) {
        // The product is taken transposed, so that the sparse factor stands on the left.
        IntervalMatrix contraction = IntervalMatrix.identity(radii.length)
                .plus(-1, jacobian.transposed().times(preconditioner.transposed(), stop))
                .transposed();
        return step.plus(
                        1,
                        contraction.times(IntervalMatrix.zero(radii.length, 1).withRadii(radii)))
                .bounds();
    }

    /** NaN is below nothing. */
    private static boolean isBelow(double[] bounds, double[] radii) {
        return IntStream.range(0, radii.length).allMatch(i -> bounds[i] < radii[i]);
    }
}
