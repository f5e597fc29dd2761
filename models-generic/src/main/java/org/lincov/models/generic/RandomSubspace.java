package org.lincov.models.generic;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelRequest;
import org.lincov.api.model.SpecArguments;

/**
 * Draws a subspace that meets the cone: Gaussian matrices, of which the first is made diagonally dominant.
 *
 * <p>A spec must mean the same model for ever, so the numbers come from {@link Random}, whose algorithm is specified.
 */
final class RandomSubspace {
    private static final int DEFAULT_SEED = 1;

    /** How the basis matrices are drawn. */
    enum Kind {
        GAUSSIAN,
        DIAGONAL,
        WISHART
    }

    private RandomSubspace() {}

    private static SymmetricMatrix wishart(int n, Random random) {
        double[] x =
                DoubleStream.generate(random::nextGaussian).limit((long) n * n).toArray();
        return SymmetricMatrix.of(n, (i, j) -> {
            double sum = 0;
            for (int k = 0; k < n; k++) {
                sum += x[i * n + k] * x[j * n + k];
            }
            return sum / n;
        });
    }

    static LinearModel create(String id, ModelRequest request, Kind kind) {
        SpecArguments arguments = request.arguments(2, "seed");
        boolean sizeStated = arguments.number(1).isPresent();
        if (arguments.number(0).isEmpty() || (!sizeStated && request.variables().isEmpty())) {
            throw new InvalidInputException("The spec must state the size N and the dimension M.");
        }
        List<String> variables = request.variables(sizeStated ? arguments.number(0) : OptionalInt.empty());
        int n = variables.size();
        int m = arguments.number(sizeStated ? 1 : 0).orElseThrow();
        int most = kind == Kind.DIAGONAL ? n : n * (n + 1) / 2;
        if (m < 1 || m > most) {
            throw new InvalidInputException(
                    "With " + n + " variables the dimension must be between 1 and " + most + ", not " + m + ".");
        }
        int seed = arguments.option("seed").orElse(DEFAULT_SEED);
        String name = id + ":" + n + "," + m + (seed == DEFAULT_SEED ? "" : ",seed=" + seed);
        Random random = new Random(seed);
        LinearModel.Builder model = LinearModel.builder(name, variables);
        for (int a = 0; a < m; a++) {
            SymmetricMatrix matrix =
                    kind == Kind.WISHART ? wishart(n, random) : gaussian(n, kind == Kind.DIAGONAL, random);
            model.parameter(
                    "theta" + (a + 1), BasisMatrix.of(a == 0 && kind != Kind.WISHART ? dominant(matrix) : matrix));
        }
        return model.build();
    }

    private static SymmetricMatrix gaussian(int n, boolean diagonal, Random random) {
        double[][] rows = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = i; j < (diagonal ? i + 1 : n); j++) {
                rows[i][j] = random.nextGaussian();
            }
        }
        return SymmetricMatrix.of(n, (i, j) -> rows[i][j]);
    }

    private static SymmetricMatrix dominant(SymmetricMatrix matrix) {
        int n = matrix.size();
        return SymmetricMatrix.of(n, (i, j) -> {
            double entry = i == j ? 1 : matrix.get(i, j);
            for (int k = 0; i == j && k < n; k++) {
                entry += Math.abs(matrix.get(i, k));
            }
            return entry;
        });
    }
}
