package org.lincov.api.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.lincov.api.InvalidInputException;

/** The whole numbers and the {@code name=number} options of a spec, in any letter case. */
public final class SpecArguments {
    private final List<Integer> numbers = new ArrayList<>();
    private final Map<String, Integer> options = new HashMap<>();

    SpecArguments(String text, int mostNumbers, List<String> allowed) {
        for (String item : text.isEmpty() ? new String[0] : text.split(",", -1)) {
            int equals = item.indexOf('=');
            if (equals < 0) {
                numbers.add(parse(item));
                continue;
            }
            String name = item.substring(0, equals).strip().toLowerCase(Locale.ROOT);
            if (!allowed.contains(name)) {
                throw new InvalidInputException("There is no option '" + name + "'.");
            }
            if (options.put(name, parse(item.substring(equals + 1))) != null) {
                throw new InvalidInputException("The option '" + name + "' is given twice.");
            }
        }
        if (numbers.size() > mostNumbers) {
            throw new InvalidInputException(
                    "The spec has " + numbers.size() + " numbers, but takes at most " + mostNumbers + ".");
        }
    }

    private static int parse(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new InvalidInputException("'" + text.strip() + "' is not a whole number below 2^31.", e);
        }
    }

    /** Returns a plain number by its position among the plain numbers, counted from 0. */
    public OptionalInt number(int position) {
        return position < numbers.size() ? OptionalInt.of(numbers.get(position)) : OptionalInt.empty();
    }

    /** Returns the value of an option. */
    public OptionalInt option(String name) {
        Integer value = options.get(name);
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
