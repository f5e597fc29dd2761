package org.lincov.estimators.math;

/**
 * The fast Fourier transform of every column of a real matrix, whose rows are padded with zeros to a power of two.
 *
 * <p>Matrices are arrays of rows, so each step of the radix-2 recursion combines two whole rows, in a loop that the JVM
 * vectorises. Only the frequencies from 0 to half the period are kept, since the others are their conjugates. Errors
 * are relative to the largest entry of a column.
 */
public final class Fourier {
    /** Row f is the sum of cos(2πfi/period) times row i of the matrix. */
    public final double[][] cosines;

    /** The same with the sine. */
    public final double[][] sines;

    private Fourier(int period) {
        cosines = new double[period / 2 + 1][];
        sines = new double[period / 2 + 1][];
    }

    /** Transforms a matrix. The period is a power of two, and no less than the number of rows. */
    public static Fourier of(double[][] rows, int period) {
        return of(rows, 0, 1, period);
    }

    /** Transforms the rows first, first + stride and so on. */
    private static Fourier of(double[][] rows, int first, int stride, int period) {
        Fourier whole = new Fourier(period);
        int width = rows[0].length;
        if (first + stride >= rows.length) {
            // A lone row is the same at every frequency.
            for (int f = 0; f <= period / 2; f++) {
                whole.cosines[f] = rows[first].clone();
                whole.sines[f] = new double[width];
            }
            return whole;
        }
        Fourier even = of(rows, first, 2 * stride, period / 2);
        Fourier odd = of(rows, first + stride, 2 * stride, period / 2);
        // With E and O for the two halves and w for the root of unity, frequency f gets E + wO, and its mirror image
        // period/2 − f the conjugate of E − wO. Both take over the rows of the halves.
        for (int f = 0; f <= period / 4; f++) {
            double angle = 2 * Math.PI * f / period;
            rotate(odd.cosines[f], odd.sines[f], StrictMath.cos(angle), StrictMath.sin(angle));
            addAndSubtract(even.cosines[f], odd.cosines[f]);
            addAndSubtract(odd.sines[f], even.sines[f]);
            whole.cosines[period / 2 - f] = odd.cosines[f];
            whole.sines[period / 2 - f] = even.sines[f];
            whole.cosines[f] = even.cosines[f];
            whole.sines[f] = odd.sines[f];
        }
        return whole;
    }

    private static void rotate(double[] real, double[] imaginary, double cosine, double sine) {
        for (int j = 0; j < real.length; j++) {
            double old = real[j];
            real[j] = cosine * old - sine * imaginary[j];
            imaginary[j] = sine * old + cosine * imaginary[j];
        }
    }

    /** Replaces x and y by x + y and x − y. */
    private static void addAndSubtract(double[] x, double[] y) {
        for (int j = 0; j < x.length; j++) {
            double old = x[j];
            x[j] = old + y[j];
            y[j] = old - y[j];
        }
    }
}
