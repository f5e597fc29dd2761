package org.lincov.formats.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;

/** The table of a file, surveyed once so that each column's kind is known before any number is used. */
final class FileTable implements Table {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand|column|sub)[ -]?)?totals?[.:]?");
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(sum|summe|gesamt|means?|mittelwert|average|median|variance|sd|std?\\.?"
                    + " ?(dev|deviation)?)[.:]?( \\(.*\\))?");

    /** These mark a summary only next to another; alone they may name a person or a group. */
    private static final Pattern PERHAPS_SUMMARY = Pattern.compile("(?i)min(imum)?|max(imum)?|count|n|all|\\d\\d%");

    /** More rows than this at the end are no footer. */
    private static final int LONGEST_FOOTER = 10;

    private final InputFile input;
    private final TableLayout layout;
    private final List<FileColumn> columns = new ArrayList<>();

    /** Labels such as Total that have turned out to be names. */
    private final Set<String> ordinaryNames = new HashSet<>();

    FileTable(InputFile input) {
        this.input = input;
        layout = new TableLayout(input);
        List<Row> skipped = survey();
        if (findOrdinaryNames(skipped.stream().filter(this::isTotal).toList())) {
            skipped = survey();
        }
        if (!skipped.isEmpty()) {
            input.warn("Skipped, as notes or totals: " + Row.describe(skipped) + ".");
        }
    }

    private List<Row> survey() {
        int width = layout.names.size();
        columns.clear();
        IntStream.range(0, width).forEach(i -> columns.add(new FileColumn(i, layout.names.get(i), width)));
        return visit(row -> columns.forEach(column -> column.survey(row)));
    }

    /** Tells whether there are any. A name occurs once in a wide table, and at several times in a long one. */
    private boolean findOrdinaryNames(List<Row> totals) {
        if (isLong()) {
            Set<String> seen = new HashSet<>();
            totals.stream()
                    .map(FileTable::label)
                    .filter(label -> !seen.add(label))
                    .forEach(ordinaryNames::add);
        }
        if (totals.size() == 1 && label(totals.get(0)).equalsIgnoreCase("total")) {
            Row row = totals.get(0);
            TotalRow total = new TotalRow(row);
            forEachRow(total);
            int position = row.cells().indexOf(label(row));
            if (!total.sumsUp()
                    && position < columns.size()
                    && columns.get(position).isText()) {
                ordinaryNames.add(label(row));
                input.warn("The row on " + row.describe()
                        + " is no sum or mean of the others, and is used. If it is a total, remove it.");
            }
        }
        return !ordinaryNames.isEmpty();
    }

    private boolean isLong() {
        return !input.options().longColumns.isEmpty();
    }

    private boolean isTotal(Row row) {
        return (hasLabel(row, TOTAL) || (isLong() && hasLabel(row, SUMMARY))) && !ordinaryNames.contains(label(row));
    }

    @Override
    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    @Override
    public String normalised(String name) {
        return CellText.clean(name);
    }

    @Override
    public String rowNoun() {
        return "line";
    }

    @Override
    public String describe(Row row) {
        return row.describe();
    }

    @Override
    public DecimalMark decimalMark(List<Column> measured, List<Column> covariates) {
        DecimalEvidence evidence = new DecimalEvidence();
        Stream.concat(measured.stream(), covariates.stream())
                .filter(column -> !column.isText())
                .forEach(column -> columns.get(column.index).reportNumbers(evidence, input));
        CodeWarnings.ofCovariates(covariates, input);
        return evidence.decide(input);
    }

    /** Goes through the data without its totals and its footer. */
    @Override
    public void forEachRow(Consumer<Row> action) {
        visit(action);
    }

    /** Returns the rows that it skipped. What looks like a footer is held back, and dropped if no data follows. */
    private List<Row> visit(Consumer<Row> action) {
        Deque<Row> held = new ArrayDeque<>();
        List<Row> skipped = new ArrayList<>();
        // A label such as "mean" that had data below it is an ordinary name, and is not held back again.
        Set<String> usedAsData = new HashSet<>();
        input.rows().visit(row -> {
            if (row.line() >= layout.firstLine && isTotal(row)) {
                skipped.add(row);
            } else if (row.line() >= layout.firstLine) {
                held.add(row);
                int kept = isFooter(row) && !usedAsData.contains(label(row)) ? LONGEST_FOOTER : 0;
                while (held.size() > kept) {
                    if (held.size() > 1 && isSummary(held.element(), SUMMARY) && usedAsData.size() < LONGEST_FOOTER) {
                        usedAsData.add(label(held.element()));
                    }
                    action.accept(requireWidth(held.remove()));
                }
            }
            return true;
        });
        if (held.stream().noneMatch(row -> isSummary(row, SUMMARY))) {
            held.stream()
                    .filter(row -> isSummary(row, PERHAPS_SUMMARY))
                    .forEach(row -> action.accept(requireWidth(row)));
            held.removeIf(row -> isSummary(row, PERHAPS_SUMMARY));
        }
        skipped.addAll(held);
        return skipped;
    }

    private static String label(Row row) {
        return row.cell(0).isEmpty() ? row.content().get(0) : row.cell(0);
    }

    private boolean isSummary(Row row, Pattern labels) {
        return !isLong() && hasLabel(row, labels);
    }

    private static boolean hasLabel(Row row, Pattern labels) {
        return !DecimalMark.POINT.isPlain(label(row))
                && labels.matcher(label(row)).matches();
    }

    private boolean isFooter(Row row) {
        String label = label(row);
        if (CellText.kind(label) != CellText.Kind.WORD) {
            return false;
        }
        boolean sentence =
                row.width() != columns.size() && !input.isWorkbook() && (label.startsWith("#") || label.endsWith(":"));
        return sentence || !row.has(CellText.Kind.NUMBER) || isSummary(row, SUMMARY) || isSummary(row, PERHAPS_SUMMARY);
    }

    private Row requireWidth(Row row) {
        int width = columns.size();
        for (int i = Math.min(width, row.width()); i < Math.max(width, row.width()); i++) {
            if (i < width
                    ? !input.isWorkbook() && !columns.get(i).name().isEmpty()
                    : !row.cell(i).isEmpty()) {
                throw new InvalidInputException(
                        "Expected " + width + " cells, but " + row.describe() + " has " + row.width()
                                + ". Write NA for a missing value, and put a cell that holds the delimiter in quotes.");
            }
        }
        return row;
    }
}
