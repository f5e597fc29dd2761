package org.lincov.models.toeplitz;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads times out of variable names, such as week1, week2, week4, to warn if they do not move in equal steps. */
final class Spacing {
    private static final Pattern NUMBER = Pattern.compile("()([-+]?\\d+(?:[.,]\\d+)?)()");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)(\\d+(?:[.,]\\d+)?)(\\D*)");

    /** The relative difference up to which two gaps between times are equal. */
    private static final double SAME_GAP = 1e-6;

    private Spacing() {}

    static List<String> warnings(List<String> variables) {
        List<double[]> readings = Stream.of(
                        numbers(variables, NUMBER),
                        numbers(variables, NUMBERED),
                        dates(variables, LocalDate::toEpochDay),
                        dates(variables, date -> 12.0 * date.getYear() + date.getMonthValue()))
                .flatMap(Optional::stream)
                .toList();
        List<Integer> breaks = readings.stream().map(Spacing::firstUneven).toList();
        if (breaks.isEmpty() || breaks.contains(-1)) {
            return List.of();
        }
        return List.of("The names " + String.join(", ", variables.subList(breaks.get(0) - 2, breaks.get(0) + 1))
                + " suggest unevenly spaced times, but a lag counts columns, not time.");
    }

    private static int firstUneven(double[] times) {
        return IntStream.range(2, times.length)
                .filter(i -> !(Math.abs((times[i] - times[i - 1]) / (times[1] - times[0]) - 1) <= SAME_GAP))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<double[]> numbers(List<String> variables, Pattern form) {
        List<Matcher> names = variables.stream().map(form::matcher).toList();
        boolean alike = names.stream().allMatch(Matcher::matches)
                && names.stream()
                                .map(name -> name.group(1) + "#" + name.group(3))
                                .distinct()
                                .count()
                        == 1;
        return alike
                ? Optional.of(names.stream()
                        .mapToDouble(name -> Double.parseDouble(name.group(2).replace(',', '.')))
                        .toArray())
                : Optional.empty();
    }

    private static Optional<double[]> dates(List<String> variables, ToDoubleFunction<LocalDate> clock) {
        try {
            return variables.stream().allMatch(name -> name.matches("\\d{4}-\\d\\d(-\\d\\d)?"))
                    ? Optional.of(variables.stream()
                            .map(name -> LocalDate.parse((name + "-01").substring(0, 10)))
                            .mapToDouble(clock)
                            .toArray())
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
