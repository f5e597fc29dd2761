package org.lincov.formats.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.Attributes;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observation;
import org.lincov.api.Observations;
import org.lincov.api.Sample;
import org.lincov.api.SampleRequest;
import org.lincov.api.internal.Names;

/** A table whose rows are the variables and whose columns of numbers are draws. It is held in memory. */
public final class TransposedTable {
    /** In a formula, this name stands for a factor whose levels are the draws, unless a column has it. */
    static final String DRAW = "draw";

    private static final int MOST_CELLS = 4_000_000;

    private final InputFile input;
    private final Table table;
    private final List<Row> rows = new ArrayList<>();

    private TransposedTable(InputFile input) {
        this.input = input;
        requireSmall();
        table = Table.of(input);
        table.forEachRow(rows::add);
        if (rows.size() > Sample.MAX_DRAW_LENGTH) {
            throw tooLong();
        }
        checkGaps();
    }

    /** Returns the user's request with the mean that a transposed table has by default. */
    public static SampleRequest request(ReadOptions options) {
        SampleRequest request = options.request;
        if (!options.longColumns.isEmpty() || request.group().isPresent()) {
            throw new InvalidInputException(
                    "The setting 'transpose' goes with neither the setting 'long' nor the setting 'group'.");
        }
        if (!options.covariates.isEmpty()) {
            throw new InvalidInputException("With the setting 'transpose', give covariates as terms of"
                    + " the setting 'mean', in place of the setting 'adjust-for'.");
        }
        if (request.hasContrasts()) {
            throw new InvalidInputException("With the setting 'transpose', the setting 'reml' takes the place of"
                    + " the setting 'contrasts'. For several draws, add the setting 'mean: " + DRAW + "'.");
        }
        return request.mean().isPresent()
                ? request
                : request.withZeroMean(false).withMean(request.hasZeroMean() ? "0" : "1");
    }

    /** Returns an observation for each draw. */
    public static Observations read(InputFile input) {
        return new TransposedTable(input).observations();
    }

    /** Stops early in a large file, before the survey of its columns would go through all of it. */
    private void requireSmall() {
        long[] rowsAndCells = new long[2];
        input.rows().visit(row -> {
            rowsAndCells[1] += row.width();
            if (++rowsAndCells[0] > Sample.MAX_DRAW_LENGTH + TableLayout.HEAD_ROWS) {
                throw tooLong();
            }
            if (rowsAndCells[1] > MOST_CELLS) {
                throw new InvalidInputException("A transposed table may have at most " + MOST_CELLS + " cells.");
            }
            return true;
        });
    }

    private static InvalidInputException tooLong() {
        return new InvalidInputException("With the setting 'transpose' each row is a variable, and the limit is "
                + Sample.MAX_DRAW_LENGTH + " rows. This table has more.");
    }

    /** An empty line is passed over, but may be a missing value, and then every later row would move up by one lag. */
    private void checkGaps() {
        long[] steps = IntStream.range(1, rows.size())
                .mapToLong(i -> rows.get(i).line() - rows.get(i - 1).line())
                .toArray();
        long usual = Arrays.stream(steps).min().orElse(1);
        IntStream.range(0, steps.length)
                .filter(i -> steps[i] > usual)
                .findFirst()
                .ifPresent(i -> {
                    String gap = "There is a line without data before "
                            + rows.get(i + 1).describe();
                    if (table.columns().size() == 1) {
                        throw new InvalidInputException(gap + ". Write NA for a missing value, or remove the line.");
                    }
                    input.warn(gap + ", which is no variable. If it is a missing time of a series, write NA in it.");
                });
    }

    private Observations observations() {
        List<Column> covariates = TableReader.covariateColumns(table, input.options());
        Optional<Column> naming = input.options().nameColumn.map(table::column).or(this::likelyNames);
        List<Column> draws = draws(covariates, naming);
        DecimalMark mark = table.decimalMark(draws, covariates);
        List<Observations.Covariate> described =
                new ArrayList<>(covariates.stream().map(Column::asCovariate).toList());
        // A column of that name comes first among the covariates, and so takes precedence.
        described.add(
                Observations.Covariate.of(DRAW, draws.stream().map(Column::name).toList()));
        double[][] ofRows = rows.stream()
                .map(row -> Arrays.copyOf(Column.read(covariates, row, mark), described.size()))
                .toArray(double[][]::new);
        Observations.Source source = action -> {
            for (int d = 0; d < draws.size(); d++) {
                Column draw = draws.get(d);
                for (double[] ofRow : ofRows) {
                    ofRow[covariates.size()] = d;
                }
                action.accept(Observation.ofVisits(
                        draw.name(),
                        rows.stream().mapToDouble(row -> draw.value(row, mark)).toArray(),
                        ofRows));
            }
        };
        return Observations.of(naming.map(this::names).orElseGet(() -> Names.numbered(rows.size())), described, source)
                .withSubjectNoun("draws")
                .withAttributes(attributes(Set.copyOf(draws), mark))
                .withWarnings(List.copyOf(input.warnings()));
    }

    private List<Column> draws(List<Column> covariates, Optional<Column> naming) {
        boolean chosen = !input.options().columns.isEmpty();
        List<Column> draws = TableReader.measuredColumns(
                table,
                chosen
                        ? covariates
                        : Stream.concat(covariates.stream(), naming.stream()).toList(),
                input);
        List<String> names = Names.distinct(draws.stream().map(Column::name).toList(), DRAW);
        if (!chosen && draws.size() > 1) {
            input.warn("Each of the columns " + Names.listed(names) + " is used as a draw from the same distribution."
                    + " If some are not, choose the draws with the setting 'columns'.");
        }
        return draws;
    }

    /** Row names that only count, as R and pandas write them by default, give way to a column of text. */
    private Optional<Column> likelyNames() {
        Optional<Column> rowNames =
                Optional.of(table.columns().get(0)).filter(first -> first.isRowNamesOrMargin() && namesEveryRow(first));
        Optional<Column> text = table.columns().stream()
                .filter(column -> column.isText() && !column.isRowNamesOrMargin() && namesEveryRow(column))
                .findFirst();
        return rowNames.filter(first -> !countsFrom(0, first) && !countsFrom(1, first))
                .or(() -> text)
                .or(() -> rowNames);
    }

    private boolean countsFrom(int start, Column column) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> column.cell(rows.get(i)).equals(String.valueOf(start + i)));
    }

    private boolean namesEveryRow(Column column) {
        return rows.stream()
                        .filter(column::hasLevel)
                        .map(column::cell)
                        .distinct()
                        .count()
                == rows.size();
    }

    private List<String> names(Column column) {
        Map<String, Row> named = new LinkedHashMap<>();
        for (Row row : rows) {
            String name = column.cell(row);
            Row earlier = named.put(name, row);
            if (name.isEmpty() || earlier != null) {
                throw new InvalidInputException("The column " + column.label() + " cannot name the rows: "
                        + (earlier == null
                                ? "it is empty on " + table.rowNoun() + " " + row.line()
                                : "the " + table.rowNoun() + "s " + earlier.line() + " and " + row.line()
                                        + " both have " + Row.excerpt(name))
                        + ".");
            }
        }
        return List.copyOf(named.keySet());
    }

    private Attributes attributes(Set<Column> draws, DecimalMark mark) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        Map<String, double[]> numbers = new HashMap<>();
        for (Column column : table.columns()) {
            if (draws.contains(column) || column.name().isEmpty()) {
                continue;
            }
            List<String> cells = rows.stream()
                    .map(row -> column.hasLevel(row) ? column.cell(row) : "")
                    .toList();
            if (texts.put(column.name(), cells) != null) {
                throw new InvalidInputException("The column name " + column.label() + " appears twice.");
            }
            column.numbers(rows, mark).ifPresent(values -> numbers.put(column.name(), values));
        }
        Attributes attributes = Attributes.of(texts, numbers);
        return input.options().nameColumn.isPresent() ? attributes.withNamesChosen() : attributes;
    }
}
