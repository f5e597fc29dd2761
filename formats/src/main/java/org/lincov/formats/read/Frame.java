package org.lincov.formats.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A table in memory whose columns have types. Its rows carry only their number, since the columns hold the cells.
 *
 * @param columns each with {@code size} cells
 * @param rowNames a column of text without a name, if the rows have names
 * @param size the number of rows
 */
public record Frame(List<Cells> columns, Optional<Cells> rowNames, int size) implements RowSource {
    /** The types of columns. The levels of a factor have an order, and those of text have none. */
    public enum Type {
        NUMBERS,
        TEXT,
        FACTOR
    }

    /** The content of one column. */
    public static final class Cells {
        final String name;
        final Type type;
        /** A number, or else a position in the levels. NaN is a missing value. */
        final double[] values;

        final List<String> levels;

        /** Keeps the array, which must not change afterwards. */
        public Cells(String name, Type type, double[] values, List<String> levels) {
            this.name = name;
            this.type = type;
            this.values = values;
            this.levels = List.copyOf(levels);
        }
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        int line = 1;
        while (line <= size && visitor.test(new Row(line, List.of(), false))) {
            line++;
        }
    }

    @Override
    public Optional<Character> delimiter() {
        return Optional.empty();
    }
}
