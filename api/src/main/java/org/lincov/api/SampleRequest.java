package org.lincov.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.internal.Formula;
import org.lincov.api.regression.Regression;

/**
 * The statistical choices that turn {@link Observations} into a {@link Sample}: the mean, the groups, REML, and the
 * fate of incomplete subjects. Immutable.
 *
 * <p>By default every covariate is regressed out of every variable, a subject that lacks a value or a covariate is
 * dropped with a warning, and the sample is one matrix S. With a formula, groups, or missing values that are kept, the
 * sample has a {@link Regression}.
 *
 * @since 0.2.0
 */
public final class SampleRequest {
    private final Values values;

    /** Changed only before it is published through the final field. */
    private static final class Values implements Cloneable {
        boolean zeroMean;
        boolean reml;
        boolean contrasts;
        boolean kenwardRoger;
        Optional<Boolean> keepMissing = Optional.empty();
        Optional<String> mean = Optional.empty();
        Optional<String> group = Optional.empty();
        List<double[]> combinations = List.of();

        Values copy() {
            try {
                return (Values) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private SampleRequest(Values values) {
        this.values = values;
    }

    /** Returns the request that estimates a mean for each variable, and divides by N. */
    public static SampleRequest defaults() {
        return new SampleRequest(new Values());
    }

    private SampleRequest with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new SampleRequest(copy);
    }

    /** Returns a copy whose mean has no constant term, or has one. */
    public SampleRequest withZeroMean(boolean on) {
        return with(copy -> copy.zeroMean = on);
    }

    /** Returns a copy for the restricted likelihood, or the full one. For one S that is the divisor N − rank, or N. */
    public SampleRequest withReml(boolean on) {
        return with(copy -> copy.reml = on);
    }

    /** Returns a copy that does or does not give every subject an unknown mean of its own. */
    public SampleRequest withContrasts(boolean on) {
        return with(copy -> copy.contrasts = on);
    }

    /**
     * Returns a copy that uses every observed value, or drops incomplete subjects. By default they are kept only with a
     * formula or groups.
     */
    public SampleRequest withMissingKept(boolean on) {
        return with(copy -> copy.keepMissing = Optional.of(on));
    }

    /**
     * Returns a copy whose mean is the right side of a formula as in R, such as {@code baseline + arm * visit}. The
     * name {@code variable} stands for a factor with the variables as its levels.
     *
     * @throws InvalidInputException if the formula has an error
     */
    public SampleRequest withMean(String formula) {
        Formula.parse(formula);
        return with(copy -> copy.mean = Optional.of(formula.strip()));
    }

    /** Returns a copy in which each level of this covariate has its own Σ. */
    public SampleRequest withGroup(String covariate) {
        return with(copy -> copy.group = Optional.of(covariate));
    }

    /** Returns a copy that tests coefficients as Kenward and Roger do, which needs REML, or as Satterthwaite does. */
    public SampleRequest withKenwardRoger(boolean on) {
        return with(copy -> copy.kenwardRoger = on);
    }

    /**
     * Returns a copy whose fits also estimate and test linear combinations of the coefficients, such as the difference
     * of two arms at one visit.
     *
     * @param weights for each combination, a weight for each coefficient
     */
    public SampleRequest withCombinations(List<double[]> weights) {
        for (double[] row : weights) {
            if (!Arrays.stream(row).allMatch(Double::isFinite)
                    || Arrays.stream(row).allMatch(weight -> weight == 0)) {
                throw new InvalidInputException(
                        "The weights of the setting 'combination' must be finite and not all 0.");
            }
        }
        return with(copy ->
                copy.combinations = weights.stream().map(double[]::clone).toList());
    }

    /** Returns the weights of each linear combination of the coefficients that is to be tested. */
    public List<double[]> combinations() {
        return values.combinations.stream().map(double[]::clone).toList();
    }

    /** Tells whether the mean has no constant term. */
    public boolean hasZeroMean() {
        return values.zeroMean;
    }

    /** Tells whether the likelihood is the restricted one. */
    public boolean isReml() {
        return values.reml;
    }

    /** Tells whether every subject has an unknown mean of its own. */
    public boolean hasContrasts() {
        return values.contrasts;
    }

    /** Tells whether incomplete subjects are used. */
    public boolean keepsMissing() {
        return values.keepMissing.orElse(values.mean.isPresent() || values.group.isPresent());
    }

    /** Returns the formula of the mean, if there is one. */
    public Optional<String> mean() {
        return values.mean;
    }

    /** Returns the covariate that names the groups, if there is one. */
    public Optional<String> group() {
        return values.group;
    }

    /** Tells whether coefficients are tested as Kenward and Roger do. */
    public boolean usesKenwardRoger() {
        return values.kenwardRoger;
    }

    /** Tells whether the sample will have a {@link Regression}. */
    public boolean needsRegression() {
        return keepsMissing() || values.mean.isPresent() || values.group.isPresent();
    }

    /**
     * Returns the sample, after one or two passes in memory that does not grow with the number of subjects.
     *
     * @throws InvalidInputException if the choices conflict, or the subjects do not suffice for the mean
     */
    public Sample sample(Observations observations) {
        if (needsRegression()) {
            Regression regression = Regression.of(observations, this);
            return Sample.of(regression).withWarnings(observations.warnings()).withWarnings(regression.warnings());
        }
        if (values.kenwardRoger) {
            throw new InvalidInputException("Kenward and Roger's tests need the setting 'reml', and coefficients to"
                    + " test, such as those of the setting 'mean'.");
        }
        if (!values.combinations.isEmpty()) {
            throw new InvalidInputException(
                    "The setting 'combination' needs coefficients, such as those of the setting 'mean'.");
        }
        return ofCompleteSubjects(observations);
    }

    private Sample ofCompleteSubjects(Observations observations) {
        int regressors = observations.covariates().stream()
                .mapToInt(covariate -> Math.max(1, covariate.levels().size()))
                .sum();
        // The accumulator needs distinct names, and the leading blank keeps these apart from the variables.
        SampleAccumulator sums = new SampleAccumulator(Stream.concat(
                        IntStream.range(0, regressors).mapToObj(i -> " regressor " + i),
                        observations.variables().stream())
                .toList());
        MissingValues missing = new MissingValues(observations);
        observations.forEach(observation -> {
            if (missing.keeps(observation)) {
                sums.add(row(observation, observations.covariates(), regressors));
            }
        });
        List<String> dropped = missing.warnings();
        boolean intercept = !values.zeroMean && !(values.contrasts && regressors == 0);
        Sample sample = sums.residuals(regressors, intercept, values.reml)
                .withWarnings(observations.warnings())
                .withWarnings(dropped);
        return values.contrasts ? sample.withUnknownRowMeans() : sample;
    }

    /** Returns the regressors, then the values. A number is one regressor; a factor has an indicator for each level. */
    private double[] row(Observation observation, List<Observations.Covariate> covariates, int regressors) {
        double[] row = new double[regressors + observation.values.length];
        int next = 0;
        for (int c = 0; c < covariates.size(); c++) {
            if (observation.varies(c)) {
                throw new InvalidInputException("The covariate '"
                        + covariates.get(c).name() + "' changes within a subject. That needs the setting 'mean'.");
            }
            int levels = covariates.get(c).levels().size();
            if (levels == 0) {
                row[next++] = observation.covariate(c);
            } else {
                row[next + (int) observation.covariate(c)] = 1;
                next += levels;
            }
        }
        // Contrasts do not change when a row is shifted. Without the shift, a large row mean would cost them digits.
        double shift = values.contrasts ? amongClosest(observation.values) : 0;
        for (double value : observation.values) {
            row[next++] = value - shift;
        }
        return row;
    }

    /** Returns one of the two values that are closest to each other. One far from the rest would swamp their digits. */
    private static double amongClosest(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int best = 0;
        for (int i = 1; i < sorted.length - 1; i++) {
            best = sorted[i + 1] - sorted[i] < sorted[best + 1] - sorted[best] ? i : best;
        }
        return sorted[best];
    }
}
