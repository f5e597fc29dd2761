package org.lincov.estimators.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincov.api.Sample;
import org.lincov.api.model.LinearModel;
import org.lincov.estimators.Fixtures;
import org.lincov.estimators.math.Dense;

class ModelAlgebraTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            tree:((1,4),(2,(3,6),5)); CladeAlgebra
            toeplitz:16 LagAlgebra
            toeplitz:19,band=2 LagAlgebra
            toeplitz:17,band=15 LagAlgebra
            toeplitz:33 LagAlgebra
            circulant:16 SparseAlgebra
            graph:1-2,2-3,3-9 SparseAlgebra
            generic:4,5 SparseAlgebra
            """)
    void everyAlgebraGivesTheTracesOfDenseProducts(String spec, String kind) {
        LinearModel model = Fixtures.model(spec);
        List<Sample> samples = Fixtures.samples(model, 5, 2);
        DMatrixRMaj g = Dense.of(samples.get(0).covariance());
        DMatrixRMaj k = Dense.of(samples.get(1).covariance());
        ModelAlgebra algebra = ModelAlgebra.of(model);
        assertThat(algebra.getClass().getSimpleName()).isEqualTo(kind);
        DMatrixRMaj form = algebra.traceForm(g, k);
        List<DMatrixRMaj> basis = model.basis().stream()
                .map(b -> DMatrixRMaj.wrap(b.size(), b.size(), b.toArray()))
                .toList();
        for (int a = 0; a < basis.size(); a++) {
            for (int b = 0; b < basis.size(); b++) {
                assertThat(form.get(a, b))
                        .isCloseTo(
                                CommonOps_DDRM.trace(Dense.multiply(
                                        Dense.multiply(basis.get(a), g), Dense.multiply(basis.get(b), k))),
                                within(1e-10));
            }
        }
    }
}
