package org.lincov.api;

import java.util.Arrays;
import java.util.Optional;

/**
 * What was recorded for one subject of some {@link Observations}: one draw of the variables, and its covariates.
 * Immutable.
 *
 * @since 0.2.0
 */
public final class Observation {
    final double[] values;
    /** One array for all variables, or one for each. */
    final double[][] covariates;

    private final Optional<String> name;

    private Observation(double[] values, double[][] covariates, Optional<String> name) {
        this.values = values;
        this.covariates = covariates;
        this.name = name;
    }

    /**
     * Returns an observation with copies of these arrays, in which NaN marks what is missing.
     *
     * @param values one for each variable
     * @param covariates one for each covariate: its number, or for a factor the position of its level, counted from 0
     */
    public static Observation of(double[] values, double... covariates) {
        return new Observation(values.clone(), new double[][] {covariates.clone()}, Optional.empty());
    }

    /**
     * Returns an observation whose covariates may change from one variable to the next, as over the visits of a trial.
     *
     * @param name what messages call the subject
     * @param values as for {@link #of}
     * @param covariates for each variable, an array as for {@link #of}
     */
    public static Observation ofVisits(String name, double[] values, double[][] covariates) {
        if (covariates.length != values.length) {
            throw new InvalidInputException("The subject '" + name + "' has " + values.length
                    + " values, but covariates for " + covariates.length + ".");
        }
        double[][] copies = new double[covariates.length][];
        Arrays.setAll(copies, variable -> covariates[variable].clone());
        return new Observation(values.clone(), copies, Optional.of(name));
    }

    /** Returns what messages call the subject, if it has a name. */
    public Optional<String> name() {
        return name;
    }

    /** Returns the value of the variable at this position, or NaN. */
    public double value(int variable) {
        return values[variable];
    }

    /**
     * Returns the first known value of the covariate at this position: its number, the position of its level, or NaN.
     */
    public double covariate(int index) {
        for (double[] ofVariable : covariates) {
            if (!Double.isNaN(ofVariable[index])) {
                return ofVariable[index];
            }
        }
        return Double.NaN;
    }

    /** Returns the value that a covariate has at one variable, or NaN. */
    public double covariate(int index, int variable) {
        return covariates[covariates.length == 1 ? 0 : variable][index];
    }

    /** Tells whether a covariate has two different known values. */
    public boolean varies(int index) {
        double first = covariate(index);
        for (double[] ofVariable : covariates) {
            if (ofVariable[index] != first && !Double.isNaN(ofVariable[index])) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether no value and no covariate is missing. */
    public boolean isComplete() {
        return !hasNaN(values) && Arrays.stream(covariates).noneMatch(Observation::hasNaN);
    }

    private static boolean hasNaN(double[] numbers) {
        for (double number : numbers) {
            if (Double.isNaN(number)) {
                return true;
            }
        }
        return false;
    }
}
