package org.lincov.solver.homotopy.certify;

/** A square system of analytic equations. Each method encloses its results for all points of a box of unknowns. */
interface IntervalSystem {
    /** Takes and returns a column. */
    IntervalMatrix value(IntervalMatrix point);

    /** Has a row for each equation, and a column for each unknown. */
    IntervalMatrix jacobian(IntervalMatrix point);
}
