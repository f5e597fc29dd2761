package org.lincov.models.toeplitz;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lincov.api.model.BasisMatrix;

/** Indicator matrices of lags. */
final class Lags {
    private static final Pattern TIME = Pattern.compile("(\\D*?)(\\d+(?:\\.\\d+)?)(\\D*)");
    /** The relative difference up to which two gaps between times are equal. */
    private static final double SAME_GAP = 1e-6;

    private Lags() {}

    /** Warns if the names are times, such as week1, week2, week4, that do not move in equal steps. */
    static List<String> spacingWarnings(List<String> variables) {
        List<Matcher> names = variables.stream().map(TIME::matcher).toList();
        if (!names.stream().allMatch(Matcher::matches)
                || names.stream()
                                .map(name -> name.group(1) + "#" + name.group(3))
                                .distinct()
                                .count()
                        > 1) {
            return List.of();
        }
        double[] times = names.stream()
                .mapToDouble(name -> Double.parseDouble(name.group(2)))
                .toArray();
        for (int i = 2; i < times.length; i++) {
            double gap = times[1] - times[0];
            if (Math.abs(times[i] - times[i - 1] - gap) > SAME_GAP * Math.abs(gap)) {
                return List.of("The names " + String.join(", ", variables.subList(i - 2, i + 1))
                        + " suggest unevenly spaced times, but a lag counts columns, not time.");
            }
        }
        return List.of();
    }

    /** Returns the n × n matrix that is 1 where the lag |i − j| is in the closed range, and 0 elsewhere. */
    static BasisMatrix between(int first, int last, int n) {
        BasisMatrix.Builder matrix = BasisMatrix.builder(n);
        for (int lag = first; lag <= last; lag++) {
            for (int i = 0; i + lag < n; i++) {
                matrix.set(i, i + lag, 1);
            }
        }
        return matrix.build();
    }
}
