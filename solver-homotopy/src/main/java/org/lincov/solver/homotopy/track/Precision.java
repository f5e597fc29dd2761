package org.lincov.solver.homotopy.track;

/** The tracker's settings for one arithmetic. All sizes are relative. */
enum Precision {
    DOUBLE(4, 1e-7, 1e-8, 1e-7, 1e-13, 600),
    /** Near a pole a prediction must be good to 1/(‖Σ‖‖K‖), and a high order gets there in few steps. */
    DOUBLE_DOUBLE(9, 1e-11, 1e-20, 1e-10, 1e-17, 300);

    /** The order of the predictor. */
    final int order;
    /** A Newton correction below this is taken as converged, even if it has stopped shrinking. */
    final double noise;
    /** The least that the tolerance of a prediction is tightened to. */
    final double tightestTolerance;
    /** A path stalls when its step falls below this share of the time that is left. */
    final double shortestStep;
    /** A path stalls when it has crept this close to the end without arriving, as it does at a singular point. */
    final double closestApproach;

    final int mostSteps;

    Precision(
            int order,
            double noise,
            double tightestTolerance,
            double shortestStep,
            double closestApproach,
            int mostSteps) {
        this.order = order;
        this.noise = noise;
        this.tightestTolerance = tightestTolerance;
        this.shortestStep = shortestStep;
        this.closestApproach = closestApproach;
        this.mostSteps = mostSteps;
    }
}
