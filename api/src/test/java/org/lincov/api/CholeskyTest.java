package org.lincov.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CholeskyTest {
    /** LLᵀ for L = (2 0 0; 6 1 0; −8 5 4). Only the upper triangle is given. */
    private static final double[] MATRIX = {4, 12, -16, 0, 37, -43, 0, 0, 105};

    @Test
    void everyOperationIsExactWhereTheFactorIs() {
        Cholesky factor = Cholesky.of(MATRIX, 3).orElseThrow();
        assertThat(factor.times(new double[] {1, 2, 3})).containsExactly(2, 8, 14);
        assertThat(factor.solve(new double[] {-20, -43, 213})).containsExactly(1, 2, 3);
        assertThat(factor.inverseFactor()).containsExactly(0.5, 0, 0, -3, 1, 0, 4.75, -1.25, 0.25);
        assertThat(factor.logDeterminant()).isCloseTo(Math.log(64), within(1e-14));
    }

    /**
     * L has a unit diagonal and small integers below it, so every step is exact. Its inverse is checked by LL⁻¹ = I.
     * The sizes lie around those of the panels and tiles, and the band leaves whole panels of zeros.
     */
    @ParameterizedTest
    @CsvSource({"64,64", "65,65", "140,140", "140,2", "600,80"})
    void aLargeFactorIsRecoveredExactly(int n, int band) {
        Random random = new Random(n);
        double[][] lower = new double[n][n];
        for (int i = 0; i < n; i++) {
            lower[i][i] = 1;
            // One entry in each row keeps the inverse's entries at 0 and ±1.
            if (i > 0) {
                lower[i][i - 1 - random.nextInt(Math.min(i, band))] = random.nextBoolean() ? 1 : -1;
            }
        }
        double[][] matrix = RowProductsTest.byDefinition(lower, RowProductsTest.transposed(lower));
        Cholesky factor = Cholesky.of(flat(matrix), n).orElseThrow();
        double[] identity = SymmetricMatrix.of(n, (i, j) -> i == j ? 1 : 0).toArray();

        assertThat(flat(rows(factor.lowerFactor(), n))).isEqualTo(flat(lower));
        assertThat(flat(RowProductsTest.byDefinition(lower, rows(factor.inverseFactor(), n))))
                .isEqualTo(identity);
        assertThat(flat(RowProductsTest.byDefinition(matrix, rows(factor.inverse(), n))))
                .isEqualTo(identity);
        assertThat(flat(factor.solveUpper(factor.solveLower(matrix)))).isEqualTo(identity);
    }

    /** Adding 0 turns −0 into 0. */
    private static double[] flat(double[][] rows) {
        return Arrays.stream(rows)
                .flatMapToDouble(Arrays::stream)
                .map(entry -> entry + 0)
                .toArray();
    }

    private static double[][] rows(double[] flat, int n) {
        double[][] rows = new double[n][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(flat, i * n, (i + 1) * n));
        return rows;
    }

    @Test
    void anArrayOfAnotherLengthIsRefused() {
        assertThatThrownBy(() -> Cholesky.of(MATRIX, 2)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void stopsAtTheFirstPivotThatIsTooSmall() {
        assertThat(Cholesky.ofLeadingBlock(MATRIX, 3, 1).size()).isEqualTo(1);
        DoubleStream.of(1, 0.5, Double.NaN, Double.POSITIVE_INFINITY)
                .forEach(last ->
                        assertThat(Cholesky.of(new double[] {1, 1, 1, last}, 2)).isEmpty());
    }

    @Test
    void theLogarithmStaysAccurateWhereTheDeterminantUnderflows() {
        double[] small = SymmetricMatrix.of(50, (i, j) -> i == j ? 1e-8 : 0).toArray();
        assertThat(Cholesky.of(small, 50).orElseThrow().logDeterminant()).isCloseTo(50 * Math.log(1e-8), within(1e-10));
    }
}
