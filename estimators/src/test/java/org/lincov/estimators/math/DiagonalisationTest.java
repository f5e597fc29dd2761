package org.lincov.estimators.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lincov.api.Context;
import org.lincov.api.SymmetricMatrix;
import org.lincov.estimators.Fixtures;
import org.lincov.estimators.Subjects;

class DiagonalisationTest {
    static Stream<SymmetricMatrix> matrices() {
        Random random = new Random(1);
        return Stream.of(
                Subjects.identity(1),
                SymmetricMatrix.of(2, (i, j) -> i == j ? 0 : 1),
                SymmetricMatrix.of(5, (i, j) -> 0),
                SymmetricMatrix.of(40, (i, j) -> j - i == 1 ? 1 : 0),
                SymmetricMatrix.of(30, (i, j) -> random.nextGaussian()),
                SymmetricMatrix.of(30, (i, j) -> random.nextGaussian() * Math.pow(3, i + j)),
                SymmetricMatrix.of(200, (i, j) -> 1),
                Subjects.sameLevel(random.ints(50, 0, 7).toArray()),
                Subjects.kinship(60, 10, true, random));
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void theValuesAndOrthonormalVectorsGiveTheMatrixBack(SymmetricMatrix matrix) {
        int n = matrix.size();
        double[][] vectors = CommonOps_DDRM.identity(n).get2DData();
        double[] values = Diagonalisation.apply(Dense.of(matrix).get2DData(), vectors, Fixtures.CONTEXT)
                .orElseThrow();
        DMatrixRMaj q = Dense.transpose(new DMatrixRMaj(vectors));
        double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();

        assertThat(Dense.multiply(q, Dense.transpose(q)).data)
                .containsExactly(CommonOps_DDRM.identity(n).data, within(1e-13));
        assertThat(Dense.congruence(q, CommonOps_DDRM.diag(values)).data)
                .containsExactly(matrix.toArray(), within(1e-13 * size));
    }

    @Test
    void itEndsAtAnInterrupt() {
        Context stopped = Fixtures.CONTEXT.withCancellation(() -> true);

        assertThat(Diagonalisation.apply(new double[3][3], new double[3][0], stopped))
                .isEmpty();
    }
}
