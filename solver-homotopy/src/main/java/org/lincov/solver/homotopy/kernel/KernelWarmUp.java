package org.lincov.solver.homotopy.kernel;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Hands out the plain kernel until the vector kernel has been seen to beat it.
 *
 * <p>Before the JVM has compiled it, the vector kernel is a hundred times slower, and on some JVMs it stays so. A
 * helper thread calls it now and then, which gets it compiled, and ends once it is fast. Both kernels give the same
 * bits, so this affects speed alone.
 */
public final class KernelWarmUp implements Supplier<Kernel> {
    /** Less work than this, in paths times n³, is done before the vector kernel could be compiled. */
    private static final long WORTHWHILE_WORK = 100_000;
    /** About how many paths of the plain kernel take as long as one in double-double arithmetic. */
    private static final int DOUBLE_DOUBLE_COST = 10;

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final long PAUSE_MILLIS = 4;
    private static final int CALLS_PER_TIMING = 6;
    private static final int SIZE = 5;

    private final Supplier<Kernel> candidate;
    private final long worthwhileWork;
    private final AtomicLong work = new AtomicLong();
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile Kernel current;

    private KernelWarmUp(Kernel plain, Supplier<Kernel> candidate, long worthwhileWork) {
        current = plain;
        this.candidate = candidate;
        this.worthwhileWork = worthwhileWork;
    }

    /** Returns a source of kernels in double precision. */
    public static KernelWarmUp ofDouble() {
        return new KernelWarmUp(new PlainKernel(), () -> KernelChoice.fastest().kernel(), WORTHWHILE_WORK);
    }

    /** Returns a source of kernels in double-double arithmetic. */
    public static KernelWarmUp ofDoubleDouble() {
        return new KernelWarmUp(
                new DoubleDoubleKernel(),
                () -> KernelChoice.fastest().doubleDouble(),
                WORTHWHILE_WORK / DOUBLE_DOUBLE_COST);
    }

    @Override
    public Kernel get() {
        return current;
    }

    /** Announces paths of n × n matrices, and starts the helper once there have been enough to repay it. */
    public void expect(double paths, int n) {
        if (work.addAndGet((long) (paths * n * n * n)) > worthwhileWork && started.compareAndSet(false, true)) {
            Thread helper = new Thread(this::exercise, "lincov-warm-up");
            helper.setDaemon(true);
            helper.start();
        }
    }

    private void exercise() {
        Kernel fastest = candidate.get();
        long start = System.nanoTime();
        try {
            while (fastest.lanes() > 1 && System.nanoTime() - start < PATIENCE_NANOS) {
                if (nanos(fastest) < nanos(current) * fastest.lanes()) {
                    current = fastest;
                    return;
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the best time of a few calls that take every branch of every method. */
    private static long nanos(Kernel kernel) {
        double[] x = kernel.allocate(SIZE * SIZE);
        double[] out = kernel.allocate(SIZE * SIZE);
        // The first two rows have the same columns, and the last has none.
        SparseMap map = new SparseMap(
                SIZE,
                IntStream.range(0, 3 * (SIZE - 1))
                        .mapToObj(i -> new SparseMap.Entry(i / 3, i < 6 ? i % 3 : i, 1))
                        .toList());
        int[] pairs = IntStream.range(0, 4 * SIZE).toArray();
        BlockShape shape = new BlockShape(SIZE);
        long best = Long.MAX_VALUE;
        for (int call = 0; call < CALLS_PER_TIMING; call++) {
            long start = System.nanoTime();
            kernel.multiplyAdd(x, x, out, shape);
            kernel.multiplySymmetric(x, x, out, shape);
            kernel.symmetricProducts(pairs, x, x, out);
            kernel.combine(1, x, 1, x, out);
            kernel.addScaled(x, x, 0, x, out);
            kernel.innerProduct(x, x, SIZE * SIZE, out, 0);
            for (int i = 0; i < 2 * SIZE; i++) {
                kernel.apply(map, i % SIZE, x, out, 0);
                kernel.subtractDot(x, 0, 1, x, 0, i, out, 0);
                kernel.multiplyElement(x, 0, x, i, out, 0);
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }
}
