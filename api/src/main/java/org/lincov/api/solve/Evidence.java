package org.lincov.api.solve;

/** Why a witness is believed to hold every solution. */
public enum Evidence {
    /** The search was stopped early, and more solutions may well exist. */
    LOWER_BOUND,
    /** Several rounds of search found nothing new. This can be wrong. */
    HEURISTIC,
    /** The count meets a proved formula. */
    THEOREM,
    /** The numerical trace test passed. */
    TRACE_TEST;

    /** Tells whether the witness counts as known complete. */
    public boolean isComplete() {
        return this == THEOREM || this == TRACE_TEST;
    }
}
