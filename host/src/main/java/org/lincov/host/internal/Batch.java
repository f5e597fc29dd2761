package org.lincov.host.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.lincov.api.Context;
import org.lincov.api.NoEstimateException;
import org.lincov.api.Sample;
import org.lincov.api.model.LinearModel;
import org.lincov.host.Attempt;

/** Fits many samples, one to a thread at a time. */
final class Batch {
    private Batch() {}

    static List<Attempt> fit(Job job, LinearModel model, List<Sample> samples, Context context) {
        if (samples.isEmpty()) {
            return List.of();
        }
        // The first may have to find the witness, which is worth all threads.
        List<Attempt> attempts = new ArrayList<>(List.of(attempt(job, model, samples.get(0), context)));
        Context single = context.withThreads(1).withProgress(status -> {});
        ExecutorService pool = Executors.newFixedThreadPool(context.threads());
        try {
            List<Future<Attempt>> pending = samples.stream()
                    .skip(1)
                    .map(sample -> pool.submit(() -> attempt(job, model, sample, single)))
                    .toList();
            for (Future<Attempt> next : pending) {
                attempts.add(next.get());
                context.progress(attempts.size() + " of " + samples.size() + " samples");
            }
            return List.copyOf(attempts);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NoEstimateException("The fits were interrupted.");
        } finally {
            pool.shutdownNow();
        }
    }

    private static Attempt attempt(Job job, LinearModel model, Sample sample, Context context) {
        try {
            return Attempt.of(job.fit(model, sample, context));
        } catch (NoEstimateException e) {
            return Attempt.failed(String.valueOf(e.getMessage()));
        }
    }
}
