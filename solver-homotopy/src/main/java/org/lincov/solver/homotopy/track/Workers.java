package org.lincov.solver.homotopy.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lincov.api.Context;

/** Runs work on short-lived threads, so that the library leaves none behind. */
public final class Workers {
    private Workers() {}

    /** Runs the task this many times at once, one of them on the calling thread, and waits for all. */
    static void run(int count, Runnable task) {
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            others.add(CompletableFuture.runAsync(task, Workers::start));
        }
        if (count > 0) {
            task.run();
        }
        others.forEach(CompletableFuture::join);
    }

    /**
     * Maps the items in parallel, each thread with a function of its own. If the context says to stop, the result is
     * empty.
     */
    public static <T, R> Optional<List<R>> map(List<T> items, Supplier<Function<T, R>> functions, Context context) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        run(Math.min(context.threads(), items.size()), () -> {
            Function<T, R> function = functions.get();
            for (int i = next.getAndIncrement();
                    i < items.size() && !context.shouldStop();
                    i = next.getAndIncrement()) {
                results.set(i, function.apply(items.get(i)));
                done.incrementAndGet();
            }
        });
        return done.get() < items.size()
                ? Optional.empty()
                : Optional.of(
                        IntStream.range(0, items.size()).mapToObj(results::get).toList());
    }

    private static void start(Runnable task) {
        Thread thread = new Thread(task, "lincov-worker");
        thread.setDaemon(true);
        thread.start();
    }
}
