package org.lincov.api.fit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lincov.api.Sample;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Solutions;

/** The critical points of one objective for one sample. */
public final class CriticalPoints {
    private final FitRequest request;
    private final Solutions solutions;
    private final List<CriticalPoint> realPoints;
    private final Guarantee guarantee;
    private final List<String> warnings;

    private CriticalPoints(
            FitRequest request,
            Solutions solutions,
            List<CriticalPoint> realPoints,
            Guarantee guarantee,
            List<String> warnings) {
        this.request = request;
        this.solutions = solutions;
        this.realPoints = realPoints.stream()
                .sorted(Comparator.comparingDouble(CriticalPoint::value).reversed())
                .toList();
        this.guarantee = guarantee;
        this.warnings = request.warningsAnd(warnings);
    }

    /** Returns the result for a request, with each part as its accessor describes it. */
    public static CriticalPoints of(
            FitRequest request,
            Solutions solutions,
            List<CriticalPoint> realPoints,
            Guarantee guarantee,
            List<String> warnings) {
        return new CriticalPoints(request, solutions, realPoints, guarantee, warnings);
    }

    /** Returns a copy with more remarks for the user. */
    public CriticalPoints withWarnings(List<String> more) {
        return of(
                request,
                solutions,
                realPoints,
                guarantee,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** Returns the model. */
    public LinearModel model() {
        return request.model();
    }

    /** Returns the sample. */
    public Sample sample() {
        return request.sample();
    }

    /** Returns all complex solutions and the account of the paths. */
    public Solutions solutions() {
        return solutions;
    }

    /** Returns the real points, by descending {@link CriticalPoint#value}. */
    public List<CriticalPoint> realPoints() {
        return realPoints;
    }

    /** Returns the real points at which Σ is positive definite, best first. */
    public List<CriticalPoint> positiveDefinitePoints() {
        return realPoints.stream().filter(CriticalPoint::isPositiveDefinite).toList();
    }

    /** Returns why the best positive definite point is the global maximum. */
    public Guarantee guarantee() {
        return guarantee;
    }

    /** Returns what the user should know, including the warnings of the sample and the model. */
    public List<String> warnings() {
        return warnings;
    }
}
