package org.lincov.models.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lincov.api.InvalidInputException;

/** Recognises the form of a graph: DOT, an adjacency table, two columns of names, or items such as a-b. */
final class GraphText {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]+)?|(?i:true|false)");
    private static final Pattern ZERO = Pattern.compile("[-+]?[0.,]+([eE][-+]?[0-9]+)?|(?i:false)");
    private static final Pattern PAIR_HEADER =
            Pattern.compile("(?i)from to|source target|(v|x|var|node|vertex)_?1 \\1_?2");

    private GraphText() {}

    /** Returns each edge as its two names, and each vertex that is named alone as its one. */
    static List<List<String>> parse(String text, List<String> variables) {
        if (Dot.recognises(text)) {
            return Dot.parse(text);
        }
        if (text.lines().count() < 2) {
            return EdgeList.parse(text, variables);
        }
        List<List<String>> table = Cells.parse(text);
        boolean hyphens = table.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> cell.contains("-")
                        && !variables.contains(cell)
                        && !NUMBER.matcher(cell).matches());
        boolean pairs = !hyphens && !table.isEmpty() && table.stream().allMatch(row -> row.size() == 2);
        boolean endsInNumbers =
                !table.isEmpty() && table.get(table.size() - 1).stream().skip(1).allMatch(NUMBER.asMatchPredicate());
        Optional<Square> square =
                endsInNumbers ? Square.of(table).filter(found -> isAdjacency(found, pairs)) : Optional.empty();
        if (square.isPresent()) {
            return adjacency(square.get(), variables);
        }
        if (pairs) {
            boolean header = PAIR_HEADER.matcher(String.join(" ", table.get(0))).matches()
                    && !variables.containsAll(table.get(0));
            return table.subList(header ? 1 : 0, table.size());
        }
        if (!hyphens && table.stream().anyMatch(row -> row.size() > 1)) {
            throw new InvalidInputException(
                    "The table is neither a square adjacency table of numbers nor two columns of names.");
        }
        return EdgeList.parse(text, variables);
    }

    private static boolean isAdjacency(Square square, boolean couldBePairs) {
        List<String> entries = square.rows().stream().flatMap(List::stream).toList();
        return entries.stream().allMatch(NUMBER.asMatchPredicate())
                && (!couldBePairs || entries.stream().allMatch(cell -> cell.matches("[01]")));
    }

    private static List<List<String>> adjacency(Square square, List<String> variables) {
        int n = square.size();
        if (square.names().isEmpty() && !variables.isEmpty() && variables.size() != n) {
            throw new InvalidInputException("The adjacency table has " + n + " rows and no names, but the input has "
                    + variables.size() + " variables.");
        }
        List<String> names = square.names().isEmpty()
                ? IntStream.rangeClosed(1, n).mapToObj(String::valueOf).toList()
                : square.names();
        if (Set.copyOf(names).size() < n) {
            throw new InvalidInputException("A name appears twice in the header of the adjacency table.");
        }
        List<List<String>> items = new ArrayList<>(names.stream().map(List::of).toList());
        // One triangle may be left at zero, but a graph with both directions in use must be symmetric.
        boolean[] used = new boolean[2];
        Optional<InvalidInputException> asymmetry = Optional.empty();
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                boolean upper = !ZERO.matcher(square.get(i, j)).matches();
                boolean lower = !ZERO.matcher(square.get(j, i)).matches();
                used[0] |= upper;
                used[1] |= lower;
                asymmetry = asymmetry.isEmpty() && upper != lower ? Optional.of(square.asymmetry(i, j)) : asymmetry;
                if (upper || lower) {
                    items.add(List.of(names.get(i), names.get(j)));
                }
            }
        }
        if (used[0] && used[1] && asymmetry.isPresent()) {
            throw asymmetry.get();
        }
        return items;
    }
}
