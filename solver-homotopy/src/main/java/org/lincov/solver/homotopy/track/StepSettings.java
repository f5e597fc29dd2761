package org.lincov.solver.homotopy.track;

/**
 * The tracker's settings for one arithmetic. All sizes are relative.
 *
 * @param order the order of the predictor
 * @param correctsStart whether each step begins with one more Newton correction of its start
 * @param noise a Newton correction below this is taken as converged, even if it has stopped shrinking
 * @param tightestTolerance the least that the tolerance of a prediction is tightened to
 * @param shortestStep a path stalls when its step falls below this share of the time that is left
 * @param closestApproach a path stalls when it creeps this close to the end without arriving, as at a singular point
 */
record StepSettings(
        int order,
        boolean correctsStart,
        double noise,
        double tightestTolerance,
        double shortestStep,
        double closestApproach,
        int mostSteps) {
    static final StepSettings DOUBLE = new StepSettings(4, false, 1e-7, 1e-8, 1e-7, 1e-13, 600);
    /** Near a pole a prediction must be good to 1/(‖Σ‖‖K‖), and a high order gets there in few steps. */
    static final StepSettings DOUBLE_DOUBLE = new StepSettings(9, true, 1e-11, 1e-20, 1e-10, 1e-17, 300);
}
