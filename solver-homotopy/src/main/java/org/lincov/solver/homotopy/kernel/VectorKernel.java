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
    private static final int FEWEST_ROWS_TOGETHER = 2;

    VectorKernel() {
        super(LANES, WIDTH);
    }

    /** Tiles of 2 × 2 cells load each operand half as often. For odd n the last row and column are left over. */
    @Override
    void product(double[] a, double[] b, double[] c, int first, int n, boolean accumulate, boolean upper) {
        int rowLength = n * WIDTH;
        int origin = first * WIDTH;
        for (int i = 0; i + 1 < n; i += 2) {
            int row = origin + i * rowLength;
            for (int j = upper ? i : 0; j + 1 < n; j += 2) {
                tile(a, row, b, origin + j * WIDTH, c, row + j * WIDTH, rowLength, accumulate);
            }
        }
        for (int i = 0; i < n && n % 2 == 1; i++) {
            int row = origin + i * rowLength;
            int firstLeftOver = upper || i < n - 1 ? n - 1 : 0;
            for (int j = firstLeftOver; j < n; j++) {
                cell(a, row, b, origin + j * WIDTH, c, row + j * WIDTH, rowLength, accumulate);
            }
        }
    }

    /** Writes the cell at c[at], from the row at a[row] and the column at b[column]. These indices count doubles. */
    private static void cell(
            double[] a, int row, double[] b, int column, double[] c, int at, int rowLength, boolean accumulate) {
        DoubleVector re = DoubleVector.zero(SPECIES);
        DoubleVector im = re;
        if (accumulate) {
            re = DoubleVector.fromArray(SPECIES, c, at);
            im = DoubleVector.fromArray(SPECIES, c, at + LANES);
        }
        for (int p = row, q = column; p < row + rowLength; p += WIDTH, q += rowLength) {
            DoubleVector leftRe = DoubleVector.fromArray(SPECIES, a, p);
            DoubleVector leftIm = DoubleVector.fromArray(SPECIES, a, p + LANES);
            DoubleVector rightRe = DoubleVector.fromArray(SPECIES, b, q);
            DoubleVector rightIm = DoubleVector.fromArray(SPECIES, b, q + LANES);
            re = re.add(leftRe.mul(rightRe).sub(leftIm.mul(rightIm)));
            im = im.add(leftRe.mul(rightIm).add(leftIm.mul(rightRe)));
        }
        re.intoArray(c, at);
        im.intoArray(c, at + LANES);
    }

    /** Like {@link #cell}, and also for the next row and the next column. */
    private static void tile(
            double[] a, int row, double[] b, int column, double[] c, int at, int rowLength, boolean accumulate) {
        DoubleVector re00 = DoubleVector.zero(SPECIES);
        DoubleVector im00 = re00;
        DoubleVector re01 = re00;
        DoubleVector im01 = re00;
        DoubleVector re10 = re00;
        DoubleVector im10 = re00;
        DoubleVector re11 = re00;
        DoubleVector im11 = re00;
        int below = at + rowLength;
        if (accumulate) {
            re00 = DoubleVector.fromArray(SPECIES, c, at);
            im00 = DoubleVector.fromArray(SPECIES, c, at + LANES);
            re01 = DoubleVector.fromArray(SPECIES, c, at + WIDTH);
            im01 = DoubleVector.fromArray(SPECIES, c, at + WIDTH + LANES);
            re10 = DoubleVector.fromArray(SPECIES, c, below);
            im10 = DoubleVector.fromArray(SPECIES, c, below + LANES);
            re11 = DoubleVector.fromArray(SPECIES, c, below + WIDTH);
            im11 = DoubleVector.fromArray(SPECIES, c, below + WIDTH + LANES);
        }
        for (int p = row, q = column; p < row + rowLength; p += WIDTH, q += rowLength) {
            DoubleVector topRe = DoubleVector.fromArray(SPECIES, a, p);
            DoubleVector topIm = DoubleVector.fromArray(SPECIES, a, p + LANES);
            DoubleVector bottomRe = DoubleVector.fromArray(SPECIES, a, p + rowLength);
            DoubleVector bottomIm = DoubleVector.fromArray(SPECIES, a, p + rowLength + LANES);
            DoubleVector firstRe = DoubleVector.fromArray(SPECIES, b, q);
            DoubleVector firstIm = DoubleVector.fromArray(SPECIES, b, q + LANES);
            DoubleVector secondRe = DoubleVector.fromArray(SPECIES, b, q + WIDTH);
            DoubleVector secondIm = DoubleVector.fromArray(SPECIES, b, q + WIDTH + LANES);
            re00 = re00.add(topRe.mul(firstRe).sub(topIm.mul(firstIm)));
            im00 = im00.add(topRe.mul(firstIm).add(topIm.mul(firstRe)));
            re01 = re01.add(topRe.mul(secondRe).sub(topIm.mul(secondIm)));
            im01 = im01.add(topRe.mul(secondIm).add(topIm.mul(secondRe)));
            re10 = re10.add(bottomRe.mul(firstRe).sub(bottomIm.mul(firstIm)));
            im10 = im10.add(bottomRe.mul(firstIm).add(bottomIm.mul(firstRe)));
            re11 = re11.add(bottomRe.mul(secondRe).sub(bottomIm.mul(secondIm)));
            im11 = im11.add(bottomRe.mul(secondIm).add(bottomIm.mul(secondRe)));
        }
        re00.intoArray(c, at);
        im00.intoArray(c, at + LANES);
        re01.intoArray(c, at + WIDTH);
        im01.intoArray(c, at + WIDTH + LANES);
        re10.intoArray(c, below);
        im10.intoArray(c, below + LANES);
        re11.intoArray(c, below + WIDTH);
        im11.intoArray(c, below + WIDTH + LANES);
    }

    @Override
    public void symmetricProducts(int[] pairs, double[] x, double[] y, double[] out) {
        for (int e = 0; e < pairs.length; e += 2) {
            int u = pairs[e] * WIDTH;
            int v = pairs[e + 1] * WIDTH;
            DoubleVector xuRe = DoubleVector.fromArray(SPECIES, x, u);
            DoubleVector xuIm = DoubleVector.fromArray(SPECIES, x, u + LANES);
            DoubleVector xvRe = DoubleVector.fromArray(SPECIES, x, v);
            DoubleVector xvIm = DoubleVector.fromArray(SPECIES, x, v + LANES);
            DoubleVector yuRe = DoubleVector.fromArray(SPECIES, y, u);
            DoubleVector yuIm = DoubleVector.fromArray(SPECIES, y, u + LANES);
            DoubleVector yvRe = DoubleVector.fromArray(SPECIES, y, v);
            DoubleVector yvIm = DoubleVector.fromArray(SPECIES, y, v + LANES);
            DoubleVector re = xuRe.mul(yvRe).sub(xuIm.mul(yvIm));
            DoubleVector im = xuRe.mul(yvIm).add(xuIm.mul(yvRe));
            re.add(xvRe.mul(yuRe).sub(xvIm.mul(yuIm))).intoArray(out, e * LANES);
            im.add(xvRe.mul(yuIm).add(xvIm.mul(yuRe))).intoArray(out, e * LANES + LANES);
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
        int row = firstRow;
        while (row < map.rows()) {
            if (map.alikeRows[row] >= FEWEST_ROWS_TOGETHER) {
                int count = Math.min(4, map.alikeRows[row]);
                fourRows(map, row, count, x, out, (offset + row) * WIDTH);
                row += count;
                continue;
            }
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
            row++;
        }
    }

    /**
     * Applies up to four rows with the same columns, and so loads x once for all. With fewer, the last is repeated.
     * The index {@code at} counts doubles.
     */
    private static void fourRows(SparseMap map, int row, int count, double[] x, double[] out, int at) {
        int[] columns = map.columns;
        double[] values = map.values;
        int length = map.starts[row + 1] - map.starts[row];
        int third = Math.min(2, count - 1);
        int fourth = count - 1;
        DoubleVector re0 = DoubleVector.zero(SPECIES);
        DoubleVector im0 = re0;
        DoubleVector re1 = re0;
        DoubleVector im1 = re0;
        DoubleVector re2 = re0;
        DoubleVector im2 = re0;
        DoubleVector re3 = re0;
        DoubleVector im3 = re0;
        for (int e = map.starts[row], end = e + length; e < end; e++) {
            DoubleVector re = DoubleVector.fromArray(SPECIES, x, columns[e] * WIDTH);
            DoubleVector im = DoubleVector.fromArray(SPECIES, x, columns[e] * WIDTH + LANES);
            DoubleVector value0 = DoubleVector.broadcast(SPECIES, values[e]);
            DoubleVector value1 = DoubleVector.broadcast(SPECIES, values[e + length]);
            DoubleVector value2 = DoubleVector.broadcast(SPECIES, values[e + third * length]);
            DoubleVector value3 = DoubleVector.broadcast(SPECIES, values[e + fourth * length]);
            re0 = re0.add(re.mul(value0));
            im0 = im0.add(im.mul(value0));
            re1 = re1.add(re.mul(value1));
            im1 = im1.add(im.mul(value1));
            re2 = re2.add(re.mul(value2));
            im2 = im2.add(im.mul(value2));
            re3 = re3.add(re.mul(value3));
            im3 = im3.add(im.mul(value3));
        }
        re0.intoArray(out, at);
        im0.intoArray(out, at + LANES);
        re1.intoArray(out, at + WIDTH);
        im1.intoArray(out, at + WIDTH + LANES);
        re2.intoArray(out, at + third * WIDTH);
        im2.intoArray(out, at + third * WIDTH + LANES);
        re3.intoArray(out, at + fourth * WIDTH);
        im3.intoArray(out, at + fourth * WIDTH + LANES);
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
