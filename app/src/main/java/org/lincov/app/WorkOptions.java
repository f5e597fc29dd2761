package org.lincov.app;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lincov.api.Context;
import org.lincov.api.InvalidInputException;
import org.lincov.host.Lincov;
import picocli.CommandLine.Option;

/** The options of every command that may work for long. */
final class WorkOptions {
    private static final String SPARK = "spark";

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(names = "--seed", paramLabel = "K", description = "The seed of all random choices (default 1).")
    @Nullable
    Long seed;

    @Option(names = "--solver", paramLabel = "ID", description = "The solver (default homotopy).")
    @Nullable
    String solver;

    @Option(names = "--tracker", paramLabel = "ID", description = "The path tracker (default simd).")
    @Nullable
    String tracker;

    @Option(names = "--threads", paramLabel = "K", description = "The number of threads (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this time, which includes reading, and report the result so far.")
    private @Nullable Double timeLimit;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "The Spark cluster for the runner or tracker spark (default: this machine).")
    private @Nullable String master;

    Context context(Terminal terminal) {
        Context context = Context.defaults()
                .withThreads(threads)
                .withCancellation(terminal::isInterrupted)
                .withProgress(terminal::progress);
        context = seed == null ? context : context.withSeed(seed);
        return timeLimit == null ? context : limit(timeLimit, terminal).applyTo(context);
    }

    /** Reads the input within the time limit. An invalid limit is left for {@link #context} to refuse. */
    <T> T read(Terminal terminal, Supplier<T> reader) {
        return timeLimit != null && timeLimit > 0 ? limit(timeLimit, terminal).read(reader) : reader.get();
    }

    private static TimeLimit limit(double seconds, Terminal terminal) {
        return new TimeLimit(Duration.ofNanos((long) Math.ceil(seconds * 1e9)), terminal);
    }

    /** Says how to get Spark if it is asked for and missing, and tells it of its master. */
    void prepareSpark(String runner, Lincov lincov) {
        boolean wanted = SPARK.equals(runner) || SPARK.equals(tracker);
        if (wanted && lincov.plugins().stream().noneMatch(plugin -> plugin.id().equals(SPARK))) {
            throw new InvalidInputException(
                    "Spark is not part of this installation. In a checkout, ./lincov builds it on first use;"
                            + " docs/cluster.md says how to add it to a distribution.");
        }
        if (SPARK.equals(runner) && SPARK.equals(tracker)) {
            throw new InvalidInputException(
                    "Spark cannot run inside Spark. Give --runner spark or --tracker spark, not both.");
        }
        if (master != null) {
            if (!wanted) {
                throw new InvalidInputException("--master goes with --runner spark or --tracker spark.");
            }
            System.setProperty("spark.master", master);
        }
    }
}
