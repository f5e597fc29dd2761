package org.lincov.solver.homotopy.track;

/** The basis of each lane's model at that lane's time, and the linear maps that it defines. Not thread-safe. */
interface LaneBasis {
    /** sigma = Σ θ_a B_a. */
    void combine(double[] theta, double[] sigma);

    /** out[offset + a] = tr(B_a X) for each a from {@code first} on. */
    void pair(double[] matrix, int first, double[] out, int offset);

    /** out = B_a X. */
    void multiply(int a, double[] matrix, double[] out);
}
