package org.lincov.formats.read;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observation;

/** Watches the complete rows of a table for signs that they are not all observations: a row of totals, or a matrix. */
final class NonObservationCheck {
    /** How closely, relative to the range of its column, a printed total or mean agrees with the exact one. */
    private static final double ROUNDING = 2e-3;

    private final int width;
    private final List<DoubleSummaryStatistics> columns;
    /** As many first rows as a square matrix has, and then the latest row. */
    private final List<Observation> kept = new ArrayList<>();

    NonObservationCheck(int width) {
        this.width = width;
        columns = Stream.generate(DoubleSummaryStatistics::new).limit(width).toList();
    }

    void add(Observation row) {
        if (row.isComplete()) {
            for (int i = 0; i < width; i++) {
                columns.get(i).accept(row.value(i));
            }
            if (kept.size() > width) {
                kept.remove(width);
            }
            kept.add(row);
        }
    }

    void warn(InputFile input) {
        long count = columns.get(0).getCount();
        if (width > 1 && count == width && IntStream.range(0, width).allMatch(this::equalsItsColumn)) {
            // In R and Python this slip is common, and a warning is easily missed.
            if (input.rows() instanceof Frame) {
                throw new InvalidInputException("The table is a symmetric matrix, so its rows are hardly observations."
                        + " If it holds covariances, give it with the setting 'cov'.");
            }
            input.warn("The table is a symmetric matrix, and its rows are read as observations. If it holds"
                    + " covariances, give it with the setting 'cov'.");
        }
        if (width > 1 && count > 3) {
            warnOfSummary("first", kept.get(0), count - 1, input);
            warnOfSummary("last", kept.get(kept.size() - 1), count - 1, input);
        }
    }

    private boolean equalsItsColumn(int i) {
        return IntStream.range(0, i)
                .allMatch(j -> kept.get(i).value(j) == kept.get(j).value(i));
    }

    private void warnOfSummary(String position, Observation row, long others, InputFile input) {
        boolean sum = isSumOfOthers(row, 1);
        if (sum || isSumOfOthers(row, others)) {
            input.warn("The " + position + " row is the " + (sum ? "sum" : "mean")
                    + " of the others, and is used as an observation. If it is none, remove it.");
        }
    }

    private boolean isSumOfOthers(Observation row, long divisor) {
        return IntStream.range(0, width).allMatch(i -> {
            DoubleSummaryStatistics column = columns.get(i);
            double expected = (column.getSum() - row.value(i)) / divisor;
            return Math.abs(row.value(i) - expected) <= ROUNDING * (column.getMax() - column.getMin());
        });
    }
}
