package org.lincov.pipelines;

import java.util.List;

/** How far a study has got. */
public final class StudyState {
    private final long units;
    private final long finished;
    private final long resumed;
    private final long failed;
    private final List<String> warnings;

    StudyState(long units, long finished, long resumed, long failed, List<String> warnings) {
        this.units = units;
        this.finished = finished;
        this.resumed = resumed;
        this.failed = failed;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the number of units of work in the study. */
    public long units() {
        return units;
    }

    /** Returns the number of units that are finished, including those that failed. */
    public long finished() {
        return finished;
    }

    /** Returns the number of units that earlier runs had finished. */
    public long resumed() {
        return resumed;
    }

    /** Returns the number of units that failed. */
    public long failed() {
        return failed;
    }

    /** Tells whether every unit is finished, and the results are written. */
    public boolean isComplete() {
        return finished == units;
    }

    /** Returns what the user should know. */
    public List<String> warnings() {
        return warnings;
    }
}
