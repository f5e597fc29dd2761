package org.lincov.solver.homotopy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Solutions;
import org.lincov.api.solve.SolveRequest;
import org.lincov.api.solve.Witness;
import org.lincov.api.solve.WitnessRequest;
import org.lincov.solver.homotopy.track.SimdTracker;

/** Models and data for the solver's tests, which cannot use the model plugins. */
public final class Models {
    private Models() {}

    public static LinearModel toeplitz(int n) {
        return of(IntStream.range(0, n)
                .mapToObj(lag -> SymmetricMatrix.of(n, (i, j) -> j - i == lag ? 1 : 0))
                .toList());
    }

    /** The path 1-2-3-4, closed to a cycle or not. */
    public static LinearModel chain(boolean closed) {
        return of(IntStream.of(0, 5, 10, 15, 1, 6, 11, 3)
                .limit(closed ? 8 : 7)
                .mapToObj(cell -> SymmetricMatrix.of(4, (i, j) -> 4 * i + j == cell ? 1 : 0))
                .toList());
    }

    /** The span of m random positive definite matrices. */
    public static LinearModel generic(int n, int m) {
        Random random = new Random(n + m);
        return of(IntStream.range(0, m)
                .mapToObj(a -> random.doubles(n * n, -1, 1).toArray())
                .map(entries -> SymmetricMatrix.of(n, (i, j) -> entries[i * n + j] + (i == j ? n : 0)))
                .toList());
    }

    public static LinearModel of(List<SymmetricMatrix> basis) {
        LinearModel.Builder model = LinearModel.builder(
                "test",
                IntStream.rangeClosed(1, basis.get(0).size())
                        .mapToObj(String::valueOf)
                        .toList());
        IntStream.range(0, basis.size()).forEach(a -> model.parameter("t" + a, BasisMatrix.of(basis.get(a))));
        return model.build();
    }

    public static Witness witness(LinearModel model, Likelihood likelihood) {
        return new HomotopySolver()
                .witness(
                        WitnessRequest.builder(model, likelihood, new SimdTracker())
                                .build(),
                        Context.defaults());
    }

    public static ComplexVector randomData(int n, long seed) {
        return ComplexVectors.randomSymmetric(n, new Random(seed));
    }

    static Solutions solve(LinearModel model, Witness witness, double[][] covariance) {
        List<Sample> samples = List.of(Sample.ofCovariance(SymmetricMatrix.of(covariance)));
        return new HomotopySolver()
                .solve(
                        SolveRequest.of(model, witness, new SimdTracker(), samples)
                                .withCertify(true),
                        Context.defaults())
                .get(0);
    }
}
