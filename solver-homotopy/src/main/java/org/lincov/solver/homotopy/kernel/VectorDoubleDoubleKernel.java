package org.lincov.solver.homotopy.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * The twin of {@link DoubleDoubleKernel} on the Vector API, which it matches to the last bit.
 *
 * <p>Each loop spells out the steps of {@link DoubleDoubleSum}, since a vector that is passed to a helper may leave its
 * register.
 */
final class VectorDoubleDoubleKernel extends PivotingKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    /** From a high part to its low part. */
    private static final int LOW = 2 * LANES;

    private static final int WIDTH = 4 * LANES;

    VectorDoubleDoubleKernel() {
        super(LANES);
    }

    @Override
    void dot(
            double @Nullable [] start,
            double sign,
            double[] x,
            int xAt,
            int xStride,
            double[] y,
            int yAt,
            int yStride,
            int count,
            double[] out,
            int at) {
        DoubleVector re = DoubleVector.zero(SPECIES);
        DoubleVector im = re;
        DoubleVector reLow = re;
        DoubleVector imLow = re;
        if (start != null) {
            re = DoubleVector.fromArray(SPECIES, start, at * WIDTH);
            im = DoubleVector.fromArray(SPECIES, start, at * WIDTH + LANES);
            reLow = DoubleVector.fromArray(SPECIES, start, at * WIDTH + LOW);
            imLow = DoubleVector.fromArray(SPECIES, start, at * WIDTH + LOW + LANES);
        }
        // Each term takes two turns: re x times y, and then im x times iy.
        for (int turn = 0; turn < 2 * count; turn++) {
            int part = turn & 1;
            int p = (xAt + (turn >> 1) * xStride) * WIDTH + part * LANES;
            int q = (yAt + (turn >> 1) * yStride) * WIDTH;
            DoubleVector a = DoubleVector.fromArray(SPECIES, x, p).mul(sign);
            DoubleVector aLow = DoubleVector.fromArray(SPECIES, x, p + LOW).mul(sign);
            double flip = 1 - 2 * part;
            DoubleVector b =
                    DoubleVector.fromArray(SPECIES, y, q + part * LANES).mul(flip);
            DoubleVector bLow =
                    DoubleVector.fromArray(SPECIES, y, q + part * LANES + LOW).mul(flip);
            DoubleVector product = a.mul(b);
            DoubleVector rest = a.fma(b, product.neg()).add(a.mul(bLow).add(aLow.mul(b)));
            DoubleVector sum = re.add(product);
            DoubleVector added = sum.sub(re);
            reLow = reLow.add(re.sub(sum.sub(added)).add(product.sub(added)).add(rest));
            re = sum;

            b = DoubleVector.fromArray(SPECIES, y, q + (1 - part) * LANES);
            bLow = DoubleVector.fromArray(SPECIES, y, q + (1 - part) * LANES + LOW);
            product = a.mul(b);
            rest = a.fma(b, product.neg()).add(a.mul(bLow).add(aLow.mul(b)));
            sum = im.add(product);
            added = sum.sub(im);
            imLow = imLow.add(im.sub(sum.sub(added)).add(product.sub(added)).add(rest));
            im = sum;
        }
        re.intoArray(out, at * WIDTH);
        im.intoArray(out, at * WIDTH + LANES);
        reLow.intoArray(out, at * WIDTH + LOW);
        imLow.intoArray(out, at * WIDTH + LOW + LANES);
        normalise(out, at);
    }

    @Override
    public void combine(double alpha, double[] x, double beta, double[] y, double[] out) {
        DoubleVector first = DoubleVector.broadcast(SPECIES, alpha);
        DoubleVector second = DoubleVector.broadcast(SPECIES, beta);
        for (int element = 0; element * WIDTH < out.length; element++) {
            for (int i = element * WIDTH; i < element * WIDTH + LOW; i += LANES) {
                DoubleVector a = DoubleVector.fromArray(SPECIES, x, i);
                DoubleVector b = DoubleVector.fromArray(SPECIES, y, i);
                DoubleVector high = first.mul(a);
                DoubleVector low = first.fma(a, high.neg()).add(first.mul(DoubleVector.fromArray(SPECIES, x, i + LOW)));
                DoubleVector product = second.mul(b);
                DoubleVector rest =
                        second.fma(b, product.neg()).add(second.mul(DoubleVector.fromArray(SPECIES, y, i + LOW)));
                DoubleVector sum = high.add(product);
                DoubleVector added = sum.sub(high);
                sum.intoArray(out, i);
                low.add(high.sub(sum.sub(added)).add(product.sub(added)).add(rest))
                        .intoArray(out, i + LOW);
            }
            normalise(out, element);
        }
    }

    @Override
    public void apply(SparseMap map, int firstRow, double[] x, double[] out, int offset) {
        for (int row = firstRow; row < map.rows(); row++) {
            for (int part = 0; part < LOW; part += LANES) {
                DoubleVector high = DoubleVector.zero(SPECIES);
                DoubleVector low = high;
                for (int e = map.starts[row], end = map.starts[row + 1]; e < end; e++) {
                    DoubleVector a = DoubleVector.broadcast(SPECIES, map.values[e]);
                    DoubleVector b = DoubleVector.fromArray(SPECIES, x, map.columns[e] * WIDTH + part);
                    DoubleVector bLow = DoubleVector.fromArray(SPECIES, x, map.columns[e] * WIDTH + part + LOW);
                    DoubleVector product = a.mul(b);
                    DoubleVector rest = a.fma(b, product.neg()).add(a.mul(bLow));
                    DoubleVector sum = high.add(product);
                    DoubleVector added = sum.sub(high);
                    low = low.add(
                            high.sub(sum.sub(added)).add(product.sub(added)).add(rest));
                    high = sum;
                }
                high.intoArray(out, (offset + row) * WIDTH + part);
                low.intoArray(out, (offset + row) * WIDTH + part + LOW);
            }
            normalise(out, offset + row);
        }
    }

    /** Rounds high + low to the new high part, and keeps the error of that as the low part. */
    private static void normalise(double[] array, int element) {
        for (int i = element * WIDTH; i < element * WIDTH + LOW; i += LANES) {
            DoubleVector high = DoubleVector.fromArray(SPECIES, array, i);
            DoubleVector low = DoubleVector.fromArray(SPECIES, array, i + LOW);
            DoubleVector sum = high.add(low);
            DoubleVector added = sum.sub(high);
            sum.intoArray(array, i);
            high.sub(sum.sub(added)).add(low.sub(added)).intoArray(array, i + LOW);
        }
    }
}
