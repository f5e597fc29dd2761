package org.lincov.formats.internal.html;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Maps values to pixels along one axis, linearly or by their logarithm, and chooses round ticks. */
final class Scale {
    private static final int TICKS = 5;
    private static final double MARGIN = 0.04;

    /** A range below this share of its values is drawn as a single value. */
    private static final double FLAT = 1e-9;

    private final boolean log;
    private final boolean whole;
    private final double low;
    private final double high;
    private final double from;
    private final double to;

    /** Covers the values, which on a logarithmic axis must be positive. */
    Scale(double[] values, boolean log, double from, double to) {
        this.log = log;
        this.from = from;
        this.to = to;
        whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        double least = Arrays.stream(values).map(this::position).min().orElse(0);
        double most = Arrays.stream(values).map(this::position).max().orElse(1);
        double margin =
                most - least > FLAT * Math.abs(most) ? MARGIN * (most - least) : most == 0 ? 1 : Math.abs(most) / 2;
        low = least - margin;
        high = most + margin;
    }

    /** Returns the least number of the form 1, 2 or 5 times a power of ten that is not below this one. */
    static double round(double step) {
        double power = Math.pow(10, Math.floor(Math.log10(step)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(digit -> digit * power)
                .filter(candidate -> candidate >= step)
                .findFirst()
                .orElse(step);
    }

    double pixel(double value) {
        return from + (to - from) * (position(value) - low) / (high - low);
    }

    double[] ticks() {
        if (!log) {
            double step = Math.max(whole ? 1 : 0, round((high - low) / (TICKS + 1)));
            return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                    .mapToDouble(i -> i * step)
                    .toArray();
        }
        int stride = 1 + (int) (high - low) / (2 * TICKS);
        double[] digits = high - low > 3
                ? new double[] {1}
                : high - low > 0.7 ? new double[] {1, 2, 5} : new double[] {1, 1.5, 2, 3, 4, 5, 7};
        return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                .filter(power -> power % stride == 0)
                .boxed()
                .flatMapToDouble(power -> Arrays.stream(digits).map(digit -> digit * Math.pow(10, power)))
                .filter(tick -> position(tick) >= low && position(tick) <= high)
                .toArray();
    }

    private double position(double value) {
        return log ? Math.log10(value) : value;
    }
}
