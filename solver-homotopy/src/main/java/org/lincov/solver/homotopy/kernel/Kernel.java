package org.lincov.solver.homotopy.kernel;

import java.util.Arrays;
import org.lincov.api.ComplexVector;

/**
 * Complex linear algebra on several independent problems at once, one in each lane. Stateless.
 *
 * <p>An array is a sequence of <em>elements</em>. An element holds one complex number for each lane: all real parts,
 * then all imaginary parts. Indices and counts are in elements, and matrices are row-major. Nothing is checked: a lane
 * that divides by zero fills with NaN and leaves the others alone.
 */
public abstract class Kernel {
    private final int lanes;
    private final int width;

    Kernel(int lanes, int width) {
        this.lanes = lanes;
        this.width = width;
    }

    public final int lanes() {
        return lanes;
    }

    public final double[] allocate(int elements) {
        return new double[elements * width];
    }

    public final double re(double[] array, int element, int lane) {
        return array[element * width + lane];
    }

    public final double im(double[] array, int element, int lane) {
        return array[element * width + lanes + lane];
    }

    public final void set(double[] array, int element, int lane, double re, double im) {
        int at = element * width + lane;
        array[at] = re;
        array[at + lanes] = im;
        for (int lowPart = at + 2 * lanes; lowPart < at + width; lowPart += lanes) {
            array[lowPart] = 0;
        }
    }

    /** Fills one lane with {@code count} entries of a vector, from the entry {@code first} on. */
    public final void load(ComplexVector vector, int first, int count, double[] array, int lane) {
        for (int i = 0; i < count; i++) {
            set(array, i, lane, vector.re(first + i), vector.im(first + i));
        }
    }

    /** Returns a new array with the vector in every lane. */
    public final double[] broadcast(ComplexVector vector) {
        double[] array = allocate(vector.size());
        for (int lane = 0; lane < lanes; lane++) {
            load(vector, 0, vector.size(), array, lane);
        }
        return array;
    }

    public final ComplexVector read(double[] array, int lane) {
        double[] parts = new double[array.length / width * 2];
        for (int i = 0; 2 * i < parts.length; i++) {
            parts[2 * i] = re(array, i, lane);
            parts[2 * i + 1] = im(array, i, lane);
        }
        return ComplexVector.ofParts(parts);
    }

    public final void copyLane(double[] from, double[] to, int lane) {
        for (int i = lane; i < from.length; i += lanes) {
            to[i] = from[i];
        }
    }

    public final void copy(double[] from, int fromElement, double[] to, int toElement, int count) {
        System.arraycopy(from, fromElement * width, to, toElement * width, count * width);
    }

    public final void clear(double[] array, int element, int count) {
        Arrays.fill(array, element * width, (element + count) * width, 0);
    }

    /** Copies the upper triangle of a matrix to the lower. */
    public final void mirror(double[] matrix, BlockShape shape) {
        for (int block = 0; block < shape.blocks(); block++) {
            for (int i = 1; i < shape.size(block); i++) {
                for (int j = 0; j < i; j++) {
                    copy(matrix, shape.cell(block, j, i), matrix, shape.cell(block, i, j), 1);
                }
            }
        }
    }

    /** C = AB. C is a different array from both. */
    public final void multiply(double[] a, double[] b, double[] c, BlockShape shape) {
        product(a, b, c, shape, false, false);
    }

    /** C += AB. */
    public final void multiplyAdd(double[] a, double[] b, double[] c, BlockShape shape) {
        product(a, b, c, shape, true, false);
    }

    /** C = AB where the result is known to be symmetric, at little over half the cost. */
    public final void multiplySymmetric(double[] a, double[] b, double[] c, BlockShape shape) {
        product(a, b, c, shape, false, true);
        mirror(c, shape);
    }

    private void product(double[] a, double[] b, double[] c, BlockShape shape, boolean accumulate, boolean upper) {
        for (int block = 0; block < shape.blocks(); block++) {
            product(a, b, c, shape.start(block), shape.size(block), accumulate, upper);
        }
    }

    /**
     * Multiplies the n × n blocks that start at {@code first}. With {@code upper}, cells below the diagonal may be left
     * out.
     */
    abstract void product(double[] a, double[] b, double[] c, int first, int n, boolean accumulate, boolean upper);

    /** out = αx + βy over the whole of out, which may be x or y. */
    public abstract void combine(double alpha, double[] x, double beta, double[] y, double[] out);

    /** out = x + scalars[at] · y over the whole of y; out may be x or y. */
    public abstract void addScaled(double[] x, double[] scalars, int at, double[] y, double[] out);

    /** out[offset + r] = row r of the map times x, for each row from {@code firstRow} on. */
    public abstract void apply(SparseMap map, int firstRow, double[] x, double[] out, int offset);

    /** out[e] = x[u] y[v] + x[v] y[u], where u = pairs[2e] and v = pairs[2e + 1]. */
    public abstract void symmetricProducts(int[] pairs, double[] x, double[] y, double[] out);

    /**
     * out[at] = Σ x[i] conj(y[i]) over the first {@code count} elements. Only step sizes depend on it, so double
     * precision is enough.
     */
    public abstract void innerProduct(double[] x, double[] y, int count, double[] out, int at);

    /** out[at] −= Σ x[xAt + i · xStride] y[yAt + i] over i below {@code count}. */
    public abstract void subtractDot(
            double[] x, int xAt, int xStride, double[] y, int yAt, int count, double[] out, int at);

    /** out[at] = x[xAt] y[yAt]. */
    public abstract void multiplyElement(double[] x, int xAt, double[] y, int yAt, double[] out, int at);

    /** out[at] = 1 / x[xAt]. */
    public void reciprocal(double[] x, int xAt, double[] out, int at) {
        for (int lane = 0; lane < lanes; lane++) {
            double re = re(x, xAt, lane);
            double im = im(x, xAt, lane);
            double scale = 1 / (re * re + im * im);
            set(out, at, lane, re * scale, -im * scale);
        }
    }

    /** Returns an array for {@link #factor}: a square matrix and one more row. */
    public final double[] allocateFactor(int size) {
        return allocate(size * (size + 1));
    }

    /**
     * Factors a complex symmetric matrix, given by its upper triangle, as LDLᵀ in place: L below the diagonal, DLᵀ
     * above, 1/D in the extra row. All lanes take the same steps, so there is no pivoting, and a small leading minor
     * costs accuracy; on a random complex path that is rare.
     */
    public void factor(double[] a, int size) {
        int inverses = size * size;
        for (int j = 0; j < size; j++) {
            for (int i = j; i < size; i++) {
                subtractDot(a, j, size, a, i * size, j, a, j * size + i);
                if (i == j) {
                    reciprocal(a, j * size + j, a, inverses + j);
                } else {
                    multiplyElement(a, j * size + i, a, inverses + j, a, i * size + j);
                }
            }
        }
    }

    /** Replaces the first {@code size} elements of b by A⁻¹b, given the result of {@link #factor}. */
    public void solve(double[] a, int size, double[] b) {
        for (int i = 1; i < size; i++) {
            subtractDot(a, i * size, 1, b, 0, i, b, i);
        }
        for (int i = size - 1; i >= 0; i--) {
            subtractDot(a, i * size + i + 1, 1, b, i + 1, size - i - 1, b, i);
            multiplyElement(b, i, a, size * size + i, b, i);
        }
    }

    /** Writes the inverse of a factored symmetric matrix; {@code column} is scratch space of {@code size} elements. */
    public final void invert(double[] factored, int size, double[] column, double[] inverse) {
        for (int j = 0; j < size; j++) {
            clear(column, 0, size);
            for (int lane = 0; lane < lanes; lane++) {
                set(column, j, lane, 1, 0);
            }
            solve(factored, size, column);
            for (int i = j; i < size; i++) {
                copy(column, i, inverse, i * size + j, 1);
                copy(column, i, inverse, j * size + i, 1);
            }
        }
    }
}
