package org.lincov.api.track;

import org.lincov.api.ComplexVector;

/** One path to follow: a solution at one waypoint, and the waypoint to carry it to. */
public final class PathStart {
    private final ComplexVector point;
    private final Waypoint from;
    private final Waypoint to;

    private PathStart(ComplexVector point, Waypoint from, Waypoint to) {
        this.point = point;
        this.from = from;
        this.to = to;
    }

    /** Returns the path that starts at {@code point}, which solves the equations at {@code from} up to rounding. */
    public static PathStart of(ComplexVector point, Waypoint from, Waypoint to) {
        return new PathStart(point, from, to);
    }

    /** Returns θ at the start. */
    public ComplexVector point() {
        return point;
    }

    /** Returns where the segment starts. */
    public Waypoint from() {
        return from;
    }

    /** Returns where the segment ends. */
    public Waypoint to() {
        return to;
    }
}
