package org.lincov.formats.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;

/** What one pass over a file shows of a column. */
final class FileColumn extends Column {
    /** The columns of a table share the memory for this many distinct values. */
    private static final int LEVELS_OF_TABLE = 1_000_000;

    private static final Pattern MISSING_CODE = Pattern.compile("-99+([.,]0+)?");

    private final int mostLevels;
    private final DecimalEvidence decimals = new DecimalEvidence();
    /** The distinct values, each with its position in the order of first appearance. */
    private final Map<String, Double> levels = new LinkedHashMap<>();

    private long numbers;
    private long words;
    private boolean allIntegers = true;
    private String firstWord = "";
    private Optional<String> doubt = Optional.empty();

    FileColumn(int index, String name, int width) {
        super(index, name);
        // More distinct values than variables are too many for a factor or for times.
        mostLevels = Math.min(Sample.MAX_VARIABLES, LEVELS_OF_TABLE / width);
    }

    void survey(Row row) {
        String cell = row.cell(index);
        CellText.Kind kind = CellText.kind(cell);
        if (kind == CellText.Kind.NUMBER) {
            numbers++;
            decimals.note(cell, row.line());
            if (doubt.isEmpty()) {
                doubt = doubtAbout(cell).map(why -> describe(row) + why);
            }
            allIntegers = allIntegers && CellText.isInteger(cell);
            codes.note(cell);
        } else if (kind == CellText.Kind.WORD && words++ == 0) {
            firstWord = describe(row);
        }
        if (levels.size() <= mostLevels && isLevel(cell)) {
            levels.putIfAbsent(cell, (double) levels.size());
        }
    }

    private static Optional<String> doubtAbout(String number) {
        if (number.indexOf('/') >= 0) {
            return Optional.of(
                    ", which is read as a fraction. If it is none, leave the column out with the setting 'columns'.");
        }
        return number.startsWith("-99") && MISSING_CODE.matcher(number).matches()
                ? Optional.of(", which is read as a number. If it stands for a missing value, write NA.")
                : Optional.empty();
    }

    /** "None" is a missing number, but an ordinary level of a factor. */
    private static boolean isLevel(String cell) {
        return !CellText.isMissing(cell) || cell.equalsIgnoreCase("none");
    }

    @Override
    String cell(Row row) {
        return row.cell(index);
    }

    @Override
    boolean hasLevel(Row row) {
        return isLevel(cell(row));
    }

    /** Adds what the numbers show of the decimal mark, and warns of the first that may not be meant as a number. */
    void reportNumbers(DecimalEvidence evidence, InputFile input) {
        evidence.addAll(decimals);
        doubt.ifPresent(input::warn);
    }

    @Override
    boolean isText() {
        return words > (hasLabels() ? 0 : numbers);
    }

    @Override
    boolean mayHoldIds() {
        return allIntegers || words > 0;
    }

    @Override
    long filled() {
        return numbers + words;
    }

    @Override
    boolean isRowNamesOrMargin() {
        return name().isEmpty() && (isEmpty() || (index == 0 && (isText() || allIntegers)));
    }

    /** Returns the distinct values, in the order of their first appearance. */
    @Override
    List<String> levels() {
        if (levels.size() > mostLevels) {
            throw tooManyLevels(mostLevels);
        }
        return List.copyOf(levels.keySet());
    }

    @Override
    double levelPosition(Row row) {
        return levels.getOrDefault(cell(row), Double.NaN);
    }

    @Override
    Optional<double[]> numbers(List<Row> rows, DecimalMark mark) {
        List<String> cells = rows.stream().map(this::cell).toList();
        return cells.stream().allMatch(cell -> CellText.isMissing(cell) || mark.reads(cell))
                ? Optional.of(cells.stream().mapToDouble(mark::parse).toArray())
                : Optional.empty();
    }

    @Override
    TimeColumn asTimes(DecimalMark mark, List<String> chosen) {
        return new TimeColumn(levels(), mark, chosen);
    }

    @Override
    void requireNoText() {
        if (words > 0) {
            throw new InvalidInputException(firstWord
                    + ", which is not a number. Correct it, write NA for a missing value, or leave the"
                    + " column out with the setting 'columns'.");
        }
    }

    @Override
    double value(Row row, DecimalMark mark) {
        String cell = row.cell(index);
        double value = mark.parse(cell);
        if (Double.isFinite(value) || CellText.isMissing(cell)) {
            return value;
        }
        throw new InvalidInputException(
                describe(row) + ", which is not a finite number with the decimal mark '" + mark.mark() + "'.");
    }

    private String describe(Row row) {
        return "Line " + row.line() + ", column " + (index + 1) + (name().isEmpty() ? "" : " ('" + name() + "')")
                + " holds " + Row.excerpt(cell(row));
    }
}
