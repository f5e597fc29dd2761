package org.lincov.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.internal.Names;

/** Reads a table with a row for each observation, in two passes. */
public final class TableReader {
    private TableReader() {}

    /** Returns the sample of the chosen columns, or of all that hold numbers. */
    public static Sample read(Input input) {
        Table table = new Table(input);
        Design design = new Design(table, input);
        if (!input.settings().longColumns.isEmpty()) {
            return LongTable.read(table, design, input);
        }
        List<Column> variables = input.settings().columns.isEmpty()
                ? numericColumns(table, design, input)
                : input.settings().columns.stream().map(table::column).toList();
        for (Column column : variables) {
            column.requireNumeric();
            if (design.columns().contains(column)) {
                throw new InvalidInputException(
                        "The column " + column.label() + " cannot be both a variable and a covariate.");
            }
        }
        DecimalMark mark = table.decimalMark(
                Stream.concat(variables.stream(), design.columns().stream()).toList());
        int regressors = design.width();
        Moments moments = new Moments(
                input, regressors, variables.stream().map(Column::name).toList());
        double[] observation = new double[regressors + variables.size()];
        table.forEachRow(row -> {
            design.fill(row, mark, observation);
            for (int i = 0; i < variables.size(); i++) {
                observation[regressors + i] = variables.get(i).value(row, mark);
            }
            moments.add(observation);
        });
        return moments.sample("rows");
    }

    private static List<Column> numericColumns(Table table, Design design, Input input) {
        List<Column> variables = new ArrayList<>();
        List<String> setAside = new ArrayList<>();
        for (Column column : table.columns()) {
            if (design.columns().contains(column) || isFiller(column)) {
                continue;
            }
            Optional<String> reason = reasonToSetAside(column);
            reason.ifPresentOrElse(why -> setAside.add(column.label() + " (" + why + ")"), () -> variables.add(column));
            if (reason.isEmpty() && column.name().isEmpty()) {
                throw new InvalidInputException("There are numbers in " + column.label()
                        + ", which has no name. Name it, or choose the variables with --columns.");
            }
            if (reason.isEmpty() && column.countsRows()) {
                input.warnings()
                        .add("The column " + column.label()
                                + " counts 1, 2, 3 and is used as a variable. If it only numbers the"
                                + " rows, choose the others with --columns.");
            }
        }
        if (variables.isEmpty()) {
            throw new InvalidInputException(
                    "There is no column of numbers. Set aside: " + Names.listed(setAside) + ".");
        }
        if (!setAside.isEmpty()) {
            input.warnings().add("Set aside: " + Names.listed(setAside) + ". Choose the variables with --columns.");
        }
        return variables;
    }

    /** Row names and blank margins need no mention. */
    private static boolean isFiller(Column column) {
        return column.name().isEmpty()
                && (column.isEmpty() || (column.isFirst() && (column.isText() || column.isWhole())));
    }

    private static Optional<String> reasonToSetAside(Column column) {
        if (column.isEmpty()) {
            return Optional.of("empty");
        }
        if (column.isText()) {
            return Optional.of("text");
        }
        return column.isIdentifier() ? Optional.of("an identifier, by its name") : Optional.empty();
    }
}
