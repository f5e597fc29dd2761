package org.lincov.solver.homotopy;

import java.util.stream.IntStream;
import org.lincov.api.ComplexVector;
import org.lincov.api.Sample;
import org.lincov.api.model.LinearModel;
import org.lincov.api.track.Waypoint;
import org.lincov.solver.homotopy.kernel.PreciseKernel;

/**
 * A sample as the end of a homotopy: its S or W, scaled so that the diagonal is near 1, and the way back.
 *
 * <p>A graph's variables are scaled one by one, and other models' all alike. The factors are powers of two, so data
 * that is exactly special stays so.
 */
final class Target {
    private final LinearModel model;
    private final Frame frame;
    private final boolean primal;
    private final double[] factors;
    private final Waypoint waypoint;

    Target(LinearModel model, Family family, Sample sample) {
        int n = model.size();
        this.model = model;
        frame = family.frame();
        primal = family.isPrimal();
        ComplexVector covariance = ComplexVector.ofReal(sample.covariance().toArray());
        ComplexVector data = primal ? covariance : new PreciseKernel().inverse(covariance, n);
        double mean = IntStream.range(0, n).mapToDouble(i -> data.re(i * n + i)).sum() / n;
        factors = new double[n];
        for (int i = 0; i < n; i++) {
            double diagonal = frame.isGraph() ? data.re(i * n + i) : mean;
            factors[i] = diagonal > 0 ? Math.scalb(1.0, -Math.getExponent(Math.sqrt(2 * diagonal))) : 1;
        }
        waypoint = Waypoint.of(scale(data, true));
    }

    Waypoint waypoint() {
        return waypoint;
    }

    /** Turns θ in the frame, for the scaled data, into the model's θ for the sample. */
    ComplexVector toModel(ComplexVector theta) {
        return Vectors.map(scale(frame.sigma(theta), !primal), sigma -> Frame.project(model, sigma));
    }

    ComplexVector fromModel(ComplexVector theta) {
        return frame.coordinates(
                scale(Vectors.map(theta, part -> model.sigma(part).toArray()), primal));
    }

    private ComplexVector scale(ComplexVector matrix, boolean multiply) {
        int n = factors.length;
        return Vectors.map(matrix, part -> {
            for (int cell = 0; cell < part.length; cell++) {
                double factor = factors[cell / n] * factors[cell % n];
                part[cell] *= multiply ? factor : 1 / factor;
            }
            return part;
        });
    }
}
