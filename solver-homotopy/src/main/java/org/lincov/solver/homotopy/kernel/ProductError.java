package org.lincov.solver.homotopy.kernel;

/**
 * The exact rounding error of a product of two doubles, barring underflow and factors above 1e300.
 *
 * <p>A fused multiply-add gives it in one step, but without hardware for that, {@code Math.fma} is hundreds of times
 * slower than Dekker's splitting. Both give the same bits, so a short timing may choose between them.
 */
final class ProductError {
    private static final double SPLITTER = 0x1p27 + 1;
    private static final int TIMINGS = 4;
    private static final int CALLS_PER_TIMING = 32;

    static final boolean FUSED = fusingIsFast();

    private ProductError() {}

    static double of(double a, double b, double product) {
        return FUSED ? Math.fma(a, b, -product) : bySplitting(a, b, product);
    }

    static double bySplitting(double a, double b, double product) {
        double aHead = head(a);
        double bHead = head(b);
        double aTail = a - aHead;
        double bTail = b - bHead;
        return (((aHead * bHead - product) + aHead * bTail) + aTail * bHead) + aTail * bTail;
    }

    private static double head(double value) {
        double scaled = SPLITTER * value;
        return scaled - (scaled - value);
    }

    private static boolean fusingIsFast() {
        return nanos(true) < nanos(false);
    }

    private static long nanos(boolean fused) {
        long best = Long.MAX_VALUE;
        double x = Math.PI;
        for (int timing = 0; timing < TIMINGS; timing++) {
            long start = System.nanoTime();
            for (int call = 0; call < CALLS_PER_TIMING; call++) {
                x += fused ? Math.fma(x, x, -(x * x)) : bySplitting(x, x, x * x);
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }
}
