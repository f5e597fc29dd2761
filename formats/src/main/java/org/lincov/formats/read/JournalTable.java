package org.lincov.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.internal.Names;
import org.lincov.formats.read.MatrixBlock.Line;
import org.lincov.formats.read.MatrixBlock.Shape;

/**
 * Correlations as journals print them: with columns such as M and SD, or with a diagonal that is blank or holds dashes
 * or reliabilities in parentheses. Without its diagonal a triangle has the shape of a smaller one, so this layout is
 * tried before the plain one, and needs evidence besides its shape.
 */
final class JournalTable {
    private static final Pattern MARK = Pattern.compile("[-–—−]{1,3}|\\([01]?[.,][0-9]+\\)");
    private static final Pattern NUMBERED = Pattern.compile("\\(?([0-9]+)(?:[.)] ?| )(\\D.*)");
    private static final Pattern POSITION = Pattern.compile("\\(?([0-9]+)[.)]?");
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)α|alpha|min|max|mdn|median|range|skew(ness)?|kurtosis|" + MatrixBlock.SUMMARY.pattern());

    /** The cells of the header without the corner and the statistics. */
    private final List<String> header = new ArrayList<>();

    private final List<String> statistics = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Line> summaries = new ArrayList<>();
    /** How many of the statistics stand before the matrix; the others follow it. */
    private int leading;

    /** A row as its name and the cells after that. */
    private record Entry(Row row, String name, boolean numbered, List<String> cells) {
        static Entry of(Line whole, int position, boolean labelFirst) {
            List<String> cells = whole.values();
            List<String> label = new ArrayList<>();
            int end = 0;
            for (int i = 0; i < cells.size(); i++) {
                String cell = cells.get(i);
                if (isWord(cell) || (labelFirst && label.isEmpty() && !cell.isEmpty())) {
                    label.add(cell);
                    end = i + 1;
                } else if (!cell.isEmpty()) {
                    break;
                }
            }
            Matcher numbered = NUMBERED.matcher(String.join(" ", label));
            boolean hasNumber = numbered.matches() && numbered.group(1).equals(String.valueOf(position));
            String name = hasNumber ? numbered.group(2) : String.join(" ", label);
            return new Entry(whole.row(), name, hasNumber, cells.subList(end, cells.size()));
        }

        boolean hasMark() {
            return cells.stream().anyMatch(MARK.asMatchPredicate());
        }

        /** Tells whether a cell says that it is missing, as NA does. An empty one may be mere padding. */
        boolean hasStatedGap() {
            return cells.stream().anyMatch(cell -> !cell.isEmpty() && CellText.isMissing(cell));
        }

        boolean isNamedLikeCorrelation() {
            return CellText.isNumber(name) && Math.abs(CellText.value(name)) < 1;
        }
    }

    private JournalTable(List<String> above, List<Entry> rows) {
        Set<String> names = rows.stream().map(Entry::name).collect(Collectors.toSet());
        for (int i = 0; i < above.size(); i++) {
            String cell = above.get(i);
            if (STATISTIC.matcher(cell).matches() && !names.contains(cell) && !names.contains("")) {
                statistics.add(cell);
            } else if (i > 0
                    || names.contains("")
                    || names.contains(cell)
                    || POSITION.matcher(cell).matches()) {
                if (leading < statistics.size()) {
                    // What stands before leading statistics is the corner.
                    header.clear();
                    leading = statistics.size();
                }
                header.add(cell);
            }
        }
        for (Entry row : rows) {
            if (MatrixBlock.SUMMARY.matcher(row.name).matches()
                    && !(row.numbered || header.contains(row.name) || row.hasMark())) {
                summaries.add(new Line(row.row, row.name, new Row(0, row.cells, false).content()));
            } else {
                entries.add(row);
            }
        }
    }

    static boolean isMark(String cell) {
        return MARK.matcher(cell).matches();
    }

    private static boolean isWord(String cell) {
        return CellText.kind(cell) == CellText.Kind.WORD && !isMark(cell);
    }

    /** Returns the matrix that these lines hold under the cells above them, if it has this layout. */
    static Optional<MatrixBlock> of(List<String> above, List<Line> lines, boolean labelFirst, InputFile input) {
        JournalTable table = new JournalTable(
                above,
                IntStream.range(0, lines.size())
                        .mapToObj(i -> Entry.of(lines.get(i), i + 1, labelFirst))
                        .toList());
        if (labelFirst && !table.numbersAreLabels()) {
            return Optional.empty();
        }
        for (Shape shape : Shape.values()) {
            for (boolean diagonal : List.of(false, true)) {
                if (table.entries.size() > 1 && table.isEvident(shape, diagonal) && table.fits(shape, diagonal)) {
                    return Optional.of(table.block(shape, diagonal, input));
                }
            }
        }
        return Optional.empty();
    }

    /** Otherwise the first column of a plain triangle could be taken for labels. */
    private boolean numbersAreLabels() {
        return entries.stream().allMatch(Entry::numbered)
                || entries.stream().map(Entry::name).toList().equals(header)
                || (!entries.stream().allMatch(Entry::isNamedLikeCorrelation)
                        && entries.stream().noneMatch(entry -> isMark(entry.name))
                        && entries.stream().allMatch(Entry::hasMark));
    }

    private boolean isEvident(Shape shape, boolean diagonal) {
        if (diagonal || !statistics.isEmpty()) {
            return !statistics.isEmpty();
        }
        int n = entries.size();
        Entry shortest = entries.get(shape == Shape.UPPER ? n - 1 : 0);
        List<String> positions = header.stream()
                .map(cell -> POSITION.matcher(cell).replaceFirst("$1"))
                .toList();
        // With its diagonal, the longest row of a triangle has no gap.
        return shortest.hasMark()
                || entries.stream().allMatch(Entry::hasStatedGap)
                || header.contains(shortest.name)
                || (!shortest.name.isEmpty() && positions.equals(Names.numbered(n)))
                || entries.stream().allMatch(Entry::numbered);
    }

    private boolean fits(Shape shape, boolean diagonal) {
        int n = entries.size();
        return summaries.stream().allMatch(line -> line.values().size() == n)
                && IntStream.range(0, n).allMatch(i -> {
                    List<String> cells = entries.get(i).cells;
                    if (cells.size() < statistics.size() || cells.stream().anyMatch(JournalTable::isWord)) {
                        return false;
                    }
                    List<String> own = matrixCells(entries.get(i));
                    boolean gap = i >= own.size() || !CellText.isNumber(own.get(i));
                    return numbers(own).size() == shape.length(i, n) - (diagonal ? 0 : 1)
                            && (diagonal || shape != Shape.WHOLE || gap);
                });
    }

    private List<String> matrixCells(Entry entry) {
        return entry.cells.subList(leading, Math.max(leading, end(entry) - (statistics.size() - leading)));
    }

    private static int end(Entry entry) {
        int end = entry.cells.size();
        while (end > 0 && entry.cells.get(end - 1).isEmpty()) {
            end--;
        }
        return end;
    }

    private static List<String> numbers(List<String> cells) {
        return cells.stream().filter(CellText::isNumber).toList();
    }

    private MatrixBlock block(Shape shape, boolean diagonal, InputFile input) {
        List<Line> lines = new ArrayList<>();
        for (Entry entry : entries) {
            List<String> values = new ArrayList<>(numbers(matrixCells(entry)));
            if (!diagonal) {
                requireCorrelations(entry, values);
                values.add(shape == Shape.UPPER ? 0 : lines.size(), "1");
            }
            lines.add(new Line(entry.row, entry.name, values));
        }
        List<String> unused = new ArrayList<>();
        for (int k = 0; k < statistics.size(); k++) {
            int index = k;
            List<String> column = entries.stream()
                    .map(entry -> entry.row.cell(entry.row.width()
                            - entry.cells.size()
                            + (index < leading ? index : end(entry) - statistics.size() + index)))
                    .toList();
            Line statistic = new Line(entries.get(0).row, statistics.get(k), column);
            if (statistic.holdsDeviations()) {
                summaries.add(statistic);
            } else {
                unused.add(statistic.label());
            }
        }
        if (!unused.isEmpty()) {
            input.warn("Skipped, as not part of the matrix: the columns " + Names.listed(unused) + ".");
        }
        boolean named = header.size() == lines.size()
                && lines.stream().allMatch(line -> line.label().isEmpty() || header.contains(line.label()));
        return new MatrixBlock(named ? header : List.of(), lines, summaries, shape, diagonal);
    }

    private static void requireCorrelations(Entry entry, List<String> values) {
        if (values.stream().anyMatch(cell -> Math.abs(CellText.value(cell)) > 1)) {
            throw new InvalidInputException("The diagonal is missing, and " + entry.row.describe()
                    + " holds no correlations. A covariance matrix needs its variances; distances are not modelled.");
        }
    }
}
