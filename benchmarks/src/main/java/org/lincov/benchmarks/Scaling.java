package org.lincov.benchmarks;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.solve.Witness;
import org.lincov.host.Lincov;
import org.lincov.host.Options;

/** How counting scales with threads, and with the degree. */
final class Scaling {
    private static final long SAMPLE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    private long peak;
    private long lastSample;

    private Scaling() {}

    static void run(Lincov lincov) {
        Stream.of("generic:5,9", "generic:6,6", "generic:6,7").forEach(spec -> new Scaling().level(lincov, spec));
        Context twoThreads = Context.defaults().withThreads(2);
        double slow = Benchmarks.seconds(() -> count(lincov, "generic:6,7", twoThreads.withThreads(1)));
        double fast = Benchmarks.seconds(() -> count(lincov, "generic:6,7", twoThreads));
        Benchmarks.print("generic:6,7, warm: one thread %.1f s, two %.1f s, %.2f times", slow, fast, slow / fast);
    }

    private static Witness count(Lincov lincov, String spec, Context context) {
        Options options = Options.defaults().withoutCache().withContext(context);
        return lincov.degree(lincov.model(spec), Likelihood.PRIMAL, options).witness();
    }

    /** The live heap is sampled at reports of progress. The time leaves out the collections that this takes. */
    private void level(Lincov lincov, String spec) {
        long before = liveBytes();
        long start = System.nanoTime() - collectingNanos();
        Witness witness = count(lincov, spec, Context.defaults().withThreads(2).withProgress(text -> sample()));
        double seconds = (System.nanoTime() - collectingNanos() - start) / 1e9;
        Benchmarks.print(
                "%-13s degree %6d, %4.1f paths each, %5.1f us a path on two threads, live %5.1f MB, %4d bytes each",
                spec,
                witness.degree(),
                (double) witness.paths() / witness.degree(),
                1e6 * seconds / witness.paths(),
                (peak - before) / 1e6,
                (peak - before) / witness.degree());
    }

    private void sample() {
        if (System.nanoTime() - lastSample > SAMPLE_NANOS) {
            peak = Math.max(peak, liveBytes());
            lastSample = System.nanoTime();
        }
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static long collectingNanos() {
        return TimeUnit.MILLISECONDS.toNanos(ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> collector.getName().matches(".*(MarkSweep|Old).*"))
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum());
    }
}
