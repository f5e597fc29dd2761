package org.lincov.pipelines.internal.run;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lincov.api.Context;

/** Runs batches on the threads of this process. */
public final class LocalRunner implements Runner {
    @Override
    public String id() {
        return "local";
    }

    @Override
    public void run(Worker worker, List<Batch> batches, Consumer<Finished> finished, Context context) {
        int loops = Math.max(1, Math.min(context.threads(), batches.size()));
        AtomicBoolean broken = new AtomicBoolean();
        Context share = context.withThreads(context.threads() / loops).withCancellation(broken::get);
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            for (int i = next.getAndIncrement();
                    i < batches.size() && !share.shouldStop();
                    i = next.getAndIncrement()) {
                worker.run(batches.get(i), share).ifPresent(finished);
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(loops);
        try {
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(loop, pool)
                                    .whenComplete((done, failure) -> broken.compareAndSet(false, failure != null)))
                            .limit(loops)
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
            throw e;
        } finally {
            pool.shutdown();
        }
    }
}
