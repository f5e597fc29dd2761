package org.lincov.solver.homotopy.certify;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.lincov.api.ComplexVector;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.solve.Witness;
import org.lincov.solver.homotopy.Models;

class CertifierTest {
    @Test
    void certifiesEachSolutionOnceAndNothingElse() {
        Witness witness = Models.witness(Models.toeplitz(4), Likelihood.PRIMAL);
        List<ComplexVector> points = new ArrayList<>(witness.solutions());
        double[] nudged = points.get(0).toParts();
        nudged[0] *= 1 + 1e-9;
        points.add(ComplexVector.ofParts(nudged));
        points.add(ComplexVector.ofReal(0, 0, 0, 0));
        assertThat(Certifier.ofData(Likelihood.PRIMAL, witness.basis(), witness.data())
                        .certify(points, Context.defaults()))
                .extracting(Optional::isPresent)
                .containsExactly(true, true, true, true, true, false, false);
    }

    @Test
    void refusesABoxRoundAPointThatIsFarFromAnySolution() {
        // The equations are kθ = 1 and 2k² = k, with the solution k = 1/2, θ = 2.
        IntervalEquations equations = new IntervalEquations(
                Likelihood.PRIMAL, Models.toeplitz(1).basis(), IntervalMatrix.exact(1, 1, ComplexVector.ofReal(2)));
        assertThat(Krawczyk.enclose(equations, IntervalMatrix.exact(2, 1, ComplexVector.ofReal(0.26, 9)), () -> false))
                .isEmpty();
        IntervalMatrix box = Krawczyk.enclose(
                        equations, IntervalMatrix.exact(2, 1, ComplexVector.ofReal(0.5001, 2.0001)), () -> false)
                .orElseThrow();
        assertThat(box.radius(1)).isBetween(0.0001, 0.01);
    }

    @Test
    void aBoxOfTheReducedEquationsHoldsTheSolutionOrIsRefused() {
        // The equation is 2/θ² = 1/θ. Its solution is 2, it has a pole at 0, and it nearly holds for every huge θ.
        IntervalSystem equations = new ReducedEquations(new IntervalEquations(
                Likelihood.PRIMAL, Models.toeplitz(1).basis(), IntervalMatrix.exact(1, 1, ComplexVector.ofReal(2))));
        DoubleFunction<Optional<IntervalMatrix>> enclose = theta ->
                Krawczyk.enclose(equations, IntervalMatrix.exact(1, 1, ComplexVector.ofReal(theta)), () -> false);
        for (double wrong : new double[] {0, 1e-30, 0.5, 4, -2, 1e30}) {
            assertThat(enclose.apply(wrong)).as("θ = %s", wrong).isEmpty();
        }
        for (double near : new double[] {2, Math.nextUp(2.0), 2 - 1e-12, 2.0001}) {
            assertThat(enclose.apply(near).orElseThrow().radius(0)).isGreaterThan(Math.abs(near - 2));
        }
    }

    @Test
    void reducedJacobianOnABoxHoldsItsDifferenceQuotients() {
        for (Likelihood likelihood : Likelihood.values()) {
            Random random = new Random(4);
            // The data is not symmetric, since rounding need not leave it so.
            IntervalMatrix data = IntervalMatrix.exact(
                    3, 3, ComplexVector.ofParts(random.doubles(18).toArray()));
            IntervalSystem equations = new ReducedEquations(
                    new IntervalEquations(likelihood, Models.toeplitz(3).basis(), data));
            IntervalMatrix point = IntervalMatrix.exact(
                    3, 1, ComplexVector.ofParts(random.doubles(6).toArray()));
            IntervalMatrix step = IntervalMatrix.exact(
                    3, 1, ComplexVector.ofParts(random.doubles(6, 0, 1e-9).toArray()));
            IntervalMatrix change = equations.value(point.plus(1, step)).plus(-1, equations.value(point));
            IntervalMatrix gap = change.plus(
                    -1, equations.jacobian(point.withRadii(step.bounds())).times(step));
            for (int a = 0; a < 3; a++) {
                assertThat(gap.radius(a))
                        .isBetween(gap.centre(a).abs(), 1e-4 * change.centre(a).abs());
            }
        }
    }

    @Test
    void aProofThatIsStoppedAnywhereClaimsNothing() {
        IntervalEquations equations = new IntervalEquations(
                Likelihood.PRIMAL, Models.toeplitz(1).basis(), IntervalMatrix.exact(1, 1, ComplexVector.ofReal(2)));
        IntervalMatrix solution = IntervalMatrix.exact(2, 1, ComplexVector.ofReal(0.5, 2));
        AtomicInteger polls = new AtomicInteger();
        assertThat(Krawczyk.enclose(equations, solution, () -> polls.incrementAndGet() < 0))
                .isPresent();
        for (int allowed = 0; allowed < polls.get(); allowed++) {
            AtomicInteger left = new AtomicInteger(allowed);
            assertThat(Krawczyk.enclose(equations, solution, () -> left.decrementAndGet() < 0))
                    .isEmpty();
        }
    }

    @Test
    void jacobianIsTheDifferenceQuotientOfTheQuadraticEquations() {
        for (Likelihood likelihood : Likelihood.values()) {
            IntervalEquations equations = new IntervalEquations(
                    likelihood, Models.toeplitz(3).basis(), IntervalMatrix.exact(3, 3, Models.randomData(3, 1)));
            Random random = new Random(2);
            IntervalMatrix point = IntervalMatrix.exact(
                    12, 1, ComplexVector.ofParts(random.doubles(24).toArray()));
            IntervalMatrix step = IntervalMatrix.exact(
                    12, 1, ComplexVector.ofParts(random.doubles(24).toArray()));
            IntervalMatrix difference =
                    equations.value(point.plus(1, step)).plus(-1, equations.value(point.plus(-1, step)));
            assertThat(Arrays.stream(difference
                            .plus(-1, equations.jacobian(point).times(step.plus(1, step)))
                            .bounds()))
                    .allMatch(gap -> gap < 1e-24);
        }
    }

    @Test
    void productsEncloseTheExactResult() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            IntervalMatrix[] factors = {randomBalls(random), randomBalls(random)};
            IntervalMatrix product = factors[0].times(factors[1].transposed());
            BigDecimal re = BigDecimal.ZERO;
            BigDecimal im = BigDecimal.ZERO;
            for (int k = 0; k < factors[0].columns; k++) {
                re = re.add(part(factors[0], k, 0).multiply(part(factors[1], k, 0)))
                        .subtract(part(factors[0], k, 1).multiply(part(factors[1], k, 1)));
                im = im.add(part(factors[0], k, 0).multiply(part(factors[1], k, 1)))
                        .add(part(factors[0], k, 1).multiply(part(factors[1], k, 0)));
            }
            double error = Math.hypot(
                    re.subtract(part(product, 0, 0)).doubleValue(),
                    im.subtract(part(product, 0, 1)).doubleValue());
            assertThat(error).isPositive().isLessThan(product.radius(0));
        }
    }

    private static IntervalMatrix randomBalls(Random random) {
        double[] centres = random.doubles(4 * 9, -1, 1)
                .map(x -> Math.scalb(x, random.nextInt(20)))
                .toArray();
        Arrays.setAll(centres, i -> i % 4 < 2 ? centres[i] : Math.ulp(centres[i - 2]) * (random.nextDouble() - 0.5));
        return IntervalMatrix.exact(1, 9, centres);
    }

    private static BigDecimal part(IntervalMatrix balls, int cell, int part) {
        return new BigDecimal(balls.centres()[4 * cell + part])
                .add(new BigDecimal(balls.centres()[4 * cell + part + 2]));
    }

    @Test
    void inertiaIsProvedOnlyWhereEveryMatrixInTheBallsAgrees() {
        IntervalMatrix indefinite = IntervalMatrix.exact(2, 2, ComplexVector.ofReal(1, 2, 2, 3.999));
        assertThat(Inertia.negativeEigenvalues(indefinite)).hasValue(1);
        assertThat(Inertia.negativeEigenvalues(IntervalMatrix.exact(2, 2, ComplexVector.ofReal(1, 2, 2, 4.001))))
                .hasValue(0);
        assertThat(Inertia.negativeEigenvalues(indefinite.withRadii(new double[] {0, 0, 0, 0.002})))
                .isEmpty();
    }
}
