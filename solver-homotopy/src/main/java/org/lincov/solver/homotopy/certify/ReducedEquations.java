package org.lincov.solver.homotopy.certify;

/**
 * The critical equations in θ alone, with K enclosed as the inverse of Σ(θ). Their Jacobian is −H.
 *
 * <p>A proof takes about mn³ operations, where one for {@link IntervalEquations} takes n⁶. But the enclosures widen
 * with a higher power of ‖K‖, so it fails sooner. A box that may hold a singular Σ gets infinite radii.
 */
record ReducedEquations(IntervalEquations full) implements IntervalSystem {
    /** Returns the unknowns of the full system: an enclosure of K, and then θ. */
    IntervalMatrix withInverse(IntervalMatrix theta) {
        int cells = full.n * full.n;
        IntervalMatrix.Builder point = new IntervalMatrix.Builder(cells + full.m, 1);
        point.put(0, 0, full.combine(theta).inverse().part(0, cells, 1));
        point.put(cells, 0, theta);
        return point.build();
    }

    @Override
    public IntervalMatrix value(IntervalMatrix theta) {
        return full.score(withInverse(theta));
    }

    @Override
    public IntervalMatrix jacobian(IntervalMatrix theta) {
        return IntervalMatrix.zero(full.m, full.m).plus(-1, full.curvature(withInverse(theta)));
    }
}
