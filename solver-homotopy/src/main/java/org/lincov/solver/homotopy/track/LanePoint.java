package org.lincov.solver.homotopy.track;

import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.Shape;

/** The unknowns of every lane, or a change in them: θ, followed by λ if there is a slice, and the matrix K. */
final class LanePoint {
    final double[] theta;
    final double[] k;

    LanePoint(Kernel kernel, int unknowns, Shape shape) {
        theta = kernel.allocate(unknowns);
        k = kernel.allocate(shape.cells());
    }
}
