package org.lincov.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lincov.api.internal.Names;

/** The table of a {@link Frame}. Every row is data, and names count as they are. */
final class FrameTable implements Table {
    private final InputFile input;
    private final List<Column> columns = new ArrayList<>();

    FrameTable(Frame frame, InputFile input) {
        this.input = input;
        frame.rowNames().ifPresent(names -> columns.add(new FrameColumn(FrameColumn.ROW_NAMES, names, input)));
        for (int i = 0; i < frame.columns().size(); i++) {
            columns.add(new FrameColumn(i, frame.columns().get(i), input));
        }
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public String normalised(String name) {
        return Names.asSpelledIn(columns.stream().map(Column::name).toList(), name);
    }

    @Override
    public DecimalMark decimalMark(List<Column> measured, List<Column> covariates) {
        CodeWarnings.ofCovariates(covariates, input);
        return DecimalMark.POINT;
    }

    @Override
    public void forEachRow(Consumer<Row> action) {
        input.rows().visit(row -> {
            action.accept(row);
            return true;
        });
    }

    @Override
    public String rowNoun() {
        return "row";
    }

    @Override
    public String describe(Row row) {
        return "row " + row.line();
    }
}
