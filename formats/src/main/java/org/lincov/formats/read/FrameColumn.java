package org.lincov.formats.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observations;
import org.lincov.api.Sample;
import org.lincov.api.internal.Names;

/** A column of a {@link Frame}. Its type is given, so nothing is read from the look of a cell. */
final class FrameColumn extends Column {
    /** The index of the row names, which stand before the first column. */
    static final int ROW_NAMES = -1;

    private final Frame.Cells cells;
    private final InputFile input;
    /** The positions of the levels that occur, in ascending order. */
    private final int[] usedLevels;

    private final long filled;

    FrameColumn(int index, Frame.Cells cells, InputFile input) {
        super(index, cells.name);
        this.cells = cells;
        this.input = input;
        filled = known().count();
        usedLevels = isText()
                ? known().mapToInt(position -> (int) position)
                        .distinct()
                        .sorted()
                        .toArray()
                : new int[0];
        // Only whole numbers can be codes, so the first other number ends the search.
        known().takeWhile(any -> !isText() && codes.isWhole()).forEachOrdered(value -> codes.note(text(value)));
    }

    private DoubleStream known() {
        return Arrays.stream(cells.values).filter(value -> !Double.isNaN(value));
    }

    private double at(Row row) {
        return cells.values[(int) row.line() - 1];
    }

    /** Distinct numbers get distinct texts, and a whole one has no decimal point. */
    private String text(double value) {
        if (isText()) {
            return cells.levels.get((int) value);
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    @Override
    String cell(Row row) {
        return hasLevel(row) ? text(at(row)) : "";
    }

    @Override
    boolean hasLevel(Row row) {
        return !Double.isNaN(at(row));
    }

    @Override
    double value(Row row, DecimalMark mark) {
        if (Double.isInfinite(at(row))) {
            throw new InvalidInputException("The column " + label() + " holds " + at(row) + " in row " + row.line()
                    + ", which is not a finite number.");
        }
        return at(row);
    }

    @Override
    double levelPosition(Row row) {
        return hasLevel(row) ? Arrays.binarySearch(usedLevels, (int) at(row)) : Double.NaN;
    }

    /** Returns the values that occur: numbers in ascending order, and levels in their own. */
    @Override
    List<String> levels() {
        // Adding 0 turns −0 into 0.
        double[] distinct = known().map(value -> value + 0.0)
                .distinct()
                .limit(Sample.MAX_VARIABLES + 1)
                .toArray();
        if (distinct.length > Sample.MAX_VARIABLES) {
            throw tooManyLevels(Sample.MAX_VARIABLES);
        }
        return Arrays.stream(distinct).sorted().mapToObj(this::text).toList();
    }

    @Override
    Optional<double[]> numbers(List<Row> rows, DecimalMark mark) {
        return isText()
                ? Optional.empty()
                : Optional.of(rows.stream().mapToDouble(this::at).toArray());
    }

    @Override
    TimeColumn asTimes(DecimalMark mark, List<String> chosen) {
        List<String> times = levels();
        if (!chosen.isEmpty()) {
            chosen.forEach(time -> Names.indexOf(time, times));
            return new TimeColumn(chosen);
        }
        if (cells.type == Frame.Type.FACTOR && !isEmpty()) {
            warnOfGaps();
        }
        return new TimeColumn(cells.type == Frame.Type.TEXT ? TimeColumn.sorted(times, mark) : times);
    }

    /** Lag models count variables, so a visit that drops out between two others changes their lag. */
    private void warnOfGaps() {
        List<String> gaps = IntStream.range(usedLevels[0], usedLevels[usedLevels.length - 1])
                .filter(position -> Arrays.binarySearch(usedLevels, position) < 0)
                .mapToObj(cells.levels::get)
                .toList();
        if (!gaps.isEmpty()) {
            input.warn("These levels of " + label() + " have no rows and are left out, so the times on either side"
                    + " count as neighbours: " + Names.listed(gaps) + ".");
        }
    }

    @Override
    boolean isText() {
        return cells.type != Frame.Type.NUMBERS;
    }

    @Override
    boolean mayHoldIds() {
        return codes.isWhole() && known().allMatch(value -> value >= 0);
    }

    @Override
    long filled() {
        return filled;
    }

    @Override
    boolean isRowNamesOrMargin() {
        return index == ROW_NAMES;
    }

    @Override
    void requireNoText() {
        if (isText()) {
            throw new InvalidInputException("The column " + label() + " holds text or a factor. Convert it to numbers,"
                    + " or leave it out with the setting 'columns'.");
        }
    }

    @Override
    Observations.Covariate asCovariate() {
        requireValues();
        return cells.type == Frame.Type.FACTOR ? Observations.Covariate.inOrder(name(), levels()) : super.asCovariate();
    }
}
