package org.lincov.api.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lincov.api.internal.Formula;

/** Expands a {@link Formula} into the columns of X, with the order, coding and names of R's model.matrix. */
final class MeanColumns {
    private MeanColumns() {}

    /** One factor of a column: the number that a covariate holds, or the indicator of one of its levels. */
    record Part(int covariate, OptionalDouble level) {
        double at(double value) {
            if (level.isEmpty() || Double.isNaN(value)) {
                return value;
            }
            return value == level.getAsDouble() ? 1 : 0;
        }
    }

    /** A column of X, which is the product of its parts. The intercept has none. */
    record Column(String name, List<Part> parts) {
        static final Column INTERCEPT = new Column("(Intercept)", List.of());

        Column times(Column other) {
            return new Column(
                    parts.isEmpty() ? other.name : name + ":" + other.name,
                    Stream.concat(parts.stream(), other.parts.stream()).toList());
        }
    }

    static List<Column> of(Formula formula, DataSurvey survey) {
        List<Column> columns = new ArrayList<>(formula.intercept() ? List.of(Column.INTERCEPT) : List.of());
        // Without an intercept, the first factor that would lose a level keeps it.
        boolean constantCovered = formula.intercept();
        for (int term = 0; term < formula.terms().size(); term++) {
            List<Column> products = List.of(Column.INTERCEPT);
            for (int position : formula.terms().get(term).stream().toArray()) {
                Formula.Variable variable = formula.variables().get(position);
                List<Column> coded = coded(variable, survey);
                if (survey.isFactor(variable) && formula.usesContrasts(term, position)) {
                    coded = coded.subList(constantCovered ? 1 : 0, coded.size());
                    constantCovered = true;
                }
                Formula.requireWithinLimit(columns.size() + products.size() * coded.size());
                products = crossed(products, coded);
            }
            columns.addAll(products);
        }
        return columns;
    }

    /** Returns the column of a number, or one for each level of a factor. */
    private static List<Column> coded(Formula.Variable variable, DataSurvey survey) {
        int covariate = survey.indexOf(variable.column());
        if (!survey.isFactor(variable)) {
            return List.of(new Column(variable.label(), List.of(new Part(covariate, OptionalDouble.empty()))));
        }
        return survey.levels(covariate).stream()
                .map(level -> new Column(
                        variable.label() + level.name(), List.of(new Part(covariate, OptionalDouble.of(level.code())))))
                .toList();
    }

    private static List<Column> crossed(List<Column> fastest, List<Column> slowest) {
        return slowest.stream()
                .flatMap(right -> fastest.stream().map(left -> left.times(right)))
                .toList();
    }
}
