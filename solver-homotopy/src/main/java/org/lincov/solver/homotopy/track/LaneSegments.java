package org.lincov.solver.homotopy.track;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lincov.api.ComplexVector;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.track.Waypoint;
import org.lincov.solver.homotopy.kernel.Kernel;

/**
 * The segment that each lane is on: its data matrix, and its basis if that moves, as linear functions of time.
 *
 * <p>Time runs from −1 to 0, because floating point is finest near 0 and the end is where paths are hardest.
 */
final class LaneSegments {
    private final Kernel kernel;
    private final int cells;
    /** Index 0 is the data, and 1 + a is basis matrix a. */
    private final double[][] ends;

    private final double[][] rates;
    private final double[][] current;
    private final double[][] unshifted;
    private final double[] start;
    private final double[] time;
    private final LaneBasis basis;
    private final @Nullable LaneBasis basisRate;

    LaneSegments(Kernel kernel, List<BasisMatrix> matrices, boolean movesBasis) {
        int n = matrices.get(0).size();
        int count = movesBasis ? 1 + matrices.size() : 1;
        this.kernel = kernel;
        cells = n * n;
        ends = allocate(count);
        rates = allocate(count);
        current = allocate(count);
        unshifted = allocate(count);
        for (int i = 1; i < count; i++) {
            unshifted[i] =
                    kernel.broadcast(ComplexVector.ofReal(matrices.get(i - 1).toArray()));
        }
        start = kernel.allocate(cells);
        time = kernel.allocate(1);
        basis = movesBasis
                ? new DenseBasis(kernel, n, Arrays.copyOfRange(current, 1, count))
                : new FixedBasis(kernel, matrices);
        basisRate = movesBasis ? new DenseBasis(kernel, n, Arrays.copyOfRange(rates, 1, count)) : null;
    }

    private double[][] allocate(int count) {
        double[][] matrices = new double[count][];
        Arrays.setAll(matrices, i -> kernel.allocate(cells));
        return matrices;
    }

    void load(int lane, Waypoint from, Waypoint to) {
        for (int i = 0; i < ends.length; i++) {
            // The kernel does the sums, so that they have its precision.
            value(to, i, lane, current[i]);
            kernel.copyLane(current[i], ends[i], lane);
            value(from, i, lane, start);
            kernel.combine(1, current[i], -1, start, start);
            kernel.copyLane(start, rates[i], lane);
        }
    }

    private void value(Waypoint waypoint, int index, int lane, double[] out) {
        if (index == 0) {
            kernel.load(waypoint.data(), 0, cells, out, lane);
            return;
        }
        kernel.clear(out, 0, cells);
        waypoint.basisShift().ifPresent(shift -> kernel.load(shift, (index - 1) * cells, cells, out, lane));
        kernel.combine(1, out, 1, unshifted[index], out);
    }

    /** Sets the time of each lane. Call it after loading, too. */
    void moveTo(double[] times) {
        for (int lane = 0; lane < times.length; lane++) {
            kernel.set(time, 0, lane, times[lane], 0);
        }
        for (int i = 0; i < ends.length; i++) {
            kernel.addScaled(ends[i], time, 0, rates[i], current[i]);
        }
    }

    double[] data() {
        return current[0];
    }

    double[] dataRate() {
        return rates[0];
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
