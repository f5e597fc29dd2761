package org.lincov.solver.homotopy.kernel;

/**
 * The twin of {@link VectorKernel} in plain loops, with one lane.
 *
 * <p>Both do the same operations in the same order, and neither fuses a multiplication with an addition. So they agree
 * to the last bit, and no result depends on which one ran.
 */
public final class PlainKernel extends Kernel {
    public PlainKernel() {
        super(1, 2);
    }

    @Override
    void product(double[] a, double[] b, double[] c, int first, int n, boolean accumulate, boolean upper) {
        for (int i = 0; i < n; i++) {
            int row = 2 * (first + i * n);
            for (int j = upper ? i : 0; j < n; j++) {
                int at = row + 2 * j;
                double re = accumulate ? c[at] : 0;
                double im = accumulate ? c[at + 1] : 0;
                for (int p = row, q = 2 * (first + j); p < row + 2 * n; p += 2, q += 2 * n) {
                    re += a[p] * b[q] - a[p + 1] * b[q + 1];
                    im += a[p] * b[q + 1] + a[p + 1] * b[q];
                }
                c[at] = re;
                c[at + 1] = im;
            }
        }
    }

    @Override
    public void symmetricProducts(int[] pairs, double[] x, double[] y, double[] out) {
        for (int e = 0; e < pairs.length; e += 2) {
            int u = 2 * pairs[e];
            int v = 2 * pairs[e + 1];
            out[e] = (x[u] * y[v] - x[u + 1] * y[v + 1]) + (x[v] * y[u] - x[v + 1] * y[u + 1]);
            out[e + 1] = (x[u] * y[v + 1] + x[u + 1] * y[v]) + (x[v] * y[u + 1] + x[v + 1] * y[u]);
        }
    }

    @Override
    public void combine(double alpha, double[] x, double beta, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * alpha + y[i] * beta;
        }
    }

    @Override
    public void addScaled(double[] x, double[] scalars, int at, double[] y, double[] out) {
        double scalarRe = scalars[2 * at];
        double scalarIm = scalars[2 * at + 1];
        for (int i = 0; i < y.length; i += 2) {
            double re = y[i];
            double im = y[i + 1];
            out[i] = x[i] + (scalarRe * re - scalarIm * im);
            out[i + 1] = x[i + 1] + (scalarRe * im + scalarIm * re);
        }
    }

    @Override
    public void apply(SparseMap map, int firstRow, double[] x, double[] out, int offset) {
        for (int row = firstRow; row < map.rows(); row++) {
            double re = 0;
            double im = 0;
            for (int e = map.starts[row]; e < map.starts[row + 1]; e++) {
                re += x[2 * map.columns[e]] * map.values[e];
                im += x[2 * map.columns[e] + 1] * map.values[e];
            }
            out[2 * (offset + row)] = re;
            out[2 * (offset + row) + 1] = im;
        }
    }

    @Override
    public void innerProduct(double[] x, double[] y, int count, double[] out, int at) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < 2 * count; i += 2) {
            re += x[i] * y[i] + x[i + 1] * y[i + 1];
            im += x[i + 1] * y[i] - x[i] * y[i + 1];
        }
        out[2 * at] = re;
        out[2 * at + 1] = im;
    }

    @Override
    public void subtractDot(double[] x, int xAt, int xStride, double[] y, int yAt, int count, double[] out, int at) {
        double re = out[2 * at];
        double im = out[2 * at + 1];
        for (int p = 2 * xAt, q = 2 * yAt; q < 2 * (yAt + count); p += 2 * xStride, q += 2) {
            re -= x[p] * y[q] - x[p + 1] * y[q + 1];
            im -= x[p] * y[q + 1] + x[p + 1] * y[q];
        }
        out[2 * at] = re;
        out[2 * at + 1] = im;
    }

    @Override
    public void multiplyElement(double[] x, int xAt, double[] y, int yAt, double[] out, int at) {
        double re = x[2 * xAt] * y[2 * yAt] - x[2 * xAt + 1] * y[2 * yAt + 1];
        double im = x[2 * xAt] * y[2 * yAt + 1] + x[2 * xAt + 1] * y[2 * yAt];
        out[2 * at] = re;
        out[2 * at + 1] = im;
    }
}
