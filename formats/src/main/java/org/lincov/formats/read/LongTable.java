package org.lincov.formats.read;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observation;
import org.lincov.api.Observations;
import org.lincov.api.internal.Names;

/**
 * A table with one measurement a row, gathered by id. Rows may come in any order, and then all ids are held in memory.
 * A large table in which the rows of each id stand together is read anew in each pass instead.
 */
final class LongTable implements Observations.Source {
    /** The heap that an id may claim beyond its values, in bytes, with room for the rest of the work. */
    private static final int BYTES_PER_ID = 400;
    /** The same for each array of covariates. */
    private static final int BYTES_PER_ARRAY = 40;
    /** Up to this many rows, holding them is faster than reading them again. */
    private static final int MOST_ROWS_HELD = 100_000;

    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final Table table;
    private final List<Column> covariates;
    private final boolean covariatesMayVary;
    private final Column id;
    private final Column time;
    private final Column value;
    private final DecimalMark mark;
    private final TimeColumn times;
    private final Optional<Collection<Subject>> held;

    LongTable(Table table, List<Column> covariates, InputFile input) {
        List<String> names = Names.distinct(input.options().longColumns, "long-format column");
        this.table = table;
        this.covariates = covariates;
        covariatesMayVary = input.options().request.needsRegression();
        id = table.column(names.get(0));
        time = table.column(names.get(1));
        value = table.column(names.get(2));
        value.requireNumeric();
        if (covariatesMayVary && covariates.contains(value)) {
            throw new InvalidInputException(
                    "The column " + value.label() + " cannot be both the measurement and a covariate.");
        }
        CodeWarnings.ofPairs(List.of(value), input);
        mark = table.decimalMark(List.of(time, value), covariates);
        times = time.asTimes(mark, input.options().columns);
        held = id.filled() > MOST_ROWS_HELD && idsStandTogether() ? Optional.empty() : Optional.of(readAll());
    }

    List<String> times() {
        return times.names();
    }

    @Override
    public void forEach(Consumer<Observation> action) {
        if (held.isPresent()) {
            held.get().forEach(subject -> action.accept(subject.observation()));
            return;
        }
        Deque<Subject> current = new ArrayDeque<>();
        table.forEachRow(row -> {
            if (current.isEmpty() || !current.element().name.equals(id.cell(row))) {
                current.forEach(finished -> action.accept(finished.observation()));
                current.clear();
                current.add(new Subject(id.cell(row)));
            }
            current.element().add(row);
        });
        current.forEach(last -> action.accept(last.observation()));
    }

    /** Compares hashes of the runs of ids, at 8 bytes each. Two that agree by chance only cost the saving. */
    private boolean idsStandTogether() {
        LongStream.Builder runs = LongStream.builder();
        String[] previous = {""};
        table.forEachRow(row -> {
            if (!id.cell(row).equals(previous[0])) {
                previous[0] = id.cell(row);
                runs.add(previous[0].chars().asLongStream().reduce(0, (hash, c) -> (hash + c) * HASH_MULTIPLIER));
            }
        });
        long[] hashes = runs.build().sorted().toArray();
        return IntStream.range(1, hashes.length).noneMatch(i -> hashes[i] == hashes[i - 1]);
    }

    private Collection<Subject> readAll() {
        long ofCovariates =
                (covariatesMayVary ? times().size() : 1L) * (BYTES_PER_ARRAY + Double.BYTES * covariates.size());
        long mostIds = Runtime.getRuntime().maxMemory()
                / (BYTES_PER_ID + 2 * (ofCovariates + (long) Double.BYTES * times().size()));
        Map<String, Subject> subjects = new LinkedHashMap<>();
        table.forEachRow(row -> {
            subjects.computeIfAbsent(id.cell(row), Subject::new).add(row);
            if (subjects.size() > mostIds) {
                throw new InvalidInputException("The memory holds at most " + mostIds + " ids whose rows are scattered."
                        + " Sort the table by id, or give one row for each id; then there is no limit.");
            }
        });
        return subjects.values();
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private final class Subject {
        /** Marks a time that has had no row; a row with a missing value leaves NaN. */
        private static final double UNSEEN = Double.POSITIVE_INFINITY;

        private final String name;
        private final double[] values = new double[times().size()];
        /** Those of each time if they may vary, and else one array. It is null until a row gives it. */
        private final double[][] ownCovariates = new double[covariatesMayVary ? values.length : 1][];

        Subject(String name) {
            this.name = name;
            Arrays.fill(values, UNSEEN);
        }

        void add(Row row) {
            if (name.isEmpty() || !time.hasLevel(row)) {
                throw new InvalidInputException("The id or the time is missing on " + table.describe(row) + ".");
            }
            double[] given = Column.read(covariates, row, mark);
            if (!covariatesMayVary) {
                if (ownCovariates[0] != null && !Arrays.equals(given, ownCovariates[0])) {
                    throw new InvalidInputException(
                            "A covariate changes within the id '" + name + "', on " + table.rowNoun() + " " + row.line()
                                    + ". It must be the same at all times, or be a term of the setting 'mean'.");
                }
                ownCovariates[0] = given;
            }
            times.indexOf(time.cell(row)).ifPresent(index -> {
                if (values[index] != UNSEEN) {
                    throw new InvalidInputException(capitalised(table.rowNoun()) + " " + row.line()
                            + " repeats the id '" + name + "' at the time '" + time.cell(row) + "'.");
                }
                values[index] = value.value(row, mark);
                ownCovariates[covariatesMayVary ? index : 0] = given;
            });
        }

        Observation observation() {
            double[] seen = new double[values.length];
            Arrays.setAll(seen, i -> values[i] == UNSEEN ? Double.NaN : values[i]);
            if (!covariatesMayVary) {
                return Observation.of(seen, ownCovariates[0]);
            }
            double[] unknown = new double[covariates.size()];
            Arrays.fill(unknown, Double.NaN);
            double[][] byTime = new double[values.length][];
            Arrays.setAll(byTime, i -> values[i] == UNSEEN ? unknown : ownCovariates[i]);
            return Observation.ofVisits(name, seen, byTime);
        }
    }
}
