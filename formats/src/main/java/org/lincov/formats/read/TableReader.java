package org.lincov.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observation;
import org.lincov.api.Observations;
import org.lincov.api.internal.Formula;
import org.lincov.api.internal.Names;

/** Reports what a table holds. A first pass surveys its columns; the values are read in each later pass. */
public final class TableReader {
    private TableReader() {}

    /** Returns the observations of the chosen columns, or of all that hold numbers, for use while the input is open. */
    public static Observations read(InputFile input) {
        Table table = Table.of(input);
        List<Column> covariates = covariateColumns(table, input.options());
        List<Observations.Covariate> described =
                covariates.stream().map(Column::asCovariate).toList();
        if (!input.options().longColumns.isEmpty()) {
            LongTable pivot = new LongTable(table, covariates, input);
            return observations(pivot.times(), described, pivot, input).withSubjectNoun("ids");
        }
        List<Column> variables = measuredColumns(table, covariates, input);
        DecimalMark mark = table.decimalMark(variables, covariates);
        Observations.Source rows = action -> table.forEachRow(row -> {
            double[] ownCovariates = Column.read(covariates, row, mark);
            action.accept(Observation.of(Column.read(variables, row, mark), ownCovariates));
        });
        return observations(variables.stream().map(Column::name).toList(), described, rows, input);
    }

    /** Returns the chosen columns, or all that hold numbers, apart from those that have another use. */
    static List<Column> measuredColumns(Table table, List<Column> covariates, InputFile input) {
        List<Column> measured = input.options().columns.isEmpty()
                ? numericColumns(table, covariates, input)
                : input.options().columns.stream().map(table::column).toList();
        for (Column column : measured) {
            column.requireNumeric();
            if (covariates.contains(column)) {
                throw new InvalidInputException(
                        "The column " + column.label() + " cannot be both a " + noun(input) + " and a covariate.");
            }
        }
        CodeWarnings.ofPairs(measured, input);
        return measured;
    }

    private static String noun(InputFile input) {
        return input.options().transposed ? "draw" : "variable";
    }

    static List<Column> covariateColumns(Table table, ReadOptions options) {
        List<Formula.Variable> inFormula = options.request
                .mean()
                .map(text -> Formula.parse(text).variables())
                .orElse(List.of());
        Stream<String> ofFormula = inFormula.stream()
                .map(Formula.Variable::column)
                .filter(name -> !isImplicit(name, options) || table.hasColumn(name));
        List<Column> columns = Stream.of(options.covariates.stream(), ofFormula, options.request.group().stream())
                .flatMap(names -> names.map(table::column))
                .distinct()
                .toList();
        Stream.of(
                        options.request.group().stream(),
                        inFormula.stream().filter(Formula.Variable::asFactor).map(Formula.Variable::column),
                        options.longColumns.stream().skip(1).limit(1))
                .flatMap(names -> names.filter(table::hasColumn).map(table::column))
                .filter(columns::contains)
                .forEach(Column::allowLabels);
        return columns;
    }

    /** Tells whether a formula may use this name although no column has it. */
    private static boolean isImplicit(String name, ReadOptions options) {
        return name.equals(Formula.VARIABLE) || (options.transposed && name.equals(TransposedTable.DRAW));
    }

    private static Observations observations(
            List<String> variables,
            List<Observations.Covariate> covariates,
            Observations.Source rows,
            InputFile input) {
        Observations.Source checked = action -> {
            NonObservationCheck check = new NonObservationCheck(variables.size());
            rows.forEach(action.andThen(check::add));
            check.warn(input);
        };
        return Observations.of(variables, covariates, checked).withWarnings(List.copyOf(input.warnings()));
    }

    private static List<Column> numericColumns(Table table, List<Column> covariates, InputFile input) {
        List<Column> variables = new ArrayList<>();
        List<String> setAside = new ArrayList<>();
        for (Column column : table.columns()) {
            if (covariates.contains(column) || column.isRowNamesOrMargin()) {
                continue;
            }
            Optional<String> reason = column.reasonToSetAside();
            reason.ifPresentOrElse(why -> setAside.add(column.label() + " (" + why + ")"), () -> variables.add(column));
            if (reason.isEmpty() && column.name().isEmpty()) {
                throw new InvalidInputException(
                        "There are numbers in " + column.label() + ", which has no name. Name it, or choose the "
                                + noun(input) + "s with the setting 'columns'.");
            }
        }
        if (variables.isEmpty()) {
            throw new InvalidInputException(
                    "There is no column of numbers. Set aside: " + Names.listed(setAside) + ".");
        }
        CodeWarnings.ofMeasured(variables, noun(input), input);
        // In a transposed table, the other columns describe the rows and are not lost.
        if (!setAside.isEmpty() && !input.options().transposed) {
            input.warn("Set aside: " + Names.listed(setAside) + ". Choose the variables with the setting 'columns'.");
        }
        return variables;
    }
}
