package org.lincov.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.internal.Names;

/**
 * Where the names and the data of a table are, as its first rows show.
 *
 * @param names the name of each column; an empty one for a column that has none
 * @param firstLine the line on which the data starts
 */
record Layout(List<String> names, long firstLine) {
    static final int HEAD_ROWS = 120;
    private static final Pattern UNIT =
            Pattern.compile("[(\\[].*[)\\]]|([kcdmµn]?[mgsLl]|min|h|days?|years?|°[CF])(/\\w+)?|%|-");

    static Layout of(Input input) {
        List<Row> head = input.grid().head(HEAD_ROWS);
        List<Row> numeric =
                head.stream().filter(row -> row.has(Cells.Kind.NUMBER)).toList();
        if (numeric.isEmpty()) {
            throw new InvalidInputException(
                    head.isEmpty()
                            ? "The file is empty."
                            : "No rows of numbers were found; the file starts with "
                                    + head.get(0).describe() + ".");
        }
        return new Finder(input, head, numeric).find();
    }

    private static final class Finder {
        private final Input input;
        private final List<Row> head;
        private final int width;
        private final int[] numericColumns;

        Finder(Input input, List<Row> head, List<Row> numeric) {
            this.input = input;
            this.head = head;
            List<Row> body = numeric.subList(numeric.size() / 3, numeric.size());
            width = input.grid().delimiter().isEmpty()
                    ? head.stream().mapToInt(Row::width).max().orElseThrow()
                    : commonestWidth(body);
            numericColumns = IntStream.range(0, width)
                    .filter(column -> count(body, column, Cells.Kind.NUMBER) > count(body, column, Cells.Kind.WORD))
                    .toArray();
        }

        private static int commonestWidth(List<Row> rows) {
            Map<Integer, Long> counts =
                    rows.stream().collect(Collectors.groupingBy(Row::width, LinkedHashMap::new, Collectors.counting()));
            return Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }

        private static long count(List<Row> rows, int column, Cells.Kind kind) {
            return rows.stream()
                    .filter(row -> Cells.kind(row.cell(column)) == kind)
                    .count();
        }

        private long count(Row row, Cells.Kind kind) {
            return Arrays.stream(numericColumns)
                    .filter(column -> Cells.kind(row.cell(column)) == kind)
                    .count();
        }

        Layout find() {
            int first = IntStream.range(0, head.size())
                    .filter(i -> isData(head.get(i)))
                    .findFirst()
                    .orElse(head.size() - 1);
            Optional<Boolean> stated = input.settings().header;
            OptionalInt header = stated.orElse(true) ? wordyHeader(first) : OptionalInt.empty();
            if (header.isEmpty() && stated.orElseGet(() -> holdsLabels(first))) {
                header = OptionalInt.of(first);
            }
            // Without names, whatever has the shape of a row is data, so that a stray word in it is reported.
            int start = header.orElseGet(() -> IntStream.range(0, first)
                    .filter(i -> isLikeData(head.get(i)))
                    .findFirst()
                    .orElse(first));
            if (start > 0) {
                input.warnings()
                        .add("Skipped above the table: "
                                + Names.listed(head.subList(0, start).stream()
                                        .map(Row::describe)
                                        .toList()) + ".");
            }
            if (header.isPresent()) {
                Optional<Row> units = head.stream().skip(start + 1L).findFirst().filter(Finder::isUnits);
                units.ifPresent(row -> input.warnings().add("Skipped, as units: " + row.describe() + "."));
                return new Layout(
                        names(head.get(start)), units.orElse(head.get(start)).line() + 1);
            }
            if (stated.isEmpty()) {
                input.warnings()
                        .add("No header was found, so line " + head.get(start).line()
                                + " is read as data and the columns are numbered. If it holds names, give --header.");
            }
            return new Layout(Names.numbered(width), head.get(start).line());
        }

        private static boolean isUnits(Row row) {
            return row.has(Cells.Kind.WORD) && row.content().stream().allMatch(UNIT.asMatchPredicate());
        }

        private boolean fits(Row row) {
            return row.width() == width || input.grid().delimiter().isEmpty();
        }

        private boolean isData(Row row) {
            return fits(row)
                    && 2 * count(row, Cells.Kind.NUMBER) > numericColumns.length
                    && !row.cell(0).startsWith("# ");
        }

        private boolean isLikeData(Row row) {
            return count(row, Cells.Kind.NUMBER) > 0 && (fits(row) || !row.has(Cells.Kind.WORD));
        }

        /**
         * Of the rows above the data that could name its columns, the last with the most names. One with numbers loses
         * a tie, since it may be data with a stray word.
         */
        private OptionalInt wordyHeader(int firstData) {
            OptionalInt best = OptionalInt.empty();
            long most = 0;
            for (int i = 0; i < firstData; i++) {
                Row row = head.get(i).asHeader();
                long names = row.content().stream().distinct().count();
                boolean shorter = row.width() < width
                        && (row.quoted()
                                || row.has(Cells.Kind.WORD)
                                || row.cells().stream().allMatch(Cells::isInteger));
                boolean candidate = (shorter || count(row, Cells.Kind.WORD) > 0)
                        && (2 * row.content().size() > numericColumns.length || row.width() == width - 1);
                if (candidate
                        && (names > most || (names == most && !isLikeData(row)))
                        && !(best.isPresent() && isUnits(row))
                        && row.content().stream()
                                .filter(Cells::isNumber)
                                .allMatch(cell -> Cells.isInteger(cell) || row.quoted())) {
                    best = OptionalInt.of(i);
                    most = names;
                }
            }
            return best;
        }

        /** Tells whether a first row of numbers is a header, such as years; refuses to guess if it may be either. */
        private boolean holdsLabels(int index) {
            Row row = head.get(index);
            List<Row> below = head.subList(index + 1, head.size());
            if (below.isEmpty()) {
                return false;
            }
            boolean corner = row.cell(0).isEmpty()
                    && below.stream().noneMatch(other -> other.cell(0).isEmpty());
            double[] labels = row.cells().stream()
                    .filter(Cells::isNumber)
                    .mapToDouble(Finder::value)
                    .toArray();
            boolean rising =
                    labels.length > 1 && IntStream.range(1, labels.length).allMatch(i -> labels[i] > labels[i - 1]);
            boolean whole = row.cells().stream().filter(Cells::isNumber).allMatch(Cells::isInteger);
            boolean marked = row.quoted() && below.stream().noneMatch(Row::quoted);
            if (marked || (rising && (corner || (whole && count(row, Cells.Kind.WORD) > 0)))) {
                input.warnings()
                        .add("The numbers on " + row.describe()
                                + " are read as names. If they are data, give --no-header.");
                return true;
            }
            if (rising && standsApart(row, labels, whole, below)) {
                throw new InvalidInputException("The first row, " + row.describe()
                        + ", may hold names or data. Say which with --header or --no-header.");
            }
            return false;
        }

        private boolean standsApart(Row row, double[] labels, boolean whole, List<Row> below) {
            boolean even = labels.length > 2
                    && IntStream.range(2, labels.length)
                            .allMatch(i -> labels[i] - labels[i - 1] == labels[1] - labels[0]);
            boolean onlyWholeRow = whole
                    && below.stream()
                            .noneMatch(other -> other.cells().stream()
                                    .filter(Cells::isNumber)
                                    .allMatch(Cells::isInteger));
            long outside = Arrays.stream(numericColumns)
                    .filter(column -> isOutside(row, column, below))
                    .count();
            return even || onlyWholeRow || (whole && below.size() > 4 && 2 * outside > numericColumns.length);
        }

        private static boolean isOutside(Row row, int column, List<Row> below) {
            double own = value(row.cell(column));
            double[] others = below.stream()
                    .mapToDouble(other -> value(other.cell(column)))
                    .filter(Double::isFinite)
                    .toArray();
            return Arrays.stream(others).allMatch(other -> other < own)
                    || Arrays.stream(others).allMatch(other -> other > own);
        }

        private static double value(String cell) {
            return DecimalMark.POINT.reads(cell) ? DecimalMark.POINT.parse(cell) : DecimalMark.COMMA.parse(cell);
        }

        private List<String> names(Row header) {
            List<String> names = new ArrayList<>(header.asHeader().cells());
            List<Row> below = head.stream()
                    .filter(row -> row.line() > header.line() && row.has(Cells.Kind.NUMBER))
                    .toList();
            boolean trailingBlanks = below.stream()
                    .allMatch(row -> row.content().size()
                            == IntStream.range(0, names.size())
                                    .filter(i -> !row.cell(i).isEmpty())
                                    .count());
            if (names.size() < width
                    && !trailingBlanks
                    && input.grid().delimiter().isPresent()) {
                requireRowNames(header, below);
                names.add(0, "");
            }
            while (names.size() < width) {
                names.add("");
            }
            while (names.size() > width && names.get(names.size() - 1).isEmpty()) {
                names.remove(names.size() - 1);
            }
            return names;
        }

        /** R leaves out the name of the row names. Anything else that is short would shift the names. */
        private void requireRowNames(Row header, List<Row> below) {
            boolean distinct = below.stream().map(row -> row.cell(0)).distinct().count() == below.size();
            boolean counting = IntStream.range(0, below.size())
                    .allMatch(i -> below.get(i).cell(0).equals(String.valueOf(i + 1)));
            boolean labels = counting
                    || header.quoted()
                    || count(below, 0, Cells.Kind.NUMBER) == 0
                    || (input.grid().delimiter().orElseThrow() != ','
                            && below.stream().allMatch(row -> Cells.isInteger(row.cell(0))));
            if (header.width() != width - 1 || !distinct || !labels) {
                throw new InvalidInputException("The header, " + header.describe() + ", has " + header.width()
                        + " names, but the rows have " + width
                        + " cells. Name every column, or give --delimiter if the cells are split"
                        + " wrongly, or --no-header.");
            }
        }
    }
}
