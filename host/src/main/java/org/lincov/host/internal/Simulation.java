package org.lincov.host.internal;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.lincov.api.InvalidInputException;
import org.lincov.api.SymmetricMatrix;

/** Draws rows Lz, where LLᵀ = Σ and z is standard normal. */
final class Simulation {
    private Simulation() {}

    static Stream<double[]> rows(SymmetricMatrix sigma, long seed) {
        RealMatrix factor;
        try {
            factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(sigma.toRows()), 0, 0).getL();
        } catch (MathIllegalArgumentException e) {
            throw new InvalidInputException(
                    "These parameters give a matrix that is not positive definite, so it is no covariance matrix.", e);
        }
        // Mixed, because the generator starts alike for neighbouring seeds.
        RandomGenerator random = new Well19937c(new SplittableRandom(seed).nextLong());
        return Stream.generate(() -> factor.operate(
                DoubleStream.generate(random::nextGaussian).limit(sigma.size()).toArray()));
    }
}
