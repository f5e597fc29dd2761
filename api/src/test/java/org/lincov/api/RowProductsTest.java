package org.lincov.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The entries are small integers, so the order of a sum does not matter. */
class RowProductsTest {
    static double[][] byDefinition(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right[0].length];
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < right.length; k++) {
                for (int j = 0; j < right[k].length; j++) {
                    product[i][j] += left[i][k] * right[k][j];
                }
            }
        }
        return product;
    }

    static double[][] transposed(double[][] matrix) {
        double[][] flipped = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < flipped.length; j++) {
                flipped[j][i] = matrix[i][j];
            }
        }
        return flipped;
    }

    /** Each row is zero outside a random range, which may be empty. */
    private static double[][] withZeroEnds(int rows, int columns, Random random) {
        double[][] matrix = new double[rows][columns];
        for (double[] row : matrix) {
            int from = random.nextInt(columns);
            int to = from + random.nextInt(columns - from + 1);
            for (int j = from; j < to; j++) {
                row[j] = random.nextInt(9) - 4;
            }
        }
        return matrix;
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "3,4,5", "64,7,512", "65,41,513", "130,70,1100", "600,6,3"})
    void productsAreExactAcrossTheEdgesOfTiles(int rows, int inner, int columns) {
        Random random = new Random(rows);
        double[][] left = withZeroEnds(rows, inner, random);
        double[][] right = withZeroEnds(inner, columns, random);

        assertThat(RowProducts.of(left, right)).isDeepEqualTo(byDefinition(left, right));
        assertThat(RowProducts.symmetric(left, transposed(left))).isDeepEqualTo(byDefinition(left, transposed(left)));
    }

    @Test
    void sizesThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> RowProducts.of(new double[2][3], new double[2][2]))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> RowProducts.symmetric(new double[2][3], new double[3][4]))
                .isInstanceOf(InvalidInputException.class);
    }
}
