package org.lincov.solver.homotopy.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API, with one problem in each lane of the widest vector.
 *
 * <p>A vector stays in a register only while it does not leave its method, so each method is a whole loop. Until the
 * optimising compiler has seen them they are far slower than {@link PlainKernel}, which they match to the last bit.
 */
final class VectorKernel extends Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int WIDTH = 2 * LANES;

    VectorKernel() {
        super(LANES, WIDTH);
    }

    @Override
    void product(double[] a, double[] b, double[] c, int n, boolean accumulate, boolean symmetric) {
        int rowLength = n * WIDTH;
        for (int i = 0; i < n; i++) {
            for (int j = symmetric ? i : 0; j < n; j++) {
                int at = i * rowLength + j * WIDTH;
                DoubleVector re = DoubleVector.zero(SPECIES);
                DoubleVector im = DoubleVector.zero(SPECIES);
                if (accumulate) {
                    re = DoubleVector.fromArray(SPECIES, c, at);
                    im = DoubleVector.fromArray(SPECIES, c, at + LANES);
                }
                for (int p = i * rowLength, q = j * WIDTH; p < (i + 1) * rowLength; p += WIDTH, q += rowLength) {
                    DoubleVector leftRe = DoubleVector.fromArray(SPECIES, a, p);
                    DoubleVector leftIm = DoubleVector.fromArray(SPECIES, a, p + LANES);
                    DoubleVector rightRe = DoubleVector.fromArray(SPECIES, b, q);
                    DoubleVector rightIm = DoubleVector.fromArray(SPECIES, b, q + LANES);
                    re = re.add(leftRe.mul(rightRe).sub(leftIm.mul(rightIm)));
                    im = im.add(leftRe.mul(rightIm).add(leftIm.mul(rightRe)));
                }
                re.intoArray(c, at);
                im.intoArray(c, at + LANES);
                if (symmetric) {
                    re.intoArray(c, j * rowLength + i * WIDTH);
                    im.intoArray(c, j * rowLength + i * WIDTH + LANES);
                }
            }
        }
    }

    @Override
    public void combine(double alpha, double[] x, double beta, double[] y, double[] out) {
        for (int i = 0; i < out.length; i += LANES) {
            DoubleVector first = DoubleVector.fromArray(SPECIES, x, i).mul(alpha);
            first.add(DoubleVector.fromArray(SPECIES, y, i).mul(beta)).intoArray(out, i);
        }
    }

    @Override
    public void addScaled(double[] x, double[] scalars, int at, double[] y, double[] out) {
        DoubleVector scalarRe = DoubleVector.fromArray(SPECIES, scalars, at * WIDTH);
        DoubleVector scalarIm = DoubleVector.fromArray(SPECIES, scalars, at * WIDTH + LANES);
        for (int i = 0; i < y.length; i += WIDTH) {
            DoubleVector re = DoubleVector.fromArray(SPECIES, y, i);
            DoubleVector im = DoubleVector.fromArray(SPECIES, y, i + LANES);
            DoubleVector.fromArray(SPECIES, x, i)
                    .add(scalarRe.mul(re).sub(scalarIm.mul(im)))
                    .intoArray(out, i);
            DoubleVector.fromArray(SPECIES, x, i + LANES)
                    .add(scalarRe.mul(im).add(scalarIm.mul(re)))
                    .intoArray(out, i + LANES);
        }
    }

    @Override
    public void apply(SparseMap map, int firstRow, double[] x, double[] out, int offset) {
        int[] columns = map.columns;
        double[] values = map.values;
        for (int row = firstRow; row < map.rows(); row++) {
            DoubleVector re = DoubleVector.zero(SPECIES);
            DoubleVector im = DoubleVector.zero(SPECIES);
            for (int e = map.starts[row], end = map.starts[row + 1]; e < end; e++) {
                DoubleVector value = DoubleVector.broadcast(SPECIES, values[e]);
                int at = columns[e] * WIDTH;
                re = re.add(DoubleVector.fromArray(SPECIES, x, at).mul(value));
                im = im.add(DoubleVector.fromArray(SPECIES, x, at + LANES).mul(value));
            }
            re.intoArray(out, (offset + row) * WIDTH);
            im.intoArray(out, (offset + row) * WIDTH + LANES);
        }
    }

    @Override
    public void innerProduct(double[] x, double[] y, int count, double[] out, int at) {
        DoubleVector re = DoubleVector.zero(SPECIES);
        DoubleVector im = DoubleVector.zero(SPECIES);
        for (int i = 0; i < count * WIDTH; i += WIDTH) {
            DoubleVector leftRe = DoubleVector.fromArray(SPECIES, x, i);
            DoubleVector leftIm = DoubleVector.fromArray(SPECIES, x, i + LANES);
            DoubleVector rightRe = DoubleVector.fromArray(SPECIES, y, i);
            DoubleVector rightIm = DoubleVector.fromArray(SPECIES, y, i + LANES);
            re = re.add(leftRe.mul(rightRe).add(leftIm.mul(rightIm)));
            im = im.add(leftIm.mul(rightRe).sub(leftRe.mul(rightIm)));
        }
        re.intoArray(out, at * WIDTH);
        im.intoArray(out, at * WIDTH + LANES);
    }

    @Override
    public void subtractDot(double[] x, int xAt, int xStride, double[] y, int yAt, int count, double[] out, int at) {
        DoubleVector re = DoubleVector.fromArray(SPECIES, out, at * WIDTH);
        DoubleVector im = DoubleVector.fromArray(SPECIES, out, at * WIDTH + LANES);
        for (int p = xAt * WIDTH, q = yAt * WIDTH; q < (yAt + count) * WIDTH; p += xStride * WIDTH, q += WIDTH) {
            DoubleVector leftRe = DoubleVector.fromArray(SPECIES, x, p);
            DoubleVector leftIm = DoubleVector.fromArray(SPECIES, x, p + LANES);
            DoubleVector rightRe = DoubleVector.fromArray(SPECIES, y, q);
            DoubleVector rightIm = DoubleVector.fromArray(SPECIES, y, q + LANES);
            re = re.sub(leftRe.mul(rightRe).sub(leftIm.mul(rightIm)));
            im = im.sub(leftRe.mul(rightIm).add(leftIm.mul(rightRe)));
        }
        re.intoArray(out, at * WIDTH);
        im.intoArray(out, at * WIDTH + LANES);
    }

    @Override
    public void multiplyElement(double[] x, int xAt, double[] y, int yAt, double[] out, int at) {
        DoubleVector leftRe = DoubleVector.fromArray(SPECIES, x, xAt * WIDTH);
        DoubleVector leftIm = DoubleVector.fromArray(SPECIES, x, xAt * WIDTH + LANES);
        DoubleVector rightRe = DoubleVector.fromArray(SPECIES, y, yAt * WIDTH);
        DoubleVector rightIm = DoubleVector.fromArray(SPECIES, y, yAt * WIDTH + LANES);
        leftRe.mul(rightRe).sub(leftIm.mul(rightIm)).intoArray(out, at * WIDTH);
        leftRe.mul(rightIm).add(leftIm.mul(rightRe)).intoArray(out, at * WIDTH + LANES);
    }
}
