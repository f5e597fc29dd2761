package org.lincov.solver.homotopy.track;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lincov.api.Context;
import org.lincov.api.Parallel;
import org.lincov.api.track.PathEnd;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.TrackRequest;
import org.lincov.solver.homotopy.kernel.Kernel;

/**
 * One thread's predictor-corrector loop. Each lane has its own path, time and step, and takes the next path as soon as
 * it ends. An idle lane goes on computing with what it holds, and is ignored.
 */
final class LaneTracker {
    private final List<PathStart> paths;
    private final StepSettings settings;
    private final Kernel kernel;
    private final LaneEquations equations;
    private final PadePredictor predictor;
    private final LanePoint point;
    private final LanePoint trial;
    /** The last accepted θ. A stalled path reports it, since later corrections of the point may be mere noise. */
    private final LanePoint lastGood;

    private final @Nullable StepControl[] controls;
    private final int[] pathOfLane;
    private final double[] times;
    private final double[] steps;
    private final double[] firstCorrections;
    private final double[] secondCorrections;

    private LaneTracker(Kernel kernel, BasisMaps maps, StepSettings settings, TrackRequest request) {
        this.kernel = kernel;
        this.settings = settings;
        paths = request.paths();
        equations = new LaneEquations(kernel, maps, request, request.movesBasis());
        point = equations.newPoint();
        trial = equations.newPoint();
        lastGood = equations.newPoint();
        predictor = new PadePredictor(equations, point, settings.order());
        controls = new StepControl[kernel.lanes()];
        pathOfLane = new int[kernel.lanes()];
        times = new double[kernel.lanes()];
        steps = new double[kernel.lanes()];
        firstCorrections = new double[kernel.lanes()];
        secondCorrections = new double[kernel.lanes()];
    }

    /**
     * Tracks a batch on as many threads as the context allows and the batch can keep busy.
     *
     * @param kernels is asked before each path, since a faster kernel may have become ready
     * @param fixed serves if the basis does not move
     */
    static List<PathEnd> track(
            Supplier<Kernel> kernels, BasisMaps fixed, StepSettings settings, TrackRequest request, Context context) {
        BasisMaps maps = request.movesBasis() ? BasisMaps.unsplit(request) : fixed;
        int count = request.paths().size();
        PathEnd[] ends = new PathEnd[count];
        AtomicInteger next = new AtomicInteger();
        int lanes = kernels.get().lanes();
        Parallel.run((count + lanes - 1) / lanes, context, shared -> {
            while (next.get() < count && !shared.shouldStop()) {
                Kernel kernel = kernels.get();
                // Once the kernel has changed, this tracker gets no more paths, and the loop makes a new one.
                IntSupplier jobs =
                        () -> kernels.get().equals(kernel) && next.get() < count ? next.getAndIncrement() : count;
                new LaneTracker(kernel, maps, settings, request).run(jobs, ends, shared);
            }
        });
        return IntStream.range(0, count)
                .mapToObj(i -> Objects.requireNonNullElseGet(
                        ends[i], () -> PathEnd.stopped(request.paths().get(i).point(), 0)))
                .toList();
    }

    private void run(IntSupplier next, PathEnd[] ends, Context context) {
        while (!context.shouldStop() && fillLanes(next)) {
            step();
            for (int lane = 0; lane < controls.length; lane++) {
                StepControl control = controls[lane];
                PathEnd end = control == null ? null : judge(control, lane);
                if (end != null) {
                    ends[pathOfLane[lane]] = end;
                    controls[lane] = null;
                }
            }
        }
    }

    /** Gives each idle lane a path, moves all to their times, and tells whether any lane has work. */
    private boolean fillLanes(IntSupplier next) {
        boolean busy = false;
        boolean loaded = false;
        for (int lane = 0; lane < controls.length; lane++) {
            if (controls[lane] == null) {
                loaded |= load(lane, next.getAsInt());
            }
            StepControl control = controls[lane];
            times[lane] = control == null ? 0 : control.time();
            busy |= control != null;
        }
        equations.segments.moveTo(times);
        if (loaded) {
            equations.invertSigma(point.theta, trial.k);
            for (int lane = 0; lane < controls.length; lane++) {
                StepControl control = controls[lane];
                if (control != null && control.steps() == 0) {
                    kernel.copyLane(trial.k, point.k, lane);
                }
            }
        }
        return busy;
    }

    private boolean load(int lane, int index) {
        if (index >= paths.size()) {
            return false;
        }
        PathStart path = paths.get(index);
        kernel.load(path.point(), 0, equations.unknowns, point.theta, lane);
        kernel.copyLane(point.theta, lastGood.theta, lane);
        equations.segments.load(lane, path.from(), path.to());
        controls[lane] = new StepControl(settings);
        pathOfLane[lane] = index;
        return true;
    }

    private void step() {
        // Either way H is factored at the point, which the predictor needs.
        if (settings.correctsStart()) {
            equations.correct(point, firstCorrections);
        } else {
            equations.factor(point);
        }
        predictor.expand();
        for (int lane = 0; lane < controls.length; lane++) {
            StepControl control = controls[lane];
            if (control == null) {
                steps[lane] = 0;
            } else {
                // A large correction here means that the point is no solution, and NaN ends the path.
                boolean onPath = !settings.correctsStart() || firstCorrections[lane] < 1;
                steps[lane] = control.choose(onPath ? predictor.longestStep(lane, control.tolerance()) : Double.NaN);
            }
            times[lane] += steps[lane];
        }
        predictor.predict(steps, trial);
        equations.segments.moveTo(times);

        equations.correct(trial, firstCorrections);
        equations.correctAgain(trial, secondCorrections);
    }

    /** Accepts or rejects the lane's step, and returns the end of its path if it has ended. */
    private @Nullable PathEnd judge(StepControl control, int lane) {
        boolean accepted = control.accept(firstCorrections[lane], secondCorrections[lane]);
        if (accepted) {
            kernel.copyLane(trial.theta, point.theta, lane);
            kernel.copyLane(trial.k, point.k, lane);
            kernel.copyLane(trial.theta, lastGood.theta, lane);
        }
        if (accepted && control.hasPolished()) {
            return PathEnd.reached(kernel.read(point.theta, lane), secondCorrections[lane], control.steps());
        }
        boolean stalled = control.isPolishing() ? !accepted : control.isStuck();
        return stalled
                ? PathEnd.stalled(kernel.read(lastGood.theta, lane), control.steps())
                        .withRemaining(-control.time())
                : null;
    }
}
