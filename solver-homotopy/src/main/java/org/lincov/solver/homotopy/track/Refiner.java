package org.lincov.solver.homotopy.track;

import java.util.List;
import java.util.Optional;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.track.PathEnd;
import org.lincov.api.track.TrackRequest;
import org.lincov.api.track.Waypoint;
import org.lincov.solver.homotopy.kernel.DoubleDoubleKernel;
import org.lincov.solver.homotopy.kernel.KernelWarmUp;

/**
 * Newton's method in double-double arithmetic with pivoting, at one waypoint. One instance is one thread's workspace.
 *
 * <p>It allows too few steps for the linear convergence at a multiple root, so success also shows a regular solution.
 * Arrays are in the layout of {@link DoubleDoubleKernel}.
 */
public final class Refiner {
    private static final int MOST_STEPS = 9;
    /** A relative correction below this leaves a double right to its last digit or two. */
    private static final double CONVERGED = 1e-15;

    private static final KernelWarmUp KERNELS = KernelWarmUp.ofDoubleDouble();

    private final DoubleDoubleKernel kernel = new DoubleDoubleKernel();
    private final TrackRequest system;
    private final BasisMaps maps;
    private final LaneEquations equations;
    private final LanePoint point;

    /** Works on the equations of the request, whose paths are not used. */
    public Refiner(TrackRequest system, BasisMaps fixed, Waypoint waypoint) {
        boolean shifted = waypoint.basisShift().isPresent();
        this.system = system;
        maps = shifted ? BasisMaps.unsplit(system) : fixed;
        equations = new LaneEquations(kernel, maps, system, shifted);
        point = equations.newPoint();
        equations.segments.load(0, waypoint, waypoint);
        equations.segments.moveTo(new double[1]);
    }

    /** Follows paths in double-double arithmetic, at some twenty times the cost of double precision. */
    public static List<PathEnd> trackInDoubleDouble(TrackRequest request, BasisMaps maps, Context context) {
        KERNELS.expect(request.paths().size(), request.basis().get(0).size());
        return LaneTracker.track(KERNELS, maps, StepSettings.DOUBLE_DOUBLE, request, context);
    }

    /** Replaces the data matrix by one that is known beyond double precision. */
    public void setData(double[] data) {
        kernel.apply(maps.data, 0, data, equations.segments.data(), 0);
    }

    /** Returns the regular solution near a point, if Newton's method converges to one. */
    public Optional<ComplexVector> refine(ComplexVector theta) {
        return refine(theta, CONVERGED);
    }

    /** Like {@link #refine(ComplexVector)}, but content with relative corrections of this size. */
    public Optional<ComplexVector> refine(ComplexVector theta, double tolerance) {
        kernel.load(theta, 0, equations.unknowns, point.theta, 0);
        equations.invertSigma(point.theta, point.k);
        double[] size = new double[1];
        int convergedSteps = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            equations.correct(point, size);
            // Ask for two small steps in a row. On a curve of solutions H is singular, so the second one is large.
            convergedSteps = size[0] < tolerance ? convergedSteps + 1 : 0;
            if (convergedSteps == 2) {
                return Optional.of(kernel.read(point.theta, 0));
            }
        }
        return Optional.empty();
    }

    /** Returns θ, and λ if there is a slice, of the solution last refined. */
    public double[] theta() {
        return point.theta.clone();
    }

    /** Returns K of the solution last refined, in the block shape of the maps. */
    public double[] inverse() {
        return point.k.clone();
    }

    /**
     * Returns the Taylor coefficients of θ, of orders 0 to 2, as the data moves on along a direction from the solution
     * last refined. The solution is free to leave the slice.
     */
    public List<double[]> expand(ComplexVector direction) {
        TrackRequest unsliced = TrackRequest.of(system.likelihood(), system.basis(), List.of());
        LaneEquations free = new LaneEquations(kernel, maps, unsliced, false);
        LanePoint centre = free.newPoint();
        kernel.copy(point.theta, 0, centre.theta, 0, free.m);
        kernel.copyLane(point.k, centre.k, 0);
        kernel.copyLane(equations.data(point), free.segments.data(), 0);
        kernel.apply(maps.data, 0, kernel.broadcast(direction), free.segments.dataRate(), 0);
        free.factor(centre);
        TaylorSeries series = new TaylorSeries(free, centre, 2);
        series.expand();
        return List.of(centre.theta, series.term(1).theta, series.term(2).theta);
    }
}
