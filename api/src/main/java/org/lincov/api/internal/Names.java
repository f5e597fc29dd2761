package org.lincov.api.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Suggestion;

/** The rules for lists of variable and parameter names. */
public final class Names {
    private Names() {}

    /** Returns "1", "2", and so on. */
    public static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    /** Returns an immutable copy, after checking that there are names and that none is blank or repeated. */
    public static List<String> distinct(List<String> names, String noun) {
        if (names.isEmpty()) {
            throw new InvalidInputException("There must be at least one " + noun + ".");
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (name.isBlank()) {
                throw new InvalidInputException("The name of " + noun + " " + (seen.size() + 1) + " is empty.");
            }
            if (!seen.add(name)) {
                throw new InvalidInputException("The " + noun + " name '" + name + "' appears twice.");
            }
        }
        return List.copyOf(names);
    }

    /**
     * Returns a name as the list spells it, or else unchanged. An accented letter can be one character or two, which
     * look the same.
     */
    public static String asSpelledIn(Collection<String> names, String name) {
        if (names.contains(name)) {
            return name;
        }
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return names.stream()
                .filter(other ->
                        Normalizer.normalize(other, Normalizer.Form.NFC).equals(composed))
                .findFirst()
                .orElse(name);
    }

    /** Returns the position of a name, or says which names there are and which is nearest. */
    public static int indexOf(String name, List<String> names) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw unknown(List.of(name), names);
        }
        return index;
    }

    /** Returns the error for names that are not among the variables. */
    public static InvalidInputException unknown(List<String> missing, List<String> variables) {
        return new InvalidInputException("Unknown variable" + (missing.size() > 1 ? "s " : " ")
                + listed(missing.stream().map(name -> "'" + name + "'").toList()) + "."
                + Suggestion.nearest(missing.get(0), variables) + " The input has: " + listed(variables) + ".");
    }

    /** Returns the names of the copies that groups have of variables or parameters, one group after the other. */
    public static List<String> inGroups(List<String> names, List<String> groups) {
        return groups.stream()
                .flatMap(group -> names.stream().map(name -> name + " [" + group + "]"))
                .toList();
    }

    /** Returns the names for a message, cut short if there are many. */
    public static String listed(List<String> names) {
        int shown = Math.min(names.size(), 20);
        String rest = names.size() > shown ? " and " + (names.size() - shown) + " more" : "";
        return String.join(", ", names.subList(0, shown)) + rest;
    }
}
