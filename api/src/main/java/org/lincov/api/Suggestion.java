package org.lincov.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a user may have meant to type, for error messages. */
public final class Suggestion {
    /** Longer names are cut, to bound the work. */
    private static final int LONGEST = 100;

    private Suggestion() {}

    /** Returns " Did you mean 'x'?" for the nearest name, or an empty text if none is near. */
    public static String nearest(String typed, Collection<String> names) {
        return names.stream()
                .min(Comparator.comparingInt(name -> distance(typed, name)))
                .filter(name -> distance(typed, name) <= (typed.length() + 1) / 3)
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
    }

    /** The edit distance, ignoring case. */
    private static int distance(String first, String second) {
        int[] typed = first.toLowerCase(Locale.ROOT).chars().limit(LONGEST).toArray();
        int[] row = IntStream.rangeClosed(0, typed.length).toArray();
        for (int letter : second.toLowerCase(Locale.ROOT).chars().limit(LONGEST).toArray()) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (typed[j - 1] == letter ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[typed.length];
    }
}
