package org.lincov.formats.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observations;

/** A column of a {@link Table}, which holds numbers or text. */
abstract class Column {
    private static final Pattern ID_NAME = Pattern.compile(
            "(?i:(.*[^a-z])?id|subject|participant|date|index|row|rownames?|unnamed: 0|\\.\\.\\.1)|.*[a-z](ID|Id)");

    final CodeEvidence codes = new CodeEvidence();
    final int index;

    private final String name;
    private boolean labels;

    Column(int index, String name) {
        this.index = index;
        this.name = name;
    }

    /** Returns a row's cell as text. */
    abstract String cell(Row row);

    /** Tells whether a row's cell can name something, and so is no missing value. */
    abstract boolean hasLevel(Row row);

    /** Returns a row's number, or NaN for a missing value. */
    abstract double value(Row row, DecimalMark mark);

    /** Returns the position of a row's text in {@link #levels}, or NaN for a missing value. */
    abstract double levelPosition(Row row);

    /** Returns the distinct values. */
    abstract List<String> levels();

    /** Returns the numbers of these rows, with NaN for a missing one, if the column has nothing else. */
    abstract Optional<double[]> numbers(List<Row> rows, DecimalMark mark);

    /** Returns the times of a long table that has them in this column: those that were chosen, or else all. */
    abstract TimeColumn asTimes(DecimalMark mark, List<String> chosen);

    abstract boolean isText();

    /** Tells whether the cells are such as ids have: whole numbers without a sign, or words among numbers. */
    abstract boolean mayHoldIds();

    /** Returns the number of cells that are not missing. */
    abstract long filled();

    /** Such a column is no variable, and needs no mention. */
    abstract boolean isRowNamesOrMargin();

    /** Refuses a column that holds text. */
    abstract void requireNoText();

    final String name() {
        return name;
    }

    final String label() {
        return name.isEmpty() ? "column " + (index + 1) : "'" + name + "'";
    }

    final boolean isEmpty() {
        return filled() == 0;
    }

    /** Says that the column is known to name levels, so that a word among numbers is no mistake. */
    final void allowLabels() {
        labels = true;
    }

    final boolean hasLabels() {
        return labels;
    }

    final Optional<String> reasonToSetAside() {
        if (isEmpty() || isText()) {
            return Optional.of(isEmpty() ? "empty" : "text");
        }
        return ID_NAME.matcher(name).matches() && mayHoldIds()
                ? Optional.of("an identifier, by its name")
                : Optional.empty();
    }

    final void requireNumeric() {
        requireNoText();
        requireValues();
    }

    final void requireValues() {
        if (isEmpty()) {
            throw new InvalidInputException("The column " + label() + " has no values.");
        }
    }

    final InvalidInputException tooManyLevels(int most) {
        return new InvalidInputException(
                "The column " + label() + " has more than " + most + " distinct values, which is the limit.");
    }

    /** A column of text is a factor; any other must hold only numbers. */
    Observations.Covariate asCovariate() {
        if (!isText()) {
            requireNumeric();
        }
        return Observations.Covariate.of(name, isText() ? levels() : List.of());
    }

    /** Returns a row's numbers in these columns: for text the position of its level, and NaN if it is missing. */
    static double[] read(List<Column> columns, Row row, DecimalMark mark) {
        double[] values = new double[columns.size()];
        for (int i = 0; i < values.length; i++) {
            Column column = columns.get(i);
            values[i] = column.isText() ? column.levelPosition(row) : column.value(row, mark);
        }
        return values;
    }
}
