package org.lincov.api.fit;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An estimated coefficient of the mean, or a linear combination of them, with the t test that it is 0. Immutable.
 *
 * @since 0.2.0
 */
public final class Coefficient {
    private final String name;
    private final double estimate;
    private final double standardError;
    private final Optional<Test> test;

    private record Test(double degreesOfFreedom, double probability, double halfWidth) {}

    private Coefficient(String name, double estimate, double standardError, Optional<Test> test) {
        this.name = name;
        this.estimate = estimate;
        this.standardError = standardError;
        this.test = test;
    }

    /** Returns a coefficient without a test. */
    public static Coefficient of(String name, double estimate, double standardError) {
        return new Coefficient(name, estimate, standardError, Optional.empty());
    }

    /**
     * Returns a copy with a test.
     *
     * @param degreesOfFreedom those of the t distribution
     * @param probability the two-sided p-value
     * @param halfWidth that of the 95 % confidence interval
     */
    public Coefficient withTest(double degreesOfFreedom, double probability, double halfWidth) {
        return new Coefficient(
                name, estimate, standardError, Optional.of(new Test(degreesOfFreedom, probability, halfWidth)));
    }

    /** Returns the name of its column of X, as R would write it. */
    public String name() {
        return name;
    }

    /** Returns the estimate. */
    public double estimate() {
        return estimate;
    }

    /** Returns the standard error. */
    public double standardError() {
        return standardError;
    }

    /** Returns the degrees of freedom of the test; empty where the information on θ has no reliable inverse. */
    public OptionalDouble degreesOfFreedom() {
        return test.stream().mapToDouble(Test::degreesOfFreedom).findAny();
    }

    /** Returns the two-sided p-value, if there is a test. */
    public OptionalDouble pValue() {
        return test.stream().mapToDouble(Test::probability).findAny();
    }

    /** Returns the two ends of the 95 % confidence interval, if there is a test. */
    public Optional<double[]> interval() {
        return test.map(known -> new double[] {estimate - known.halfWidth, estimate + known.halfWidth});
    }
}
