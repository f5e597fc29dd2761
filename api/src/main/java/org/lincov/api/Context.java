package org.lincov.api;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** What a long call needs to know of its caller: seed, threads, when to stop, and where to report progress. */
public final class Context {
    private static final long DEFAULT_SEED = 1;

    private final long seed;
    private final int threads;
    private final BooleanSupplier stop;
    private final Consumer<String> progress;

    private Context(long seed, int threads, BooleanSupplier stop, Consumer<String> progress) {
        this.seed = seed;
        this.threads = threads;
        this.stop = stop;
        this.progress = progress;
    }

    /** Returns a context with seed 1, all cores, no time limit and no progress listener. */
    public static Context defaults() {
        return new Context(DEFAULT_SEED, Runtime.getRuntime().availableProcessors(), () -> false, message -> {});
    }

    /** Returns a copy with this seed. */
    public Context withSeed(long newSeed) {
        return new Context(newSeed, threads, stop, progress);
    }

    /** Returns a copy that uses at most this many threads. */
    public Context withThreads(int count) {
        if (count < 1) {
            throw new InvalidInputException("The number of threads must be at least 1, not " + count + ".");
        }
        return new Context(seed, count, stop, progress);
    }

    /** Returns a copy that also stops once this much time has passed, counted from now. */
    public Context withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new InvalidInputException("The time limit must be positive.");
        }
        long start = System.nanoTime();
        long nanos = TimeUnit.NANOSECONDS.convert(limit);
        return withCancellation(() -> System.nanoTime() - start >= nanos);
    }

    /** Returns a copy that also stops once {@code cancelled} is true. It is polled often and from any thread. */
    public Context withCancellation(BooleanSupplier cancelled) {
        return new Context(seed, threads, () -> stop.getAsBoolean() || cancelled.getAsBoolean(), progress);
    }

    /** Returns a copy that hands short status lines to the listener. Their wording may change. */
    public Context withProgress(Consumer<String> listener) {
        return new Context(seed, threads, stop, listener);
    }

    /** Returns the seed of all random choices. */
    public long seed() {
        return seed;
    }

    /** Returns the most threads that a call may use. */
    public int threads() {
        return threads;
    }

    /** Tells whether to stop now and return what there is, marked as partial. */
    public boolean shouldStop() {
        return stop.getAsBoolean();
    }

    /** Reports a status line, which replaces the one before. */
    public void progress(String status) {
        progress.accept(status);
    }
}
