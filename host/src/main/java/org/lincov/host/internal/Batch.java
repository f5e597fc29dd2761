package org.lincov.host.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.lincov.api.Context;
import org.lincov.api.NoEstimateException;
import org.lincov.api.Sample;
import org.lincov.api.model.LinearModel;
import org.lincov.host.Attempt;

/** Works through many samples in groups. A group has one thread, and its paths go to the tracker together. */
final class Batch<T> {
    private static final int LARGEST_GROUP = 32;

    private final Job job;
    private final LinearModel model;
    private final Work<T> work;

    /** What is done with each sample. */
    interface Work<T> {
        T apply(Job job, LinearModel model, Sample sample, Context context);
    }

    Batch(Job job, LinearModel model, Work<T> work) {
        this.job = job;
        this.model = model;
        this.work = work;
    }

    List<Attempt<T>> run(List<Sample> samples, Context context) {
        // The first may have to find the witness, which is worth all threads.
        int alone = context.threads() > 1 ? Math.min(1, samples.size()) : 0;
        List<Attempt<T>> attempts = new ArrayList<>(group(samples.subList(0, alone), context));
        int size = Math.min(LARGEST_GROUP, 1 + (samples.size() - 1) / context.threads());
        Context single = context.withThreads(1).withProgress(status -> {});
        ExecutorService pool = Executors.newFixedThreadPool(context.threads());
        try {
            List<Future<List<Attempt<T>>>> pending = IntStream.iterate(
                            alone, first -> first < samples.size(), first -> first + size)
                    .mapToObj(first -> samples.subList(first, Math.min(samples.size(), first + size)))
                    .map(group -> pool.submit(() -> group(group, single)))
                    .toList();
            for (Future<List<Attempt<T>>> next : pending) {
                attempts.addAll(next.get());
                context.progress(attempts.size() + " of " + samples.size() + " samples");
            }
            return List.copyOf(attempts);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NoEstimateException("The work was interrupted.");
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Attempt<T>> group(List<Sample> samples, Context context) {
        Job shared = job.lookingAhead(model, samples);
        return samples.stream().map(sample -> attempt(shared, sample, context)).toList();
    }

    private Attempt<T> attempt(Job shared, Sample sample, Context context) {
        try {
            return Attempt.of(work.apply(shared, model, sample, context));
        } catch (NoEstimateException e) {
            return Attempt.failed(String.valueOf(e.getMessage()));
        }
    }
}
