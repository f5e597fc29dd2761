package org.lincov.formats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.Likelihood;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.BasisMatrix;
import org.lincov.api.model.LinearModel;

/** Expands KΣ − I and the score equations. A coefficient is the shortest decimal of its double, and sums are exact. */
final class Polynomials {
    private final LinearModel model;
    private final Likelihood likelihood;
    private final SymmetricMatrix data;
    /** Whether K is symmetric and coefficients are fractions, as symbolic solvers want them. */
    private final boolean exact;

    private final int size;

    Polynomials(LinearModel model, Likelihood likelihood, SymmetricMatrix data, boolean exact) {
        this.model = model;
        this.likelihood = likelihood;
        this.data = data;
        this.exact = exact;
        this.size = model.size();
    }

    List<String> unknowns() {
        return Stream.concat(
                        IntStream.rangeClosed(1, model.dimension()).mapToObj(a -> "t" + a),
                        IntStream.range(0, size * size)
                                .mapToObj(cell -> inverse(cell / size, cell % size))
                                .distinct())
                .toList();
    }

    List<String> equations() {
        List<double[]> basis = model.basis().stream().map(BasisMatrix::toArray).toList();
        return Stream.concat(
                        IntStream.range(0, size * size).mapToObj(cell -> inversion(cell / size, cell % size, basis)),
                        basis.stream().map(this::score))
                .map(this::format)
                .toList();
    }

    private String inverse(int i, int j) {
        return exact && i > j ? inverse(j, i) : "k" + (i + 1) + "x" + (j + 1);
    }

    private Map<String, BigDecimal> inversion(int i, int j, List<double[]> basis) {
        Map<String, BigDecimal> terms = new LinkedHashMap<>();
        for (int l = 0; l < size; l++) {
            for (int a = 0; a < basis.size(); a++) {
                add(terms, basis.get(a)[l * size + j], 1, inverse(i, l), "t" + (a + 1));
            }
        }
        add(terms, i == j ? -1 : 0, 1);
        return terms;
    }

    private Map<String, BigDecimal> score(double[] matrix) {
        Map<String, BigDecimal> terms = new LinkedHashMap<>();
        for (int cell = 0; cell < matrix.length; cell++) {
            int i = cell / size;
            int j = cell % size;
            if (likelihood == Likelihood.DUAL) {
                add(terms, matrix[cell], data.get(i, j));
            }
            for (int inner = 0;
                    likelihood == Likelihood.PRIMAL && matrix[cell] != 0 && inner < matrix.length;
                    inner++) {
                add(
                        terms,
                        matrix[cell],
                        data.get(inner / size, inner % size),
                        inverse(i, inner / size),
                        inverse(inner % size, j));
            }
            add(terms, matrix[cell], -1, inverse(i, j));
        }
        return terms;
    }

    private static void add(Map<String, BigDecimal> terms, double first, double second, String... unknowns) {
        terms.merge(
                Arrays.stream(unknowns).sorted().collect(Collectors.joining("*")),
                BigDecimal.valueOf(first).multiply(BigDecimal.valueOf(second)),
                BigDecimal::add);
    }

    private String format(Map<String, BigDecimal> terms) {
        StringBuilder text = new StringBuilder();
        terms.forEach((monomial, coefficient) -> {
            if (coefficient.signum() != 0) {
                String number = number(coefficient.abs().stripTrailingZeros());
                text.append(coefficient.signum() < 0 ? " - " : text.isEmpty() ? "" : " + ");
                text.append(monomial.isEmpty() ? number : number.equals("1") ? monomial : number + "*" + monomial);
            }
        });
        return text.isEmpty() ? "0" : text.toString().strip();
    }

    private String number(BigDecimal value) {
        if (!exact) {
            return value.compareTo(BigDecimal.ONE) == 0
                    ? "1"
                    : Double.toString(value.doubleValue()).replace('E', 'e');
        }
        if (value.scale() <= 0) {
            return value.toPlainString();
        }
        BigInteger denominator = BigInteger.TEN.pow(value.scale());
        BigInteger common = denominator.gcd(value.unscaledValue());
        return value.unscaledValue().divide(common) + "/" + denominator.divide(common);
    }
}
