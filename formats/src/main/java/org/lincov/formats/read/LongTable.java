package org.lincov.formats.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.internal.Names;

/** Reads a table with one measurement a row. Rows may come in any order, so it holds one observation for each id. */
final class LongTable {
    /** The heap that an id may claim beyond its values, in bytes, with room for the rest of the work. */
    private static final int BYTES_PER_ID = 400;

    /** Marks a time that has had no row; a row with a missing value leaves NaN. */
    private static final double UNSEEN = Double.POSITIVE_INFINITY;

    private final Map<String, double[]> observations = new LinkedHashMap<>();
    private final Design design;
    private final Column id;
    private final Column time;
    private final Column value;
    private final DecimalMark mark;
    private final Times times;
    private final int regressors;
    private final long mostIds;

    private LongTable(Table table, Design design, Input input) {
        List<String> names = Names.distinct(input.settings().longColumns, "long-format column");
        this.design = design;
        id = table.column(names.get(0));
        time = table.column(names.get(1));
        value = table.column(names.get(2));
        value.requireNumeric();
        mark = table.decimalMark(
                Stream.concat(Stream.of(time, value), design.columns().stream()).toList());
        times = new Times(time.levels(), mark, input);
        regressors = design.width();
        mostIds = Runtime.getRuntime().maxMemory()
                / (BYTES_PER_ID
                        + 2L * Double.BYTES * (regressors + times.names().size()));
    }

    static Sample read(Table table, Design design, Input input) {
        LongTable pivot = new LongTable(table, design, input);
        table.forEachRow(pivot::add);
        Moments moments = new Moments(input, pivot.regressors, pivot.times.names());
        pivot.observations
                .values()
                .forEach(observation -> moments.add(Arrays.stream(observation)
                        .map(x -> x == UNSEEN ? Double.NaN : x)
                        .toArray()));
        return moments.sample("ids");
    }

    private void add(Row row) {
        if (id.cell(row).isEmpty() || !Column.isLevel(time.cell(row))) {
            throw new InvalidInputException("The id or the time is missing on " + row.describe() + ".");
        }
        double[] covariates = new double[regressors];
        design.fill(row, mark, covariates);
        double[] observation = observations.computeIfAbsent(id.cell(row), key -> start(covariates));
        if (!Arrays.equals(covariates, 0, regressors, observation, 0, regressors)) {
            throw new InvalidInputException("A covariate changes within the id '" + id.cell(row) + "', on line "
                    + row.line() + ". It must be the same at all times.");
        }
        times.indexOf(time.cell(row)).ifPresent(index -> {
            if (observation[regressors + index] != UNSEEN) {
                throw new InvalidInputException("Line " + row.line() + " repeats the id '" + id.cell(row)
                        + "' at the time '" + time.cell(row) + "'.");
            }
            observation[regressors + index] = value.value(row, mark);
        });
    }

    private double[] start(double[] covariates) {
        if (observations.size() >= mostIds) {
            throw new InvalidInputException("The memory holds at most " + mostIds
                    + " ids in long format. Give the table with one row for each id, which has no limit.");
        }
        double[] observation =
                Arrays.copyOf(covariates, regressors + times.names().size());
        Arrays.fill(observation, regressors, observation.length, UNSEEN);
        return observation;
    }
}
