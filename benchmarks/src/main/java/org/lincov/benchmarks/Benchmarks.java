package org.lincov.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.host.Lincov;

/** Starts one benchmark or long check. A check that fails ends with status 1. */
public final class Benchmarks {
    private static final String USAGE = """
            benchmarks/run counts [SPEC]...    degrees from the shell
            benchmarks/run scaling             counting on one thread and on two, and its memory
            benchmarks/run paths               the time of a path from a witness to data
            benchmarks/run macaulay2 [SPEC]... degrees and all critical points beside Macaulay2, where installed
            benchmarks/run r                   fits beside the R packages lavaan, nlme and ggm, where installed
            benchmarks/run kernels [OPTION]... the kernels under JMH, which takes the options
            benchmarks/run large               fits with 200 to 1000 variables
            benchmarks/run proofs              how often the proofs by convexity succeed
            benchmarks/run rows                reading tables of 1 and 10 million rows
            benchmarks/run mmrm                a trial beside the R package mmrm, where installed
            benchmarks/run subjects            trials with up to a million subjects
            benchmarks/run components          variance components of one draw, with their proofs
            benchmarks/run completeness        homotopy fits of thousands of Wishart matrices
            benchmarks/run degrees MAX SEEDS [verify]
                                               the degrees up to MAX in benchmarks/degrees.tsv
            """;

    private static final double WARM_UP_SECONDS = 3;
    private static final double TIMED_SECONDS = 1.5;

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        Lincov lincov = Lincov.load();
        List<String> rest = Stream.of(arguments).skip(1).toList();
        boolean passed = true;
        switch (arguments.length == 0 ? "" : arguments[0]) {
            case "counts" -> Counts.run(rest);
            case "scaling" -> Scaling.run(lincov);
            case "paths" -> PathTimes.run(lincov);
            case "macaulay2" -> Macaulay2Times.run(lincov, rest);
            case "r" -> LocalFitTimes.run(lincov);
            case "kernels" -> org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
            case "large" -> LargeFits.run(lincov);
            case "proofs" -> ProofRates.run(lincov);
            case "rows" -> LongTables.run();
            case "mmrm" -> Trials.besideMmrm(lincov);
            case "subjects" -> Trials.manySubjects(lincov);
            case "components" -> ComponentFits.run(lincov);
            case "completeness" -> passed = Completeness.run(lincov);
            case "degrees" ->
                passed = rest.size() > 1
                        && KnownDegrees.run(
                                lincov,
                                Integer.parseInt(rest.get(0)),
                                Integer.parseInt(rest.get(1)),
                                rest.contains("verify"));
            default -> System.out.print(USAGE);
        }
        System.exit(passed ? 0 : 1);
    }

    /** Returns the median time of a piece of work, after it has run for some seconds to warm up. */
    static double warmSeconds(Runnable work) {
        return warmMedian(() -> seconds(work));
    }

    /** Like {@link #warmSeconds}, in processor time. The work must stay on this thread. */
    static double warmProcessorSeconds(Runnable work) {
        return warmMedian(() -> processorSeconds(work));
    }

    private static double warmMedian(DoubleSupplier timing) {
        double[] times = {};
        for (double budget : new double[] {WARM_UP_SECONDS, TIMED_SECONDS}) {
            DoubleStream.Builder runs = DoubleStream.builder();
            for (double spent = 0; spent < budget; ) {
                double time = timing.getAsDouble();
                runs.add(time);
                spent += time;
            }
            times = runs.build().toArray();
        }
        return median(times);
    }

    /** Returns the peak of the long-lived heap so far. */
    static long peakMegabytes() {
        long bytes = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().matches(".*(Old|Tenured).*"))
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum();
        return bytes >> 20;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    static void print(String format, Object... values) {
        System.out.println(new java.util.Formatter(Locale.ROOT).format(format, values));
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns the processor time of this thread alone. */
    static double processorSeconds(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    /** Returns matrices XXᵀ/n for square Gaussian X. */
    static List<Sample> wishart(int n, int count) {
        Random random = new Random(1);
        return Stream.generate(() -> wishart(n, random)).limit(count).toList();
    }

    private static Sample wishart(int n, Random random) {
        double[] x = new double[n * n];
        Arrays.setAll(x, cell -> random.nextGaussian());
        SymmetricMatrix.Entries products = (i, j) -> IntStream.range(0, n)
                .mapToDouble(k -> x[i * n + k] * x[j * n + k])
                .sum();
        return Sample.ofCovariance(SymmetricMatrix.of(n, (i, j) -> products.at(i, j) / n));
    }
}
