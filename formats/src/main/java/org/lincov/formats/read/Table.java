package org.lincov.formats.read;

import java.util.List;
import java.util.function.Consumer;
import org.lincov.api.InvalidInputException;
import org.lincov.api.internal.Names;

/** Rows with named columns, whose kinds are known before any number is used. */
interface Table {
    static Table of(InputFile input) {
        return input.rows() instanceof Frame frame ? new FrameTable(frame, input) : new FileTable(input);
    }

    List<Column> columns();

    /** Returns a name from the user's settings in the form that the names of this table have. */
    String normalised(String name);

    /** Decides the decimal mark of the columns in use, and warns of their doubtful numbers. */
    DecimalMark decimalMark(List<Column> measured, List<Column> covariates);

    /** Goes through the rows that hold data. */
    void forEachRow(Consumer<Row> action);

    /** Returns what messages count: "line" or "row". */
    String rowNoun();

    /** Names a row for a message. */
    String describe(Row row);

    default boolean hasColumn(String name) {
        return columns().stream().map(Column::name).anyMatch(normalised(name)::equals);
    }

    default Column column(String name) {
        String wanted = normalised(name);
        List<Column> named = columns().stream()
                .filter(column -> !wanted.isEmpty() && column.name().equals(wanted))
                .toList();
        if (named.isEmpty()) {
            throw Names.unknown(
                    List.of(name),
                    columns().stream()
                            .map(Column::name)
                            .filter(other -> !other.isEmpty())
                            .toList());
        }
        if (named.size() > 1) {
            throw new InvalidInputException("The column name '" + name + "' appears twice.");
        }
        return named.get(0);
    }
}
