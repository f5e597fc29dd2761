package org.lincov.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.ComplexVector;
import org.lincov.api.Likelihood;
import org.lincov.api.Plugin;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;

/** Plain and slow formulas that the assertions trust, and the inputs that they share. */
final class Reference {
    /** The largest relative size of the equations at a critical point. */
    static final double CRITICAL = 1e-7;

    private Reference() {}

    static void checkIdentity(Plugin plugin) {
        assertThat(plugin.id()).as("the id").matches("[a-z][a-z0-9-]*");
        assertThat(plugin.description()).as("the description").isNotNull().doesNotContain("\n");
    }

    static LinearModel toeplitz(int n) {
        LinearModel.Builder model = LinearModel.builder(
                "toeplitz:" + n,
                IntStream.rangeClosed(1, n).mapToObj(String::valueOf).toList());
        IntStream.range(0, n)
                .forEach(lag -> model.parameter(
                        "lag " + lag, BasisMatrix.of(SymmetricMatrix.of(n, (i, j) -> j - i == lag ? 1 : 0))));
        return model.build();
    }

    static Sample sample(List<String> variables, int rows, Random random) {
        return Sample.ofRows(
                variables,
                Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                                .limit(variables.size())
                                .toArray())
                        .limit(rows)
                        .toArray(double[][]::new));
    }

    /** Returns −log det Σ − tr(SΣ⁻¹); each factor of the determinant is read off the inverse of a leading block. */
    static double objective(SymmetricMatrix sigma, SymmetricMatrix s) {
        double logInverse = IntStream.range(0, s.size())
                .mapToDouble(i -> Math.log(SymmetricMatrix.of(i + 1, sigma::get)
                        .inverse()
                        .orElseThrow()
                        .get(i, i)))
                .sum();
        return logInverse - BasisMatrix.of(s).dot(sigma.inverse().orElseThrow().toArray());
    }

    /** Returns the relative size of the critical equations for the data S or W, or infinity outside the cone. */
    static double residual(LinearModel model, Likelihood likelihood, SymmetricMatrix sigma, SymmetricMatrix data) {
        return sigma.inverse()
                .map(k -> {
                    int n = k.size();
                    SymmetricMatrix other = likelihood == Likelihood.DUAL
                            ? data
                            : SymmetricMatrix.of(
                                    n,
                                    (i, j) -> IntStream.range(0, n * n)
                                            .mapToDouble(cell -> k.get(i, cell / n)
                                                    * data.get(cell / n, cell % n)
                                                    * k.get(cell % n, j))
                                            .sum());
                    return norm(model.sigma(
                                    model.project(SymmetricMatrix.of(n, (i, j) -> other.get(i, j) - k.get(i, j)))))
                            / norm(k);
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    static double distance(SymmetricMatrix first, SymmetricMatrix second) {
        return norm(SymmetricMatrix.of(first.size(), (i, j) -> first.get(i, j) - second.get(i, j))) / norm(second);
    }

    private static double norm(SymmetricMatrix matrix) {
        return ComplexVector.ofReal(matrix.toArray()).norm();
    }
}
