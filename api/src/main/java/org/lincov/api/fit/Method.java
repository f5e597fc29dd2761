package org.lincov.api.fit;

/** How hard an estimator should look. */
public enum Method {
    /** Get a guarantee where that is affordable, and otherwise return the best point found. */
    AUTO,
    /** Find all critical points by homotopy, however long it takes. */
    HOMOTOPY,
    /** Never use homotopy. */
    LOCAL
}
