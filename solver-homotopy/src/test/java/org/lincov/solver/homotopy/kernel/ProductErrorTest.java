package org.lincov.solver.homotopy.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProductErrorTest {
    @Test
    void eitherWayGivesTheExactError() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double a = Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
            double b = Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
            BigDecimal exact = new BigDecimal(a).multiply(new BigDecimal(b)).subtract(new BigDecimal(a * b));
            assertThat(new BigDecimal(ProductError.of(a, b, a * b))).isEqualByComparingTo(exact);
            assertThat(new BigDecimal(ProductError.bySplitting(a, b, a * b))).isEqualByComparingTo(exact);
        }
    }
}
