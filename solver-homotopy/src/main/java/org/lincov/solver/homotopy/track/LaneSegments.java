package org.lincov.solver.homotopy.track;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lincov.api.ComplexVector;
import org.lincov.api.track.TrackRequest;
import org.lincov.api.track.Waypoint;
import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.Shape;

/**
 * The segment that each lane is on: its data matrix, its basis if that moves, and the normal of its slice if it has
 * one.
 *
 * <p>Time runs from −1 to 0, because floating point is finest near 0 and the end is where paths are hardest.
 */
final class LaneSegments {
    private final Kernel kernel;
    private final int cells;
    private final LaneLine data;
    private final List<LaneLine> matrices;
    private final Optional<LaneLine> normal;
    private final double[] time;
    private final LaneBasis basis;
    private final @Nullable LaneBasis basisRate;

    /** If the basis moves, the layout must be the whole one. */
    LaneSegments(Kernel kernel, Layout layout, TrackRequest request, boolean movesBasis) {
        this.kernel = kernel;
        cells = layout.shape.cells();
        data = new LaneLine(kernel, ComplexVector.ofReal(new double[cells]), layout.data, layout.dataCells);
        matrices = request.basis().stream()
                .filter(matrix -> movesBasis)
                .map(matrix -> new LaneLine(kernel, ComplexVector.ofReal(matrix.toArray())))
                .toList();
        normal = request.slice().map(slice -> new LaneLine(kernel, slice.normal()));
        time = kernel.allocate(1);
        basis = movesBasis
                ? dense(layout.shape, line -> line.value)
                : new FixedBasis(kernel, layout, request.basis().size());
        basisRate = movesBasis ? dense(layout.shape, line -> line.rate) : null;
    }

    private LaneBasis dense(Shape shape, Function<LaneLine, double[]> part) {
        return new DenseBasis(kernel, shape, matrices.stream().map(part).toArray(double[][]::new));
    }

    void load(int lane, Waypoint from, Waypoint to) {
        data.load(lane, Optional.of(from.data()), Optional.of(to.data()), 0);
        for (int a = 0; a < matrices.size(); a++) {
            matrices.get(a).load(lane, from.basisShift(), to.basisShift(), a * cells);
        }
        normal.ifPresent(line -> line.load(lane, from.normalShift(), to.normalShift(), 0));
    }

    /** Sets the time of each lane. Call it after loading, too. */
    void moveTo(double[] times) {
        for (int lane = 0; lane < times.length; lane++) {
            kernel.set(time, 0, lane, times[lane], 0);
        }
        data.moveTo(time);
        matrices.forEach(line -> line.moveTo(time));
        normal.ifPresent(line -> line.moveTo(time));
    }

    double[] data() {
        return data.value;
    }

    double[] dataRate() {
        return data.rate;
    }

    /** There must be a slice. */
    LaneLine normal() {
        return normal.orElseThrow();
    }

    LaneBasis basis() {
        return basis;
    }

    /** Returns the derivative of the basis in time, or null if it is fixed. */
    @Nullable
    LaneBasis basisRate() {
        return basisRate;
    }
}
