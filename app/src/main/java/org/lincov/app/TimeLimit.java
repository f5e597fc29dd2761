package org.lincov.app;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.lincov.api.Context;
import org.lincov.api.NoEstimateException;

/**
 * The limit of {@code --time-limit}, which covers both the reading of the input and the work on it.
 *
 * @param limit how long a command may take
 * @param terminal knows when the command began
 */
record TimeLimit(Duration limit, Terminal terminal) {
    /** Starting and reading are free for this long, so that a short limit still leaves time for a small fit. */
    private static final Duration FREE = Duration.ofMillis(500);

    Context applyTo(Context context) {
        Duration charged = terminal.elapsed().minus(FREE);
        // Context refuses a limit that is not positive.
        if (charged.isNegative() || limit.compareTo(Duration.ZERO) <= 0) {
            return context.withTimeLimit(limit);
        }
        return charged.compareTo(limit) < 0
                ? context.withTimeLimit(limit.minus(charged))
                : context.withCancellation(() -> true);
    }

    /** Returns the input. Readers poll no context, so one that runs past the limit is interrupted and left behind. */
    <T> T read(Supplier<T> reader) {
        FutureTask<T> reading = new FutureTask<>(reader::get);
        Thread thread = new Thread(reading, "lincov-reader");
        thread.setDaemon(true);
        thread.start();
        try {
            Duration left = limit.plus(FREE).minus(terminal.elapsed());
            return reading.get(TimeUnit.NANOSECONDS.convert(left), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            reading.cancel(true);
            throw new NoEstimateException("The time limit ended while the input was being read. Allow more time.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NoEstimateException("An interrupt came while the input was being read.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
