package org.lincov.examples.ode;

import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.track.PathEnd;
import org.lincov.api.track.TrackRequest;
import org.lincov.api.track.Tracker;
import org.osgi.service.component.annotations.Component;

/** Integrates each path's differential equation, and ends with Newton's method. It is slow, and easy to check. */
@Component
public final class OdeTracker implements Tracker {
    private static final double RELATIVE_TOLERANCE = 1e-9;
    private static final double SMALLEST_STEP = 1e-12;
    private static final int MOST_EVALUATIONS = 20_000;
    private static final int NEWTON_STEPS = 3;

    /** If Newton's method moves the end further than this, relatively, the integration has left its path. */
    private static final double LARGEST_DRIFT = 1e-4;

    @Override
    public String id() {
        return "ode";
    }

    @Override
    public String description() {
        return "Dormand-Prince integration of each path, as an independent check";
    }

    @Override
    public List<PathEnd> track(TrackRequest request, Context context) {
        return request.paths().stream()
                .map(path -> context.shouldStop()
                        ? PathEnd.stopped(path.point(), 0)
                        : follow(new PathEquation(request, path), path.point()))
                .toList();
    }

    private static PathEnd follow(PathEquation equation, ComplexVector start) {
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(SMALLEST_STEP, 1, RELATIVE_TOLERANCE * start.norm(), RELATIVE_TOLERANCE);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        try {
            ComplexVector rough = ComplexVector.ofParts(integrator
                    .integrate(equation, new ODEState(0, start.toParts()), 1)
                    .getPrimaryState());
            ComplexVector end = rough;
            double error = 0;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                ComplexVector next = equation.newtonStepAtEnd(end);
                error = next.distance(end) / next.norm();
                end = next;
            }
            return end.distance(rough) < LARGEST_DRIFT * end.norm()
                    ? PathEnd.reached(end, error, integrator.getEvaluations())
                    : PathEnd.stalled(rough, integrator.getEvaluations());
        } catch (MathRuntimeException e) {
            return PathEnd.stalled(start, integrator.getEvaluations());
        }
    }
}
