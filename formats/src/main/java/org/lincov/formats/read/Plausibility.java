package org.lincov.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Watches the observations of a table for signs that they are not all observations: totals, or a matrix. */
final class Plausibility {
    /** How closely, relative to the range of its column, a printed total or mean agrees with the exact one. */
    private static final double ROUNDING = 2e-3;

    private final int width;
    private final double[] sums;
    private final double[] least;
    private final double[] greatest;
    /** One more than there are variables, at most. */
    private final List<double[]> firstRows = new ArrayList<>();

    private final double[] last;
    private long count;

    Plausibility(int width) {
        this.width = width;
        sums = new double[width];
        last = new double[width];
        least = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(width)
                .toArray();
        greatest = DoubleStream.generate(() -> Double.NEGATIVE_INFINITY)
                .limit(width)
                .toArray();
    }

    /** The variables are the last entries of the observation. */
    void add(double[] observation) {
        System.arraycopy(observation, observation.length - width, last, 0, width);
        for (int i = 0; i < width; i++) {
            sums[i] += last[i];
            least[i] = Math.min(least[i], last[i]);
            greatest[i] = Math.max(greatest[i], last[i]);
        }
        if (count++ <= width) {
            firstRows.add(last.clone());
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (width > 1
                && count == width
                && IntStream.range(0, width * width)
                        .allMatch(cell -> firstRows.get(cell / width)[cell % width]
                                == firstRows.get(cell % width)[cell / width])) {
            warnings.add("The table is a symmetric matrix, and its rows are read as observations. If it holds"
                    + " covariances, give it with --cov.");
        }
        if (width > 1 && count > 3) {
            Stream.of(summary("first", firstRows.get(0)), summary("last", last))
                    .flatMap(Optional::stream)
                    .forEach(warnings::add);
        }
        return warnings;
    }

    private Optional<String> summary(String position, double[] row) {
        return Stream.of("sum", "mean")
                .filter(kind -> IntStream.range(0, width)
                        .allMatch(i -> Math.abs(row[i] - (sums[i] - row[i]) / (kind.equals("sum") ? 1 : count - 1))
                                <= ROUNDING * (greatest[i] - least[i])))
                .findFirst()
                .map(kind -> "The " + position + " row is the " + kind
                        + " of the others, and is used as an observation. If it is none, remove it.");
    }
}
