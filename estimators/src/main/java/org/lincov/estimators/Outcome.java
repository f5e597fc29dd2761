package org.lincov.estimators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.lincov.api.fit.Guarantee;
import org.lincov.api.solve.Solutions;
import org.lincov.estimators.math.Dense;
import org.lincov.estimators.math.Point;

/**
 * What a step of the ladder knows about one model.
 *
 * @param maxima the distinct local maxima, best first; never empty
 * @param guarantee why the first is global
 * @param solutions the complex critical points, if homotopy was used
 * @param warnings what the user should know
 */
record Outcome(List<Point> maxima, Guarantee guarantee, Optional<Solutions> solutions, List<String> warnings) {
    /** Two points are one if they are closer than this in the norm of the information. */
    private static final double SAME_POINT = 1e-4;
    /** They must then also agree in their objective to this. */
    static final double SAME_VALUE = 1e-6;

    /** Where Σ is nearly singular, rounding can move the objective by this much. */
    static final double ROUGH_VALUE = 1e-4;

    /** Two points with such objectives are one if each parameter agrees to this, relatively. */
    private static final double SAME_PARAMETER = 1e-6;

    /** Maxima whose objectives agree to this are tied. */
    static final double TIE = 1e-10;

    static Outcome proved(Point point, Guarantee guarantee) {
        return new Outcome(List.of(point), guarantee, Optional.empty(), List.of());
    }

    Point best() {
        return maxima.get(0);
    }

    Outcome withWarnings(List<String> more) {
        return new Outcome(
                maxima,
                guarantee,
                solutions,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** Drops repeats, keeping the earlier of two, and sorts the rest with the best first. */
    static List<Point> ranked(Stream<Point> points) {
        List<Point> distinct = new ArrayList<>();
        points.forEachOrdered(point -> {
            if (distinct.stream().noneMatch(known -> isSame(known, point))) {
                distinct.add(point);
            }
        });
        distinct.sort(Comparator.comparingDouble(Point::value).reversed());
        return distinct;
    }

    static boolean isSame(Point first, Point second) {
        double[] x = first.theta();
        double[] y = second.theta();
        double valueGap = Math.abs(first.value() - second.value());
        if (valueGap < ROUGH_VALUE
                && IntStream.range(0, x.length)
                        .allMatch(a -> Math.abs(x[a] - y[a]) <= SAME_PARAMETER * Math.abs(x[a]))) {
            return true;
        }
        if (valueGap > SAME_VALUE) {
            return false;
        }
        DMatrixRMaj gap = Dense.add(1, new DMatrixRMaj(x), -1, new DMatrixRMaj(y));
        return Dense.dot(gap.data, Dense.multiply(first.information(), gap).data) < SAME_POINT * SAME_POINT;
    }
}
