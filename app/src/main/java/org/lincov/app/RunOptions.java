package org.lincov.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lincov.api.Context;
import org.lincov.host.Options;
import picocli.CommandLine.Option;

/** The options of every command that may solve equations. */
final class RunOptions {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(names = "--verify", description = "Test completeness with the trace test at any size.")
    private boolean verify;

    @Option(names = "--seed", paramLabel = "K", description = "The seed of all random choices (default 1).")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "K", description = "The number of threads (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop then, and report what there is.")
    private @Nullable Double timeLimit;

    @Option(names = "--witness", paramLabel = "FILE", description = "Start from a witness saved by degree --save.")
    private @Nullable Path witness;

    @Option(
            names = "--cache-dir",
            paramLabel = "DIR",
            description = "Where witnesses are kept (default: lincov in XDG_CACHE_HOME, or ~/.cache/lincov).")
    private @Nullable Path cacheFolder;

    @Option(names = "--no-cache", description = "Neither read nor write the cache.")
    private boolean noCache;

    @Option(names = "--solver", paramLabel = "ID", description = "The solver (default homotopy).")
    private String solver = Options.defaults().solver();

    @Option(names = "--tracker", paramLabel = "ID", description = "The path tracker (default simd).")
    private String tracker = Options.defaults().tracker();

    Options options(Terminal terminal) {
        Context context = Context.defaults()
                .withSeed(seed)
                .withThreads(threads)
                .withCancellation(terminal::isInterrupted)
                .withProgress(terminal::progress);
        if (timeLimit != null) {
            context = context.withTimeLimit(Duration.ofNanos((long) Math.ceil(timeLimit * 1e9)));
        }
        Options options = Options.defaults()
                .withContext(context)
                .withSolver(solver)
                .withTracker(tracker)
                .withVerify(verify);
        options = noCache
                ? options.withoutCache()
                : options.withCache(cacheFolder != null ? cacheFolder : defaultCache());
        return witness != null ? options.withWitnessFile(witness) : options;
    }

    /** The XDG specification says to ignore a relative path. */
    private static Path defaultCache() {
        Path base = Path.of(Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), ""));
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return (base.isAbsolute() ? base : Path.of(home, ".cache")).resolve("lincov");
    }
}
