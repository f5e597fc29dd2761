package org.lincov.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lincov.api.InvalidInputException;
import org.lincov.formats.read.Frame;

/**
 * A table in memory whose columns have types, as in R and pandas. {@link SampleReader#readTable(DataFrame)} takes its
 * names, numbers and rows as they are, with none of the guesses that a file needs. Immutable.
 *
 * @since 0.2.0
 */
public final class DataFrame {
    final Frame frame;

    private DataFrame(Frame frame) {
        this.frame = frame;
    }

    /** Starts a table without columns. */
    public static Builder builder() {
        return new Builder();
    }

    /** Collects copies of columns, which must all have the same length. Not thread-safe. */
    @SuppressWarnings("exports") // Callers need not have the annotation Nullable on their module path.
    public static final class Builder {
        private final List<Frame.Cells> columns = new ArrayList<>();
        private Optional<Frame.Cells> rowNames = Optional.empty();
        private int size;

        private Builder() {}

        /** Adds a column of numbers, in which NaN is a missing value. */
        public Builder numbers(String name, double... values) {
            return add(name, Frame.Type.NUMBERS, values.clone(), List.of());
        }

        /** Adds a column of text, in which null is a missing value. As a factor, its levels are sorted. */
        public Builder text(String name, List<@Nullable String> values) {
            List<String> levels = distinct(values);
            return add(name, Frame.Type.TEXT, positions(name, values, levels), levels);
        }

        /** Adds a factor, in which null is a missing value. Coefficients, groups and times follow its levels. */
        public Builder factor(String name, List<@Nullable String> values, List<String> levels) {
            return add(name, Frame.Type.FACTOR, positions(name, values, levels), levels);
        }

        /** Names the rows, which matters only if the table is transposed. */
        public Builder rowNames(List<String> names) {
            requireSize("The list of row names", names.size());
            List<@Nullable String> values = new ArrayList<>(names);
            List<String> levels = distinct(values);
            rowNames = Optional.of(new Frame.Cells("", Frame.Type.TEXT, positions("", values, levels), levels));
            return this;
        }

        /** Returns the table, which needs at least one column and one row. */
        public DataFrame build() {
            if (columns.isEmpty() || size == 0) {
                throw new InvalidInputException("The table has no " + (columns.isEmpty() ? "columns." : "rows."));
            }
            return new DataFrame(new Frame(List.copyOf(columns), rowNames, size));
        }

        private Builder add(String name, Frame.Type type, double[] values, List<String> levels) {
            requireSize("The column '" + name + "'", values.length);
            columns.add(new Frame.Cells(name, type, values, levels));
            return this;
        }

        private void requireSize(String subject, int length) {
            if (length != size && (!columns.isEmpty() || rowNames.isPresent())) {
                throw new InvalidInputException(
                        subject + " has " + length + " values, but the table has " + size + " rows.");
            }
            size = length;
        }

        private static List<String> distinct(List<@Nullable String> values) {
            return values.stream()
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .distinct()
                    .toList();
        }

        private static double[] positions(String name, List<@Nullable String> values, List<String> levels) {
            Map<String, Integer> positionOfLevel = new HashMap<>();
            for (String level : levels) {
                if (positionOfLevel.put(level, positionOfLevel.size()) != null) {
                    throw new InvalidInputException("The factor '" + name + "' has the level '" + level + "' twice.");
                }
            }
            double[] positions = new double[values.size()];
            int row = 0;
            for (String value : values) {
                Integer position = positionOfLevel.get(value);
                if (value != null && position == null) {
                    throw new InvalidInputException(
                            "The factor '" + name + "' holds '" + value + "', which is not among its levels.");
                }
                positions[row++] = position == null ? Double.NaN : position;
            }
            return positions;
        }
    }
}
