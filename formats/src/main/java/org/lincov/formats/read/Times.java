package org.lincov.formats.read;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lincov.api.InvalidInputException;
import org.lincov.api.internal.Names;

/**
 * The times of a long table in their order: by value, or by the one number in names such as week10, or as ISO dates.
 */
final class Times {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)(\\d+(?:[.,]\\d+)?)(\\D*)");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d(-\\d\\d([T ]\\d\\d:\\d\\d(:\\d\\d)?)?)?");

    /** Months and seasons, such as 11.2020 or 2019/20, which would pass for numbers. */
    private static final Pattern CALENDAR = Pattern.compile(".*/.*|\\d\\d?\\.(19|20)\\d\\d|\\d\\d\\.\\d\\d\\.");

    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();

    Times(List<String> levels, DecimalMark mark, Input input) {
        // 8 and 8.0 are one time.
        Map<Object, String> firstSpelling = new LinkedHashMap<>();
        Function<String, Object> identity = level -> mark.isPlain(level) ? mark.parse(level) + 0.0 : level;
        levels.forEach(level -> firstSpelling.putIfAbsent(identity.apply(level), level));
        List<String> distinct = List.copyOf(firstSpelling.values());
        List<String> chosen =
                input.settings().columns.stream().map(Cells::clean).toList();
        names = chosen.isEmpty() ? sorted(distinct, mark) : chosen;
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

    private static List<String> sorted(List<String> levels, DecimalMark mark) {
        if (levels.stream().allMatch(mark::reads) && !levels.stream().allMatch(CALENDAR.asMatchPredicate())) {
            return levels.stream()
                    .sorted(Comparator.comparingDouble(mark::parse))
                    .toList();
        }
        if (levels.stream().allMatch(ISO_DATE.asMatchPredicate())) {
            return levels.stream().sorted().toList();
        }
        List<Matcher> parts = levels.stream().map(NUMBERED::matcher).toList();
        if (!levels.stream().allMatch(CALENDAR.asMatchPredicate())
                && parts.stream().allMatch(Matcher::matches)
                && parts.stream()
                                .map(part -> (part.group(1) + "#" + part.group(3)).toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        == 1) {
            return parts.stream()
                    .sorted(Comparator.comparingDouble(
                            part -> Double.parseDouble(part.group(2).replace(',', '.'))))
                    .map(Matcher::group)
                    .toList();
        }
        throw new InvalidInputException("The times " + Names.listed(levels)
                + " have no order by their numbers. List them in their order with --columns.");
    }

    List<String> names() {
        return names;
    }

    /** Returns nothing for a time that the user left out. */
    Optional<Integer> indexOf(String cell) {
        return Optional.ofNullable(indices.get(cell));
    }
}
