package org.lincov.formats.read;

import java.util.List;

/** Turns covariates into regressors: a number is one, and a factor has an indicator for each level. */
final class Design {
    private final List<Column> covariates;
    private final List<List<String>> levels;

    Design(Table table, Input input) {
        covariates = input.settings().covariates.stream()
                .distinct()
                .map(table::column)
                .toList();
        levels = covariates.stream()
                .map(column -> column.isText() ? column.levels() : List.<String>of())
                .toList();
        for (Column column : covariates) {
            if (!column.isText()) {
                column.requireNumeric();
            }
        }
    }

    List<Column> columns() {
        return covariates;
    }

    int width() {
        return levels.stream().mapToInt(factor -> Math.max(1, factor.size())).sum();
    }

    /** Writes the regressors to the start of an observation, with NaN for a missing value. */
    void fill(Row row, DecimalMark mark, double[] observation) {
        int next = 0;
        for (int c = 0; c < covariates.size(); c++) {
            String cell = covariates.get(c).cell(row);
            if (levels.get(c).isEmpty()) {
                observation[next++] = covariates.get(c).value(row, mark);
            }
            double elsewhere = Column.isLevel(cell) ? 0 : Double.NaN;
            for (String level : levels.get(c)) {
                observation[next++] = level.equals(cell) ? 1 : elsewhere;
            }
        }
    }
}
