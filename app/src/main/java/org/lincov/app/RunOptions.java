package org.lincov.app;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lincov.host.Lincov;
import org.lincov.host.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that may solve equations. */
final class RunOptions {
    @Mixin
    WorkOptions work = new WorkOptions();

    @Option(names = "--verify", description = "Test that no critical point is missing, however long that takes.")
    private boolean verify;

    @Option(
            names = "--witness",
            paramLabel = "FILE",
            description = "Start from a witness: the solutions that degree --save wrote.")
    private @Nullable Path witness;

    @Option(
            names = "--cache-dir",
            paramLabel = "DIR",
            description = "Where witnesses are kept (default: ~/.cache/lincov, or lincov in XDG_CACHE_HOME).")
    private @Nullable Path cacheFolder;

    @Option(names = "--no-cache", description = "Neither read nor write the cache.")
    private boolean noCache;

    Options options(Terminal terminal, Lincov lincov) {
        work.prepareSpark("local", lincov);
        Options options = Options.defaults().withContext(work.context(terminal)).withVerify(verify);
        options = work.solver == null ? options : options.withSolver(work.solver);
        options = work.tracker == null ? options : options.withTracker(work.tracker);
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
