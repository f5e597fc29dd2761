package org.lincov.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.host.Lincov;

/** Starts one benchmark or long check. A check that fails ends with status 1. */
public final class Benchmarks {
    private static final String USAGE = """
            benchmarks/run paths [YARDSTICK]   time per path, beside the native yardstick program if it is given
            benchmarks/run large               fits with 100 and 200 variables
            benchmarks/run rows                reading tables of 1 and 10 million rows
            benchmarks/run completeness        homotopy fits of thousands of Wishart matrices
            benchmarks/run degrees TABLE MAX SEEDS [verify]
                                               the degrees up to MAX in a table of spec, degree and dual degree
            """;

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        Lincov lincov = Lincov.load();
        boolean passed = true;
        switch (arguments.length == 0 ? "" : arguments[0]) {
            case "paths" ->
                PathTimes.run(lincov, Arrays.stream(arguments).skip(1).findFirst());
            case "large" -> LargeFits.run(lincov);
            case "rows" -> LongTables.run();
            case "completeness" -> passed = Completeness.run(lincov);
            case "degrees" ->
                passed = arguments.length > 3
                        && KnownDegrees.run(
                                lincov,
                                Path.of(arguments[1]),
                                Integer.parseInt(arguments[2]),
                                Integer.parseInt(arguments[3]),
                                arguments.length > 4);
            default -> System.out.print(USAGE);
        }
        System.exit(passed ? 0 : 1);
    }

    static void print(String format, Object... values) {
        System.out.println(new java.util.Formatter(Locale.ROOT).format(format, values));
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns matrices XXᵀ/n for square Gaussian X. */
    static List<Sample> wishart(int n, int count) {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    double[] x = DoubleStream.generate(random::nextGaussian)
                            .limit((long) n * n)
                            .toArray();
                    return Sample.ofCovariance(SymmetricMatrix.of(
                            n,
                            (i, j) -> IntStream.range(0, n)
                                            .mapToDouble(k -> x[i * n + k] * x[j * n + k])
                                            .sum()
                                    / n));
                })
                .limit(count)
                .toList();
    }
}
