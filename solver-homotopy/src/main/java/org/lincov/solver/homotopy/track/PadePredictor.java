package org.lincov.solver.homotopy.track;

import org.lincov.solver.homotopy.kernel.Kernel;

/**
 * Predicts along a Taylor series of order p by the [p − 1 / 1] Padé approximant with one pole for all coordinates.
 *
 * <p>The pole 1/q is the least-squares fit of c_p ≈ q c_{p−1}. The ratio ‖c_{p−1}‖/‖c_p‖ estimates the distance to the
 * nearest singularity, and a step stays inside it so as not to jump to another path (Telen, Van Barel and Verschelde's
 * idea). Norms weigh θ and K each relative to its value. The estimate is poor when two singularities are equally near.
 */
final class PadePredictor {
    /** The longest step, as a share of the distance to the nearest singularity. */
    private static final double TRUSTED_SHARE = 0.8;
    /** A last term of a smaller relative size is rounding: the path is a polynomial. */
    private static final double NEGLIGIBLE_TERM = 1e-12;

    // Where the inner products of θ are kept; those of K come one element later.
    private static final int VALUE = 0;
    private static final int LAST = 2;
    private static final int PENULTIMATE = 4;
    private static final int MIXED = 6;

    private final LaneEquations equations;
    private final Kernel kernel;
    private final TaylorSeries series;
    private final int order;
    private final double[] products;
    /** The step h, and the weight h / (1 − hq) of the last term. */
    private final double[] weights;

    PadePredictor(LaneEquations equations, LanePoint point, int order) {
        this.equations = equations;
        this.order = order;
        kernel = equations.kernel;
        series = new TaylorSeries(equations, point, order);
        products = kernel.allocate(MIXED + 2);
        weights = kernel.allocate(2);
    }

    /** Expands the paths at the point. H must have been factored there. */
    void expand() {
        series.expand();
        innerProducts(0, 0, VALUE);
        innerProducts(order, order, LAST);
        innerProducts(order - 1, order - 1, PENULTIMATE);
        innerProducts(order, order - 1, MIXED);
    }

    private void innerProducts(int first, int second, int at) {
        LanePoint x = series.term(first);
        LanePoint y = series.term(second);
        kernel.innerProduct(x.theta, y.theta, equations.m, products, at);
        kernel.innerProduct(x.k, y.k, equations.shape.cells(), products, at + 1);
    }

    /** Returns the longest step whose relative error is expected to be within the tolerance. */
    double longestStep(int lane, double tolerance) {
        double last = Math.sqrt(relativeRe(LAST, lane));
        if (last < NEGLIGIBLE_TERM) {
            return Double.POSITIVE_INFINITY;
        }
        double radius = Math.sqrt(relativeRe(PENULTIMATE, lane)) / last;
        // StrictMath gives the same bits in interpreted and compiled code.
        return Math.min(TRUSTED_SHARE * radius, StrictMath.pow(tolerance * radius / last, 1.0 / (order + 1)));
    }

    /** Writes the prediction for each lane's step. */
    void predict(double[] steps, LanePoint out) {
        for (int lane = 0; lane < steps.length; lane++) {
            double h = steps[lane];
            double scale = h / (relativeRe(PENULTIMATE, lane) + Double.MIN_NORMAL);
            double re = 1 - scale * relativeRe(MIXED, lane);
            double im = -scale * relativeIm(MIXED, lane);
            double weight = h / (re * re + im * im);
            kernel.set(weights, 0, lane, h, 0);
            kernel.set(weights, 1, lane, weight * re, -weight * im);
        }
        for (int p = order - 1; p >= 0; p--) {
            LanePoint tail = p == order - 1 ? series.term(order) : out;
            int weight = p == order - 1 ? 1 : 0;
            kernel.addScaled(series.term(p).theta, weights, weight, tail.theta, out.theta);
            kernel.addScaled(series.term(p).k, weights, weight, tail.k, out.k);
        }
        kernel.mirror(out.k, equations.shape);
    }

    private double relativeRe(int at, int lane) {
        return kernel.re(products, at, lane) / kernel.re(products, VALUE, lane)
                + kernel.re(products, at + 1, lane) / kernel.re(products, VALUE + 1, lane);
    }

    private double relativeIm(int at, int lane) {
        return kernel.im(products, at, lane) / kernel.re(products, VALUE, lane)
                + kernel.im(products, at + 1, lane) / kernel.re(products, VALUE + 1, lane);
    }
}
