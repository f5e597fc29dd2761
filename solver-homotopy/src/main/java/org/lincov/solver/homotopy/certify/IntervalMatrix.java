package org.lincov.solver.homotopy.certify;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.lincov.api.ComplexVector;
import org.lincov.solver.homotopy.kernel.ComplexDoubleDouble;
import org.lincov.solver.homotopy.kernel.DoubleDoubleKernel;
import org.lincov.solver.homotopy.kernel.DoubleDoubleSum;

/**
 * An immutable matrix of complex intervals, each a double-double centre and a radius. Every operation returns intervals
 * that hold all exact results, so rounding is always outward.
 *
 * <p>Centres are row-major in the layout of {@link DoubleDoubleKernel}, and their rounding is bounded as {@link
 * DoubleDoubleSum} states. Overflow gives radii that are infinite or NaN, with which no test succeeds.
 */
final class IntervalMatrix {
    /** Covers the rounding of a sum of up to 4000 non-negative doubles, and the low part of a centre. */
    static final double UPWARD = 1 + 0x1p-40;

    /** Covers underflow. */
    private static final double FLOOR = 0x1p-400;

    /** Twice the square of the unit roundoff; the factor covers both parts of a complex number. */
    private static final double ROUNDOFF = 0x1p-105;

    private static final DoubleDoubleKernel KERNEL = new DoubleDoubleKernel();

    final int rows;
    final int columns;
    private final double[] centres;
    private final double[] radii;

    /** Takes over both arrays. */
    IntervalMatrix(int rows, int columns, double[] centres, double[] radii) {
        this.rows = rows;
        this.columns = columns;
        this.centres = centres;
        this.radii = radii;
    }

    static IntervalMatrix exact(int rows, int columns, double[] centres) {
        return new IntervalMatrix(rows, columns, centres, new double[rows * columns]);
    }

    static IntervalMatrix exact(int rows, int columns, ComplexVector entries) {
        return exact(rows, columns, KERNEL.broadcast(entries));
    }

    static IntervalMatrix zero(int rows, int columns) {
        return exact(rows, columns, KERNEL.allocate(rows * columns));
    }

    static IntervalMatrix identity(int n) {
        IntervalMatrix identity = zero(n, n);
        IntStream.range(0, n).forEach(i -> KERNEL.set(identity.centres, i * n + i, 0, 1, 0));
        return identity;
    }

    /** Fills a matrix block by block; the blocks must not overlap. */
    static final class Builder {
        private final IntervalMatrix target;

        Builder(int rows, int columns) {
            target = zero(rows, columns);
        }

        void put(int row, int column, IntervalMatrix block) {
            for (int i = 0; i < block.rows; i++) {
                int at = (row + i) * target.columns + column;
                KERNEL.copy(block.centres, i * block.columns, target.centres, at, block.columns);
                System.arraycopy(block.radii, i * block.columns, target.radii, at, block.columns);
            }
        }

        IntervalMatrix build() {
            return target;
        }
    }

    /** Returns the entries from {@code first} on, row after row, in another shape. */
    IntervalMatrix part(int first, int newRows, int newColumns) {
        int end = first + newRows * newColumns;
        return new IntervalMatrix(
                newRows,
                newColumns,
                Arrays.copyOfRange(centres, 4 * first, 4 * end),
                Arrays.copyOfRange(radii, first, end));
    }

    IntervalMatrix transposed() {
        IntervalMatrix result = zero(columns, rows);
        for (int cell = 0; cell < radii.length; cell++) {
            int mirror = cell % columns * rows + cell / columns;
            KERNEL.copy(centres, cell, result.centres, mirror, 1);
            result.radii[mirror] = radii[cell];
        }
        return result;
    }

    IntervalMatrix withRadii(double[] newRadii) {
        return new IntervalMatrix(rows, columns, centres, newRadii.clone());
    }

    double[] centres() {
        return centres.clone();
    }

    ComplexDoubleDouble centre(int cell) {
        return ComplexDoubleDouble.at(centres, cell);
    }

    double radius(int cell) {
        return radii[cell];
    }

    /** Returns a bound on the modulus of each entry. */
    double[] bounds() {
        double[] bounds = sizes();
        Arrays.setAll(bounds, cell -> (bounds[cell] + radii[cell]) * UPWARD);
        return bounds;
    }

    private double[] sizes() {
        double[] sizes = new double[radii.length];
        for (int cell = 0; cell < sizes.length; cell++) {
            double re = centres[4 * cell];
            double im = centres[4 * cell + 1];
            sizes[cell] = re == 0 && im == 0 ? 0 : Math.sqrt(re * re + im * im) * UPWARD + FLOOR;
        }
        return sizes;
    }

    /** Returns this + sign · other, where the sign is ±1. */
    IntervalMatrix plus(int sign, IntervalMatrix other) {
        IntervalMatrix sum = zero(rows, columns);
        KERNEL.combine(1, centres, sign, other.centres, sum.centres);
        double[] first = sizes();
        double[] second = other.sizes();
        Arrays.setAll(
                sum.radii,
                cell -> (radii[cell] + other.radii[cell] + rounding(1) * (first[cell] + second[cell])) * UPWARD
                        + FLOOR);
        return sum;
    }

    /** Skips the exact zeros of this matrix, so put a sparse factor on the left. */
    IntervalMatrix times(IntervalMatrix right) {
        return times(right, () -> false);
    }

    /** If told to stop, it gives the remaining rows infinite radii. */
    IntervalMatrix times(IntervalMatrix right, BooleanSupplier stop) {
        IntervalMatrix product = zero(rows, right.columns);
        double[] leftSizes = sizes();
        double[] rightSizes = right.sizes();
        DoubleDoubleSum sum = new DoubleDoubleSum();
        int[] used = new int[columns];
        for (int i = 0; i < rows; i++) {
            if (stop.getAsBoolean()) {
                Arrays.fill(product.radii, i * right.columns, product.radii.length, Double.POSITIVE_INFINITY);
                break;
            }
            int row = i * columns;
            int count = 0;
            for (int k = 0; k < columns; k++) {
                if (leftSizes[row + k] != 0 || radii[row + k] != 0) {
                    used[count++] = k;
                }
            }
            for (int j = 0; j < right.columns; j++) {
                double size = 0;
                double spread = 0;
                for (int term = 0; term < count; term++) {
                    int k = used[term];
                    int q = k * right.columns + j;
                    sum.addProduct(1, centres, row + k, right.centres, q);
                    size += leftSizes[row + k] * rightSizes[q];
                    spread += leftSizes[row + k] * right.radii[q] + radii[row + k] * (rightSizes[q] + right.radii[q]);
                }
                sum.moveTo(product.centres, i * right.columns + j);
                product.radii[i * right.columns + j] = (spread + rounding(count) * size) * UPWARD + FLOOR;
            }
        }
        return product;
    }

    /** The relative error of a sum of this many complex products. */
    private static double rounding(int products) {
        return (2.0 * products + 4) * (2.0 * products + 4) * ROUNDOFF;
    }

    /** Returns a point matrix near the inverse of the centres, unless told to stop. Nothing is claimed about it. */
    IntervalMatrix approximateInverse(BooleanSupplier stop) {
        double[] factored = Arrays.copyOf(centres, 4 * rows * (rows + 1));
        for (int j = 0; j < rows && !stop.getAsBoolean(); j++) {
            KERNEL.factorColumn(factored, rows, j);
        }
        Builder transpose = new Builder(rows, rows);
        for (int j = 0; j < rows && !stop.getAsBoolean(); j++) {
            double[] column = KERNEL.allocate(rows);
            KERNEL.set(column, j, 0, 1, 0);
            KERNEL.solve(factored, rows, column);
            transpose.put(j, 0, exact(1, rows, column));
        }
        return transpose.build().transposed();
    }

    /** Encloses the inverse: with R = I − AY, it is within ‖Y‖‖R‖/(1 − ‖R‖) of Y in the norm of largest row sums. */
    IntervalMatrix inverse() {
        IntervalMatrix near = approximateInverse(() -> false);
        double defect = identity(rows).plus(-1, times(near)).rowSumNorm();
        double[] error = new double[radii.length];
        Arrays.fill(error, defect < 0.5 ? 2 * defect * near.rowSumNorm() * UPWARD : Double.POSITIVE_INFINITY);
        return near.withRadii(error);
    }

    private double rowSumNorm() {
        double[] bounds = bounds();
        return IntStream.range(0, rows)
                        .mapToDouble(i -> Arrays.stream(bounds, i * columns, (i + 1) * columns)
                                .sum())
                        .max()
                        .orElseThrow()
                * UPWARD;
    }
}
