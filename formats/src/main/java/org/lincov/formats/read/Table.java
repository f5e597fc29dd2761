package org.lincov.formats.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.internal.Names;

/** A grid with named columns, surveyed once so that each column's kind is known before any number is used. */
final class Table {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)((grand|column) )?(totals?|sum|means?|average|median|sd|std|stdev|variance|min|max|count)[.:]?");

    /** More rows than this at the end are no footer. */
    private static final int LONGEST_FOOTER = 10;

    private final Input input;
    private final Layout layout;
    private final List<Column> columns;

    Table(Input input) {
        this.input = input;
        layout = Layout.of(input);
        columns = IntStream.range(0, layout.names().size())
                .mapToObj(i -> new Column(i, layout.names().get(i)))
                .toList();
        forEachRow(row -> columns.forEach(column -> column.note(row)));
    }

    List<Column> columns() {
        return columns;
    }

    Column column(String name) {
        String wanted = Cells.clean(name);
        List<Column> named = columns.stream()
                .filter(column -> !wanted.isEmpty() && column.name().equals(wanted))
                .toList();
        if (named.isEmpty()) {
            throw Names.unknown(
                    List.of(name),
                    layout.names().stream().filter(other -> !other.isEmpty()).toList());
        }
        if (named.size() > 1) {
            throw new InvalidInputException("The column name '" + name + "' appears twice.");
        }
        return named.get(0);
    }

    DecimalMark decimalMark(List<Column> used) {
        DecimalEvidence evidence = new DecimalEvidence();
        used.stream().filter(column -> !column.isText()).forEach(column -> evidence.addAll(column.decimals()));
        return evidence.decide(input);
    }

    /** Goes through the data. Rows that look like notes or totals are held back, and dropped if no data follows. */
    void forEachRow(Consumer<Row> action) {
        Deque<Row> held = new ArrayDeque<>();
        input.grid().visit(row -> {
            if (row.line() >= layout.firstLine()) {
                held.add(row);
                int kept = isFooter(row) ? LONGEST_FOOTER : 0;
                while (held.size() > kept) {
                    action.accept(requireWidth(held.remove()));
                }
            }
            return true;
        });
        if (!held.isEmpty()) {
            input.warnings()
                    .add("Skipped below the table, as notes or totals: "
                            + Names.listed(held.stream().map(Row::describe).toList()) + ".");
        }
    }

    private boolean isFooter(Row row) {
        String first = row.cell(0).isEmpty() ? row.content().get(0) : row.cell(0);
        if (Cells.kind(first) != Cells.Kind.WORD) {
            return false;
        }
        boolean sentence = row.width() != columns.size()
                && input.grid().delimiter().isPresent()
                && (first.startsWith("#") || first.endsWith(":"));
        return sentence
                || !row.has(Cells.Kind.NUMBER)
                || (SUMMARY.matcher(first).matches()
                        && input.settings().longColumns.isEmpty());
    }

    private Row requireWidth(Row row) {
        int width = columns.size();
        boolean padded = input.grid().delimiter().isEmpty();
        for (int i = Math.min(width, row.width()); i < Math.max(width, row.width()); i++) {
            if (i < width
                    ? !padded && !columns.get(i).name().isEmpty()
                    : !row.cell(i).isEmpty()) {
                throw new InvalidInputException(
                        "Expected " + width + " cells, but " + row.describe() + " has " + row.width()
                                + ". Write NA for a missing value, and put a cell that holds the delimiter in quotes.");
            }
        }
        return row;
    }
}
