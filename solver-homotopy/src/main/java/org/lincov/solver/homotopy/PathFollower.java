package org.lincov.solver.homotopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Parallel;
import org.lincov.api.track.PathEnd;
import org.lincov.api.track.PathStart;
import org.lincov.api.track.Slice;
import org.lincov.api.track.TrackRequest;
import org.lincov.api.track.Tracker;
import org.lincov.api.track.Waypoint;
import org.lincov.solver.homotopy.track.Refiner;
import org.lincov.solver.homotopy.track.SimdTracker;

/**
 * Carries solutions of one system between waypoints, and counts the paths.
 *
 * <p>Paths go to the user's tracker first. What comes back is checked and made accurate, and only the paths and points
 * that need it get double-double arithmetic.
 *
 * @param chosen the user's tracker
 * @param own the tracker for requests that the chosen one declines, and for checking its answers
 * @param paths the number of paths followed so far
 */
record PathFollower(ParametricSystem system, Tracker chosen, SimdTracker own, Context context, AtomicLong paths) {
    /** An end point with a larger relative error is refined in double-double arithmetic. */
    private static final double ACCURATE = 1e-9;
    /** A foreign tracker's end point is dropped if polishing moves it further than this, relatively. */
    private static final double FURTHEST_POLISH = 1e-3;

    PathFollower(ParametricSystem system, Tracker chosen, Context context) {
        this(system, chosen, chosen instanceof SimdTracker simd ? simd : new SimdTracker(), context, new AtomicLong());
    }

    /** Returns the follower for the system with a slice. Its paths add to the count of this one. */
    PathFollower withSlice(Slice slice) {
        ParametricSystem sliced =
                new ParametricSystem(system.basis(), system.request().withSlice(slice), system.maps());
        return new PathFollower(sliced, chosen, own, context, paths);
    }

    /** Returns the follower for the same equations in another model. Its paths add to the count of this one. */
    PathFollower withBasis(OrthogonalBasis basis) {
        PathFollower other = new PathFollower(
                ParametricSystem.of(basis, system.request().likelihood()), chosen, own, context, paths);
        return system.request().slice().map(other::withSlice).orElse(other);
    }

    /** Returns the end of each path that double precision can follow. */
    List<Optional<ComplexVector>> track(List<PathStart> starts) {
        paths.addAndGet(starts.size());
        TrackRequest request = system.request().withPaths(starts);
        return refineEnds(
                starts,
                isForeign(request) ? polish(starts, chosen.track(request, context)) : own.track(request, context));
    }

    private boolean isForeign(TrackRequest request) {
        return !chosen.equals(own) && chosen.accepts(request);
    }

    /** Like {@link #track}, but follows the paths that fail again in double-double arithmetic. */
    List<Optional<ComplexVector>> trackWithRescue(List<PathStart> starts) {
        return trackWithRescue(starts, 1);
    }

    /** Gives up the paths that stall with more than the share {@code reach} of their segment left. */
    List<Optional<ComplexVector>> trackWithRescue(List<PathStart> starts, double reach) {
        TrackRequest request = system.request().withPaths(starts);
        if (isForeign(request)) {
            return rescue(starts, track(starts), reach);
        }
        paths.addAndGet(starts.size());
        List<PathEnd> stops = own.track(request, context);
        List<Optional<ComplexVector>> ends = refineEnds(starts, stops);
        return resume(
                starts,
                ends,
                indicesWhere(ends, Optional::isEmpty).stream().map(stops::get).toList(),
                reach);
    }

    /** Fills in the ends that {@link #track} left missing, as {@link #trackWithRescue} would have. */
    List<Optional<ComplexVector>> rescue(List<PathStart> starts, List<Optional<ComplexVector>> ends, double reach) {
        // Track them again to learn where they stall, so that callers and foreign trackers need not keep it.
        List<PathStart> failed =
                indicesWhere(ends, Optional::isEmpty).stream().map(starts::get).toList();
        return resume(starts, ends, own.track(system.request().withPaths(failed), context), reach);
    }

    /** Goes on in double-double arithmetic from the stalls, of which there is one for each missing end. */
    private List<Optional<ComplexVector>> resume(
            List<PathStart> starts, List<Optional<ComplexVector>> ends, List<PathEnd> stalls, double reach) {
        List<Integer> failed = indicesWhere(ends, Optional::isEmpty);
        List<Integer> inReach = indicesWhere(stalls, stall -> stall.remaining().orElse(1) <= reach);
        List<PathStart> remainders = inReach.stream()
                .map(k -> remainder(starts.get(failed.get(k)), stalls.get(k)))
                .toList();
        paths.addAndGet(remainders.size());
        List<Optional<ComplexVector>> rescued = refineEnds(
                remainders,
                Refiner.trackInDoubleDouble(system.request().withPaths(remainders), system.maps(), context));
        List<Optional<ComplexVector>> all = new ArrayList<>(ends);
        IntStream.range(0, remainders.size()).forEach(r -> all.set(failed.get(inReach.get(r)), rescued.get(r)));
        return all;
    }

    /** Returns the part of a path beyond its stall. An end that was reached but could not be refined starts afresh. */
    private static PathStart remainder(PathStart path, PathEnd stall) {
        if (stall.status() != PathEnd.Status.STALLED) {
            return path;
        }
        Waypoint from =
                Waypoints.before(path.from(), path.to(), stall.remaining().orElseThrow());
        return PathStart.of(stall.point(), from, path.to());
    }

    /** A plugin's claim is not trusted until Newton's method, on a segment of length 0, confirms it. */
    private List<PathEnd> polish(List<PathStart> starts, List<PathEnd> claimed) {
        int unknowns = system.basis().dimension() + (system.request().slice().isPresent() ? 1 : 0);
        if (claimed.size() != starts.size()
                || claimed.stream().anyMatch(end -> end.point().size() != unknowns)) {
            throw new InvalidInputException("The tracker '" + chosen.id()
                    + "' is faulty: it did not return one end of the right size for each path.");
        }
        List<PathStart> stationary = IntStream.range(0, starts.size())
                .mapToObj(i -> PathStart.of(
                        claimed.get(i).point(),
                        starts.get(i).to(),
                        starts.get(i).to()))
                .toList();
        List<PathEnd> polished = own.track(system.request().withPaths(stationary), context);
        return IntStream.range(0, starts.size())
                .mapToObj(i -> {
                    ComplexVector point = claimed.get(i).point();
                    boolean confirmed = claimed.get(i).isReached()
                            && polished.get(i).point().distance(point) < FURTHEST_POLISH * point.norm();
                    return confirmed ? polished.get(i) : PathEnd.stalled(point, 0);
                })
                .toList();
    }

    /** Returns the ends that were reached, after refining those whose error is too large. */
    private List<Optional<ComplexVector>> refineEnds(List<PathStart> starts, List<PathEnd> ends) {
        List<Integer> rough = indicesWhere(ends, end -> end.isReached() && end.error() > ACCURATE);
        List<Optional<ComplexVector>> points = new ArrayList<>();
        ends.forEach(end -> points.add(end.error() <= ACCURATE ? Optional.of(end.point()) : Optional.empty()));
        Function<Integer, Optional<ComplexVector>> refine =
                i -> system.refiner(starts.get(i).to()).refine(ends.get(i).point());
        Parallel.map(rough, context, worker -> refine).ifPresent(refined -> {
            for (int i = 0; i < rough.size(); i++) {
                points.set(rough.get(i), refined.get(i));
            }
        });
        return points;
    }

    private static <T> List<Integer> indicesWhere(List<T> items, Predicate<T> wanted) {
        return IntStream.range(0, items.size())
                .filter(i -> wanted.test(items.get(i)))
                .boxed()
                .toList();
    }
}
