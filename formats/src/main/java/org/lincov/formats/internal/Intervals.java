package org.lincov.formats.internal;

import java.util.List;
import java.util.stream.IntStream;

/** Wald intervals. */
public final class Intervals {
    /** The 97.5 % point of the standard normal distribution. */
    private static final double QUANTILE = 1.959963984540054;

    private Intervals() {}

    /** Returns the lower and the upper end of the 95 % interval of each parameter. */
    public static List<double[]> of(double[] theta, double[] errors) {
        return IntStream.range(0, theta.length)
                .mapToObj(a -> new double[] {theta[a] - QUANTILE * errors[a], theta[a] + QUANTILE * errors[a]})
                .toList();
    }
}
