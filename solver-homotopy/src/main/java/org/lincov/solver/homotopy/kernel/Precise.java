package org.lincov.solver.homotopy.kernel;

import java.util.Arrays;

/** An immutable complex double-double number, for the arithmetic outside hot loops. */
public final class Precise {
    public static final Precise ZERO = of(0, 0);

    private static final PreciseKernel KERNEL = new PreciseKernel();

    /** One element of {@link PreciseKernel}. */
    private final double[] parts;

    private Precise(double[] parts) {
        this.parts = parts;
    }

    public static Precise of(double re, double im) {
        return new Precise(new double[] {re, im, 0, 0});
    }

    /** Returns an element of an array in the layout of {@link PreciseKernel}. */
    public static Precise at(double[] array, int element) {
        return new Precise(Arrays.copyOfRange(array, 4 * element, 4 * element + 4));
    }

    public void store(double[] array, int element) {
        KERNEL.copy(parts, 0, array, element, 1);
    }

    public Precise plus(Precise other) {
        double[] sum = new double[4];
        KERNEL.combine(1, parts, 1, other.parts, sum);
        return new Precise(sum);
    }

    public Precise minus(Precise other) {
        return plus(other.negate());
    }

    public Precise negate() {
        return new Precise(new double[] {-parts[0], -parts[1], -parts[2], -parts[3]});
    }

    public Precise conjugate() {
        return new Precise(new double[] {parts[0], -parts[1], parts[2], -parts[3]});
    }

    public Precise times(Precise other) {
        double[] product = new double[4];
        KERNEL.multiplyElement(parts, 0, other.parts, 0, product, 0);
        return new Precise(product);
    }

    public Precise over(Precise other) {
        double[] reciprocal = new double[4];
        KERNEL.reciprocal(other.parts, 0, reciprocal, 0);
        return times(new Precise(reciprocal));
    }

    /** Returns the real part, rounded to a double. */
    public double re() {
        return parts[0];
    }

    /** Returns the imaginary part, rounded to a double. */
    public double im() {
        return parts[1];
    }

    /** Returns the modulus to a few units in the last place of a double, barring underflow of its square. */
    public double abs() {
        return Math.sqrt(parts[0] * parts[0] + parts[1] * parts[1]);
    }
}
