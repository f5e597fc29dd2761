package org.lincov.formats.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lincov.api.Sample;
import org.lincov.api.fit.Guarantee;
import org.lincov.api.solve.Evidence;
import org.lincov.api.solve.Solutions;

/** The wording that all reports share. */
public final class Words {
    private static final int DIGITS = 6;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");

    private Words() {}

    /** Returns a line of users' text in which no character can act on a terminal. */
    public static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) match.group().charAt(0)));
    }

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns six significant digits. */
    public static String of(double number) {
        return number == 0 ? "0" : String.format(Locale.ROOT, "%." + DIGITS + "g", number);
    }

    /** Returns at most this many significant digits, without zeros at the end. */
    public static String brief(double number, int digits) {
        BigDecimal rounded = new BigDecimal(number, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(number) < 1e7 && Math.abs(number) >= 1e-4
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    public static String fixed(double number, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", number);
    }

    public static String probability(double p) {
        return p < 1e-300 ? "< 1e-300" : String.format(Locale.ROOT, "%.3g", p);
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String explain(Guarantee guarantee, Optional<Solutions> solutions) {
        return of(guarantee)
                + switch (guarantee) {
                    case CLOSED_FORM ->
                        ". This is the global maximum: the model has a single critical point, given by a formula.";
                    case CONVEXITY -> ". This is the global maximum: a convexity argument proves it for this data.";
                    case ALL_CRITICAL_POINTS ->
                        ". This is the global maximum, verified numerically: it is the best of all "
                                + solutions
                                        .map(found -> count(found.witness().degree(), "complex critical point"))
                                        .orElse("critical points")
                                + ".";
                    case NONE -> ". This is the best maximum that was found. It is NOT proved to be the global one.";
                };
    }

    public static String explain(Evidence evidence) {
        return switch (evidence) {
            case LOWER_BOUND -> "none. The search stopped early, so this is only a lower bound.";
            case HEURISTIC ->
                "heuristic. Further loops found nothing new, which can be wrong; --verify runs the trace test.";
            case THEOREM -> "theorem. The count meets a proved formula.";
            case TRACE_TEST -> "trace-test. A numerical test shows that no solution is missing.";
        };
    }

    public static String describe(Sample sample) {
        return (sample.size().isPresent() ? "N = " + sample.size().getAsLong() : "N unknown") + "; S "
                + sample.treatment()
                + (sample.divisor().isPresent()
                        ? ", divisor " + sample.divisor().getAsLong()
                        : "");
    }
}
