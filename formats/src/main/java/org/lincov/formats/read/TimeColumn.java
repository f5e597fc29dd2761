package org.lincov.formats.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Times;
import org.lincov.api.internal.Names;

/** The times of a long table, which become its variables: those that the user chose, or all from early to late. */
final class TimeColumn {
    /** Months and seasons, such as 11.2020 or 2019/20, which would pass for numbers. */
    private static final Pattern CALENDAR = Pattern.compile(".*/.*|\\d\\d?\\.(19|20)\\d\\d|\\d\\d\\.\\d\\d\\.");

    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();

    /** Takes exactly these times, in this order. */
    TimeColumn(List<String> times) {
        names = List.copyOf(times);
        times.forEach(time -> indices.put(time, indices.size()));
    }

    /** Takes the times of a file, where one time may have several spellings. */
    TimeColumn(List<String> levels, DecimalMark mark, List<String> chosen) {
        // 8 and 8.0 are one time, and so are 09:00Z and 10:00+01:00.
        boolean comparable = Times.seconds(levels).isPresent();
        Map<Object, String> firstSpelling = new LinkedHashMap<>();
        Function<String, Object> identity = level -> mark.isPlain(level)
                ? mark.parse(level) + 0.0
                : Times.seconds(List.of(level))
                        .filter(any -> comparable)
                        .map(Object.class::cast)
                        .orElse(level);
        levels.forEach(level -> firstSpelling.putIfAbsent(identity.apply(level), level));
        List<String> distinct = List.copyOf(firstSpelling.values());
        names = chosen.isEmpty()
                ? sorted(distinct, mark)
                : chosen.stream().map(CellText::clean).toList();
        List<Object> wanted = names.stream().map(identity).toList();
        for (String name : names) {
            if (!firstSpelling.containsKey(identity.apply(name))) {
                throw Names.unknown(List.of(name), distinct);
            }
        }
        levels.stream()
                .filter(level -> wanted.contains(identity.apply(level)))
                .forEach(level -> indices.put(level, wanted.indexOf(identity.apply(level))));
    }

    static List<String> sorted(List<String> levels, DecimalMark mark) {
        boolean calendar = !levels.isEmpty() && levels.stream().allMatch(CALENDAR.asMatchPredicate());
        if (!calendar && levels.stream().allMatch(mark::reads)) {
            return levels.stream()
                    .sorted(Comparator.comparingDouble(mark::parse))
                    .toList();
        }
        return Times.sorted(levels)
                .filter(order -> !calendar)
                .orElseThrow(() -> new InvalidInputException("The times " + Names.listed(levels)
                        + " have no order by their numbers. List them in their order with the setting 'columns'."));
    }

    List<String> names() {
        return names;
    }

    /** Returns nothing for a time that the user left out. */
    Optional<Integer> indexOf(String cell) {
        return Optional.ofNullable(indices.get(cell));
    }
}
