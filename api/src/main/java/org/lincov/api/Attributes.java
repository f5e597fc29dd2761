package org.lincov.api;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lincov.api.internal.Names;

/**
 * What a transposed table says about its variables, which are its rows: the columns beside the draws, such as a batch
 * or a coordinate. Each has a cell for every variable, in their order. Immutable.
 *
 * @since 0.2.0
 */
public final class Attributes {
    private final Map<String, List<String>> texts;
    private final Map<String, double[]> numbers;
    private final boolean namesChosen;

    private Attributes(Map<String, List<String>> texts, Map<String, double[]> numbers, boolean namesChosen) {
        this.texts = texts;
        this.numbers = numbers;
        this.namesChosen = namesChosen;
    }

    /**
     * Returns the attributes with copies of these columns.
     *
     * @param texts the cells of every column as they are written, and empty where they are missing
     * @param numbers the values of those among them that hold numbers, and NaN where they are missing
     */
    public static Attributes of(Map<String, List<String>> texts, Map<String, double[]> numbers) {
        Map<String, List<String>> ownTexts = new LinkedHashMap<>();
        texts.forEach((name, cells) -> ownTexts.put(name, List.copyOf(cells)));
        Map<String, double[]> ownNumbers = new HashMap<>();
        numbers.forEach((name, values) -> {
            if (values.length != ownTexts.getOrDefault(name, List.of()).size()) {
                throw new InvalidInputException("The attribute '" + name + "' needs a text for each of its numbers.");
            }
            ownNumbers.put(name, values.clone());
        });
        return new Attributes(ownTexts, ownNumbers, false);
    }

    /** Returns a copy that records that the user chose the column which names the variables. */
    public Attributes withNamesChosen() {
        return new Attributes(texts, numbers, true);
    }

    /** Tells whether the user chose the column which names the variables. If not, the reader guessed or numbered. */
    public boolean areNamesChosen() {
        return namesChosen;
    }

    /** Returns the names of the columns, in the order of the table. */
    public List<String> columns() {
        return List.copyOf(texts.keySet());
    }

    /**
     * Returns the cells of a column as they are written; a missing one is empty.
     *
     * @throws InvalidInputException if there is no such column
     */
    public List<String> text(String column) {
        List<String> cells = texts.get(Names.asSpelledIn(texts.keySet(), column));
        if (cells == null) {
            throw new InvalidInputException("There is no column '" + column + "' beside the draws."
                    + Suggestion.nearest(column, texts.keySet())
                    + (texts.isEmpty() ? "" : " There are: " + Names.listed(columns()) + ".")
                    + " Every column of numbers is a draw unless the setting 'columns' chooses them.");
        }
        return cells;
    }

    /** Returns the values of a column, with NaN for a missing one, if there is such a column and it holds numbers. */
    public Optional<double[]> numbers(String column) {
        return Optional.ofNullable(numbers.get(Names.asSpelledIn(texts.keySet(), column)))
                .map(double[]::clone);
    }
}
