package org.lincov.api;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable vector of complex numbers. A complex matrix is passed as the vector of its rows, one after another. */
public final class ComplexVector {
    private final double[] parts;

    private ComplexVector(double[] parts) {
        this.parts = parts;
    }

    /** Returns the vector with these parts: the real and the imaginary part of entry 0, then of entry 1, and so on. */
    public static ComplexVector ofParts(double... parts) {
        if (parts.length % 2 != 0) {
            throw new IllegalArgumentException("An odd number of parts: " + parts.length);
        }
        return new ComplexVector(parts.clone());
    }

    /** Returns the vector with these real entries. */
    public static ComplexVector ofReal(double... entries) {
        double[] parts = new double[2 * entries.length];
        for (int i = 0; i < entries.length; i++) {
            parts[2 * i] = entries[i];
        }
        return new ComplexVector(parts);
    }

    /** Returns the number of complex entries. */
    public int size() {
        return parts.length / 2;
    }

    /** Returns the real part of an entry. */
    public double re(int index) {
        return parts[2 * index];
    }

    /** Returns the imaginary part of an entry. */
    public double im(int index) {
        return parts[2 * index + 1];
    }

    /** Returns a copy of the parts, laid out as for {@link #ofParts}. */
    public double[] toParts() {
        return parts.clone();
    }

    /** Returns the real parts. */
    public double[] realParts() {
        double[] real = new double[size()];
        Arrays.setAll(real, this::re);
        return real;
    }

    /** Returns the imaginary parts. */
    public double[] imaginaryParts() {
        double[] imaginary = new double[size()];
        Arrays.setAll(imaginary, this::im);
        return imaginary;
    }

    /** Returns the complex conjugate. */
    public ComplexVector conjugate() {
        double[] result = parts.clone();
        for (int i = 1; i < result.length; i += 2) {
            result[i] = -result[i];
        }
        return new ComplexVector(result);
    }

    /** Returns the Euclidean norm. */
    public double norm() {
        double sum = 0;
        for (double part : parts) {
            sum += part * part;
        }
        return Math.sqrt(sum);
    }

    /** Returns the Euclidean distance to a vector of the same size. */
    public double distance(ComplexVector other) {
        if (other.parts.length != parts.length) {
            throw new IllegalArgumentException("Sizes differ: " + size() + " and " + other.size());
        }
        double sum = 0;
        for (int i = 0; i < parts.length; i++) {
            double difference = parts[i] - other.parts[i];
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have the nullness annotations.
    public boolean equals(@Nullable Object other) {
        return other instanceof ComplexVector vector && Arrays.equals(parts, vector.parts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parts);
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(i -> re(i) + (im(i) < 0 ? " - " : " + ") + Math.abs(im(i)) + "i")
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
