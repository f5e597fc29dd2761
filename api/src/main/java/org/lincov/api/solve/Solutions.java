package org.lincov.api.solve;

import java.util.List;
import java.util.stream.Stream;

/** The complex critical points for one sample, with an account of each path from the witness. */
public final class Solutions {
    private final Witness witness;
    private final List<Solution> points;
    private final int atInfinity;
    private final boolean finite;
    private final List<String> warnings;

    private Solutions(Witness witness, List<Solution> points, int atInfinity, boolean finite, List<String> warnings) {
        this.witness = witness;
        this.points = List.copyOf(points);
        this.atInfinity = atInfinity;
        this.finite = finite;
        this.warnings = warnings;
    }

    /** Returns the distinct points that were reached from a witness. */
    public static Solutions of(Witness witness, List<Solution> points) {
        return new Solutions(witness, points, 0, true, List.of());
    }

    /** Returns a copy with other points. */
    public Solutions withPoints(List<Solution> others) {
        return new Solutions(witness, others, atInfinity, finite, warnings);
    }

    /** Returns a copy in which this many paths leave to infinity. */
    public Solutions withAtInfinity(int paths) {
        return new Solutions(witness, points, paths, finite, warnings);
    }

    /** Returns a copy that says whether the set of critical points appears to be finite. */
    public Solutions withFinite(boolean isFinite) {
        return new Solutions(witness, points, atInfinity, isFinite, warnings);
    }

    /** Returns a copy with one more remark for the user. */
    public Solutions withWarning(String warning) {
        List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return new Solutions(witness, points, atInfinity, finite, all);
    }

    /** Returns the witness. If the data showed that the one in the request was short, this is the mended one. */
    public Witness witness() {
        return witness;
    }

    /** Returns the distinct solutions. */
    public List<Solution> points() {
        return points;
    }

    /** Returns the number of paths along which Σ or its inverse grows without bound. */
    public int atInfinity() {
        return atInfinity;
    }

    /** Returns the number of paths whose end is unknown. */
    public int lost() {
        return Math.max(0, witness.degree() - accounted());
    }

    /** Tells whether the critical points appear to be finitely many. If not, {@link #points} holds only some. */
    public boolean isFinite() {
        return finite;
    }

    /**
     * Tells whether the search for the witness ran to its end, every path is accounted for, and the points are finitely
     * many. They are then all the critical points, provided that the witness is complete: see {@link Witness#evidence}.
     */
    public boolean isComplete() {
        return finite && witness.evidence() != Evidence.LOWER_BOUND && accounted() == witness.degree();
    }

    /** Returns remarks for the user. */
    public List<String> warnings() {
        return warnings;
    }

    private int accounted() {
        return atInfinity + points.stream().mapToInt(Solution::multiplicity).sum();
    }
}
