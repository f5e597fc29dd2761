package org.lincov.solver.homotopy.kernel;

/**
 * A running sum of products of complex double-double numbers, each held as re, im, low part of re, low part of im.
 *
 * <p>Products of high parts are split exactly, and every rounding error of the sum is collected (Knuth). With
 * u = 2⁻⁵³, a sum of k real products is off by at most (k + 4)² u² times the sum of their sizes, barring underflow.
 * Factors must stay below 1e300.
 */
public final class DoubleDoubleSum {
    private double re;
    private double im;
    private double reLow;
    private double imLow;

    /** Starts the sum from x[at]. */
    void set(double[] x, int at) {
        re = x[4 * at];
        im = x[4 * at + 1];
        reLow = x[4 * at + 2];
        imLow = x[4 * at + 3];
    }

    /** Adds sign · x[xAt] · y[yAt], where the sign is ±1. */
    public void addProduct(double sign, double[] x, int xAt, double[] y, int yAt) {
        int p = 4 * xAt;
        int q = 4 * yAt;
        addToRe(sign * x[p], sign * x[p + 2], y[q], y[q + 2]);
        addToRe(-sign * x[p + 1], -sign * x[p + 3], y[q + 1], y[q + 3]);
        addToIm(sign * x[p], sign * x[p + 2], y[q + 1], y[q + 3]);
        addToIm(sign * x[p + 1], sign * x[p + 3], y[q], y[q + 2]);
    }

    /** Adds factor · x[at]. */
    public void add(double factor, double[] x, int at) {
        addToRe(factor, 0, x[4 * at], x[4 * at + 2]);
        addToIm(factor, 0, x[4 * at + 1], x[4 * at + 3]);
    }

    /** Writes the sum to out[at], and starts again from zero. */
    public void moveTo(double[] out, int at) {
        double reHigh = re + reLow;
        double imHigh = im + imLow;
        out[4 * at] = reHigh;
        out[4 * at + 1] = imHigh;
        out[4 * at + 2] = sumError(re, reLow, reHigh);
        out[4 * at + 3] = sumError(im, imLow, imHigh);
        re = 0;
        im = 0;
        reLow = 0;
        imLow = 0;
    }

    private void addToRe(double a, double aLow, double b, double bLow) {
        double product = a * b;
        double sum = re + product;
        reLow += sumError(re, product, sum) + (ProductError.of(a, b, product) + (a * bLow + aLow * b));
        re = sum;
    }

    private void addToIm(double a, double aLow, double b, double bLow) {
        double product = a * b;
        double sum = im + product;
        imLow += sumError(im, product, sum) + (ProductError.of(a, b, product) + (a * bLow + aLow * b));
        im = sum;
    }

    private static double sumError(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }
}
