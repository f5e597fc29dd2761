package org.lincov.solver.homotopy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.lincov.api.ComplexVector;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.Slice;
import org.lincov.api.track.Waypoint;
import org.lincov.solver.homotopy.kernel.PreciseKernel;

/**
 * Draws a solution first and its data second: for N orthogonal to the model, θ solves the primal equations at S = Σ +
 * ΣNΣ and the dual ones at W = Σ⁻¹ + N.
 */
final class StartPairs {
    private StartPairs() {}

    /** Returns the path from a random pair to a waypoint. */
    static PathStart toward(Waypoint target, Family family, Random random) {
        Frame frame = family.frame();
        int n = frame.size();
        Optional<Slice> slice = family.system().slice();
        ComplexVector free = Vectors.random(frame.dimension(), random);
        ComplexVector theta = slice.map(border -> onto(border.normal(), free)).orElse(free);
        ComplexVector sigma = frame.sigma(theta);
        ComplexVector noise = Vectors.randomSymmetric(n, random);
        ComplexVector normal = Vectors.add(noise, -1, frame.sigma(frame.coordinates(noise)));
        ComplexVector data = family.isPrimal()
                ? Vectors.add(sigma, 1, Vectors.sandwich(sigma, normal, n))
                : Vectors.add(new PreciseKernel().inverse(sigma, n), 1, normal);
        double size = Math.sqrt(n) / data.norm();
        data = Vectors.scale(data, size, 0);
        ComplexVector point = family.rescale(theta, size, 0);
        if (slice.isPresent()) {
            ComplexVector lambda = Vectors.random(1, random);
            data = Vectors.add(data, -1, Vectors.scale(slice.get().direction(), lambda.re(0), lambda.im(0)));
            point = Vectors.join(List.of(point, lambda));
        }
        return PathStart.of(point, Waypoint.of(data), target);
    }

    /** Returns the nearest point with a · θ = 0. */
    private static ComplexVector onto(ComplexVector normal, ComplexVector theta) {
        ComplexVector excess = Vectors.dot(normal, theta);
        ComplexVector along = Vectors.scale(normal.conjugate(), excess.re(0), excess.im(0));
        return Vectors.add(theta, -1 / (normal.norm() * normal.norm()), along);
    }
}
