package org.lincov.models.generic;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.model.ModelRequest;
import org.lincov.api.model.SpecArguments;
import org.osgi.service.component.annotations.Component;

/**
 * The hyperplane tr(AΣ) = 0 for a random A of given rank. A is indefinite, or no covariance matrix would satisfy it.
 */
@Component
public final class HyperplaneFamily implements ModelFamily {
    private static final int LARGEST_ENTRY = 3;

    @Override
    public String id() {
        return "hyperplane";
    }

    @Override
    public String description() {
        return "tr(A Sigma) = 0 for a random symmetric A of rank R";
    }

    @Override
    public String syntax() {
        return "hyperplane:N[,rank=R][,seed=K]";
    }

    @Override
    public LinearModel create(ModelRequest request) {
        SpecArguments arguments = request.arguments(1, "rank", "seed");
        List<String> variables = request.variables(arguments.number(0));
        int n = variables.size();
        int rank = arguments.option("rank").orElse(n);
        if (rank < 2 || rank > n) {
            throw new InvalidInputException("The rank must be between 2 and the size " + n + ", not " + rank
                    + "; a hyperplane of rank 1 holds no positive definite matrix.");
        }
        int seed = arguments.option("seed").orElse(1);
        // Small whole numbers in echelon form make the rank exact.
        Random random = new Random(seed);
        int[][] factors = new int[rank][n];
        for (int k = 0; k < rank; k++) {
            factors[k][k] = LARGEST_ENTRY + 1;
            for (int j = k + 1; j < n; j++) {
                factors[k][j] = random.nextInt(2 * LARGEST_ENTRY + 1) - LARGEST_ENTRY;
            }
        }
        SymmetricMatrix normal = SymmetricMatrix.of(
                n,
                (i, j) -> IntStream.range(0, rank)
                        .map(k -> (k % 2 == 0 ? 1 : -1) * factors[k][i] * factors[k][j])
                        .sum());
        return Complement.of(
                id() + ":" + n + ",rank=" + rank + (seed == 1 ? "" : ",seed=" + seed), variables, List.of(normal));
    }
}
