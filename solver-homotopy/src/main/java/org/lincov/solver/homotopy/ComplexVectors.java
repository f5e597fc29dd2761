package org.lincov.solver.homotopy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.lincov.api.ComplexVector;
import org.lincov.api.SymmetricMatrix;
import org.lincov.solver.homotopy.kernel.BlockShape;
import org.lincov.solver.homotopy.kernel.DoubleDoubleKernel;
import org.lincov.solver.homotopy.kernel.Kernel;
import org.lincov.solver.homotopy.kernel.PlainKernel;

/** Arithmetic on {@link ComplexVector}, for the set-up around the tracker. Matrices are square and row-major. */
final class ComplexVectors {
    private ComplexVectors() {}

    /** Returns (re + i im) x. */
    static ComplexVector scale(ComplexVector x, double re, double im) {
        double[] parts = new double[2 * x.size()];
        for (int i = 0; i < x.size(); i++) {
            parts[2 * i] = re * x.re(i) - im * x.im(i);
            parts[2 * i + 1] = re * x.im(i) + im * x.re(i);
        }
        return ComplexVector.ofParts(parts);
    }

    /** Returns exp(i angle) x. */
    static ComplexVector rotate(ComplexVector x, double angle) {
        return scale(x, StrictMath.cos(angle), StrictMath.sin(angle));
    }

    /** Returns x + factor · y. */
    static ComplexVector add(ComplexVector x, double factor, ComplexVector y) {
        double[] parts = x.toParts();
        double[] other = y.toParts();
        Arrays.setAll(parts, i -> parts[i] + factor * other[i]);
        return ComplexVector.ofParts(parts);
    }

    /** Returns Σ x_i y_i, without conjugation, over the entries of x. */
    static ComplexVector dot(ComplexVector x, ComplexVector y) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < x.size(); i++) {
            re += x.re(i) * y.re(i) - x.im(i) * y.im(i);
            im += x.re(i) * y.im(i) + x.im(i) * y.re(i);
        }
        return ComplexVector.ofParts(re, im);
    }

    /** Applies a real linear map. */
    static ComplexVector map(ComplexVector x, UnaryOperator<double[]> linear) {
        double[] re = linear.apply(x.realParts());
        double[] im = linear.apply(x.imaginaryParts());
        double[] parts = new double[2 * re.length];
        Arrays.setAll(parts, i -> i % 2 == 0 ? re[i / 2] : im[i / 2]);
        return ComplexVector.ofParts(parts);
    }

    static ComplexVector range(ComplexVector x, int first, int end) {
        return ComplexVector.ofParts(Arrays.copyOfRange(x.toParts(), 2 * first, 2 * end));
    }

    static ComplexVector join(List<ComplexVector> pieces) {
        double[] parts =
                new double[2 * pieces.stream().mapToInt(ComplexVector::size).sum()];
        int at = 0;
        for (ComplexVector piece : pieces) {
            System.arraycopy(piece.toParts(), 0, parts, at, 2 * piece.size());
            at += 2 * piece.size();
        }
        return ComplexVector.ofParts(parts);
    }

    /** Returns XYX for symmetric matrices. */
    static ComplexVector sandwich(ComplexVector x, ComplexVector y) {
        int n = (int) Math.sqrt(x.size());
        Kernel kernel = new PlainKernel();
        double[] right = kernel.allocate(n * n);
        double[] product = kernel.allocate(n * n);
        kernel.multiply(y.toParts(), x.toParts(), right, new BlockShape(n));
        kernel.multiplySymmetric(x.toParts(), right, product, new BlockShape(n));
        return ComplexVector.ofParts(product);
    }

    /** Returns the inverse of a symmetric matrix, computed in double-double arithmetic; NaN if there is none. */
    static ComplexVector inverse(ComplexVector matrix) {
        int n = (int) Math.sqrt(matrix.size());
        Kernel kernel = new DoubleDoubleKernel();
        double[] factored = kernel.allocateFactor(n);
        kernel.load(matrix, 0, n * n, factored, 0);
        kernel.factor(factored, n);
        double[] inverse = kernel.allocate(n * n);
        kernel.invert(factored, n, kernel.allocate(n), inverse);
        return kernel.read(inverse, 0);
    }

    /** Returns a Gaussian vector with a norm near 1. */
    static ComplexVector random(int size, Random random) {
        double[] parts = new double[2 * size];
        Arrays.setAll(parts, i -> random.nextGaussian() / Math.sqrt(2.0 * size));
        return ComplexVector.ofParts(parts);
    }

    /** Returns a Gaussian symmetric n × n matrix with a norm near that of I. */
    static ComplexVector randomSymmetric(int n, Random random) {
        return map(
                random(n * n, random),
                entries -> SymmetricMatrix.of(n, (i, j) -> entries[i * n + j] * Math.sqrt(n))
                        .toArray());
    }
}
