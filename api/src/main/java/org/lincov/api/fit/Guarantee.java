package org.lincov.api.fit;

/** Why an estimate is the global maximum of its objective. */
public enum Guarantee {
    /** The model has a single critical point, given by a formula. */
    CLOSED_FORM,
    /** A convexity argument proves it for this data. */
    CONVEXITY,
    /** The witness is known complete, and every path is accounted for. */
    ALL_CRITICAL_POINTS,
    /** It is the best that was found; the warnings say why there is no proof. */
    NONE
}
