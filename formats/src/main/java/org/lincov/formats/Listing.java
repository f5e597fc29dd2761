package org.lincov.formats;

import java.util.List;
import org.lincov.api.fit.CriticalPoint;
import org.lincov.api.fit.CriticalPoints;
import org.lincov.api.solve.Solution;

/** Which critical points a report lists. */
public enum Listing {
    /** The real points at which Σ is positive definite. */
    POSITIVE_DEFINITE,
    /** All real points. */
    REAL,
    /** All points. */
    COMPLEX;

    List<CriticalPoint> realPoints(CriticalPoints result) {
        return this == POSITIVE_DEFINITE ? result.positiveDefinitePoints() : result.realPoints();
    }

    List<Solution> otherPoints(CriticalPoints result) {
        return result.solutions().points().stream()
                .filter(point -> this == COMPLEX && !point.isReal())
                .toList();
    }
}
