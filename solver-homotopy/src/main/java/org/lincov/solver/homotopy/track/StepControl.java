package org.lincov.solver.homotopy.track;

/**
 * The progress of one path: its time, and how long its next step may be.
 *
 * <p>A step is accepted when the second Newton correction is under an eighth of the first, which shows that the
 * prediction lay in the basin of this path. At time 0 one or two more steps, of length 0, polish the end point.
 */
final class StepControl {
    /** The relative error that a prediction aims at, unless Newton has shown that it needs less. */
    private static final double LOOSEST_TOLERANCE = 1e-2;

    private static final double LARGEST_CORRECTION = 10 * LOOSEST_TOLERANCE;
    private static final double ACCEPTED_CONTRACTION = 0.125;
    private static final double WANTED_CONTRACTION = 0.03;
    private static final double TOLERANCE_CHANGE = 3;
    private static final double STEP_GROWTH = 4;
    /** An end point whose last correction was larger is polished a second time. */
    private static final double POLISHED = 1e-10;

    private final StepSettings settings;
    private double time = -1;
    private double tolerance = LOOSEST_TOLERANCE;
    private double cap = 1;
    private double step;
    private int steps;
    private int polishingSteps;
    private double lastCorrection;

    StepControl(StepSettings settings) {
        this.settings = settings;
    }

    double time() {
        return time;
    }

    double tolerance() {
        return tolerance;
    }

    int steps() {
        return steps;
    }

    /** Chooses the next step, given the longest that the predictor trusts. */
    double choose(double trusted) {
        // Adding and subtracting the time rounds the step to one that the time can take exactly.
        step = time == 0 ? 0 : (time + Math.min(-time, Math.min(cap, trusted))) - time;
        steps++;
        polishingSteps += time == 0 ? 1 : 0;
        return step;
    }

    /** Judges the step by its two Newton corrections, and advances if it is good. */
    boolean accept(double first, double second) {
        lastCorrection = second;
        boolean converged = second < settings.noise();
        if (!(first < LARGEST_CORRECTION && (converged || second < ACCEPTED_CONTRACTION * first))) {
            cap = step / 2;
            tolerance = Math.max(settings.tightestTolerance(), tolerance / STEP_GROWTH);
            return false;
        }
        double change = converged ? TOLERANCE_CHANGE : WANTED_CONTRACTION * first / second;
        tolerance *= Math.max(1 / TOLERANCE_CHANGE, Math.min(TOLERANCE_CHANGE, change));
        tolerance = Math.max(settings.tightestTolerance(), Math.min(LOOSEST_TOLERANCE, tolerance));
        time += step;
        cap = STEP_GROWTH * step;
        return true;
    }

    /** Tells whether the last step began at the end point. */
    boolean isPolishing() {
        return polishingSteps > 0;
    }

    boolean hasPolished() {
        return polishingSteps > (lastCorrection < POLISHED ? 0 : 1);
    }

    boolean isStuck() {
        // Written so that a step of NaN counts as stuck.
        boolean moving = step > settings.shortestStep() * -time && -time > settings.closestApproach();
        return steps >= settings.mostSteps() || !(moving || time == 0);
    }
}
