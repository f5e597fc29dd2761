package org.lincov.formats.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;

/** What one pass over a table shows of a column. */
final class Column {
    /** More distinct values than this are not kept; they are too many for a factor or for times. */
    private static final int MOST_LEVELS = Sample.MAX_VARIABLES;

    private static final Pattern ID_NAME = Pattern.compile(
            "(?i:(.*[^a-z])?id|subject|participant|date|index|row|rownames?|unnamed: 0|\\.\\.\\.1)|.*[a-z](ID|Id)");

    private static final Pattern MISSING_CODE = Pattern.compile("-99+([.,]0+)?");

    private final int index;
    private final String name;
    private final DecimalEvidence decimals = new DecimalEvidence();
    private final Set<String> levels = new LinkedHashSet<>();
    private long numbers;
    private long words;
    private boolean whole = true;
    private boolean counting = true;
    private String firstWord = "";
    private Optional<String> doubt = Optional.empty();

    Column(int index, String name) {
        this.index = index;
        this.name = name;
    }

    void note(Row row) {
        String cell = row.cell(index);
        Cells.Kind kind = Cells.kind(cell);
        if (kind == Cells.Kind.NUMBER) {
            numbers++;
            decimals.note(cell, row.line());
            if (doubt.isEmpty()
                    && (cell.indexOf('/') >= 0
                            || (cell.startsWith("-99")
                                    && MISSING_CODE.matcher(cell).matches()))) {
                doubt = Optional.of(place(row) + " holds " + Row.excerpt(cell)
                        + (cell.indexOf('/') >= 0
                                ? ", which is read as a fraction. If it is none, leave the column out with --columns."
                                : ", which is read as a number. If it stands for a missing value, write NA."));
            }
            whole = whole && Cells.isInteger(cell);
            counting = counting && whole && Long.parseLong(cell) == numbers;
        } else if (kind == Cells.Kind.WORD && words++ == 0) {
            firstWord = place(row) + " holds " + Row.excerpt(cell);
        }
        if (levels.size() <= MOST_LEVELS && isLevel(cell)) {
            levels.add(cell);
        }
    }

    /** "None" is a missing number, but an ordinary level of a factor. */
    static boolean isLevel(String cell) {
        return !Cells.isMissing(cell) || cell.equalsIgnoreCase("none");
    }

    String name() {
        return name;
    }

    String label() {
        return name.isEmpty() ? "column " + (index + 1) : "'" + name + "'";
    }

    String cell(Row row) {
        return row.cell(index);
    }

    /** Returns a warning about the first number that may not be meant as one. */
    Optional<String> doubt() {
        return doubt;
    }

    DecimalEvidence decimals() {
        return decimals;
    }

    boolean isFirst() {
        return index == 0;
    }

    boolean isEmpty() {
        return numbers + words == 0;
    }

    boolean isText() {
        return words > numbers;
    }

    boolean isWhole() {
        return whole;
    }

    boolean isIdentifier() {
        return ID_NAME.matcher(name).matches() && (whole || words > 0);
    }

    boolean countsRows() {
        return counting && numbers > 2;
    }

    /** Returns the distinct values, in the order of their first appearance. */
    List<String> levels() {
        if (levels.size() > MOST_LEVELS) {
            throw new InvalidInputException("The column " + label() + " has more than " + MOST_LEVELS
                    + " distinct values, which is the limit.");
        }
        return List.copyOf(levels);
    }

    void requireNumeric() {
        if (words > 0) {
            throw new InvalidInputException(firstWord
                    + ", which is not a number. Correct it, write NA for a missing value, or leave the"
                    + " column out with --columns.");
        }
        if (isEmpty()) {
            throw new InvalidInputException("The column " + label() + " has no values.");
        }
    }

    /** Returns NaN for a missing value. */
    double value(Row row, DecimalMark mark) {
        String cell = row.cell(index);
        double value = mark.parse(cell);
        if (Double.isFinite(value) || Cells.isMissing(cell)) {
            return value;
        }
        throw new InvalidInputException(place(row) + " holds " + Row.excerpt(cell)
                + ", which is not a finite number with the decimal mark '" + mark.mark() + "'.");
    }

    private String place(Row row) {
        return "Line " + row.line() + ", column " + (index + 1) + (name.isEmpty() ? "" : " ('" + name + "')");
    }
}
