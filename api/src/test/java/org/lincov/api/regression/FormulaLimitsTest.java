package org.lincov.api.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lincov.api.InvalidInputException;
import org.lincov.api.internal.Formula;

class FormulaLimitsTest {
    private static String joined(int count, String form, String operator) {
        return IntStream.range(0, count).mapToObj(form::formatted).collect(Collectors.joining(operator));
    }

    private static void assertRefused(String formula, String cause) {
        assertThatThrownBy(() -> Formula.parse(formula))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void readsAsManyColumnsAsTheMeanMayHaveCoefficients() {
        assertThat(Formula.parse("0+" + joined(500, "v%d", "+")).terms()).hasSize(500);
    }

    @Test
    void refusesAFormulaBeforeItGrowsLarge() {
        assertRefused(joined(50_000, "v%d", "+"), "at most 500 columns");
        assertRefused(joined(50_000, "v%d", ":"), "at most 500 columns");
        assertRefused(joined(100, "v%d", "*"), "more than 500 coefficients");
        assertRefused(joined(300, "a*b*v%d", "+"), "more than 500 coefficients");
        assertRefused("(".repeat(100_000), "nested");
    }
}
