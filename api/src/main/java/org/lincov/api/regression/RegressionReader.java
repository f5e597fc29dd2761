package org.lincov.api.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observation;
import org.lincov.api.Observations;
import org.lincov.api.Sample;
import org.lincov.api.SampleRequest;
import org.lincov.api.internal.Formula;
import org.lincov.api.internal.Names;
import org.lincov.api.internal.Transposed;

/** Turns observations into a {@link Regression}: one pass for the levels of the factors, and one for the sums. */
final class RegressionReader {
    /** The bytes that the fit later needs for each regressor of a pattern's rows, with room for the rest. */
    private static final int BYTES_PER_REGRESSOR = 64;

    private final DataSurvey survey;
    private final List<DataSurvey.Level> groups;
    private final int size;
    private final Features features;
    private final ProfileSums profiles;
    private final Map<Double, Integer> groupPositions = new HashMap<>();
    private final Map<BitSet, PatternSums> patterns = new LinkedHashMap<>();
    private final List<String> variables;
    private final SampleRequest request;

    RegressionReader(Observations observations, SampleRequest request) {
        this.request = request;
        Formula formula = request.mean()
                .map(Formula::parse)
                .orElseGet(() -> Formula.additive(
                        observations.covariates().stream()
                                .map(Observations.Covariate::name)
                                .filter(name -> !request.group().equals(Optional.of(name)))
                                .toList(),
                        !request.hasZeroMean()));
        survey = new DataSurvey(observations, formula, request);
        groups = survey.groups();
        groups.forEach(group -> groupPositions.put(group.code(), groupPositions.size()));
        size = observations.variables().size();
        variables =
                groups.size() == 1 ? observations.variables() : Names.inGroups(observations.variables(), groupNames());
        features = new Features(
                MeanColumns.of(formula, survey),
                survey,
                variables,
                request.mean().isEmpty());
        profiles = new ProfileSums(formula, survey, features.design);
    }

    private List<String> groupNames() {
        return groups.size() == 1
                ? List.of()
                : groups.stream().map(DataSurvey.Level::name).toList();
    }

    Regression read() {
        SubjectFilter filter = survey.newFilter();
        survey.observations.forEach(subject -> {
            int[] used = filter.usedVariables(subject);
            if (used.length > 0) {
                add(subject, Objects.requireNonNull(groupPositions.get(filter.group(subject))), used);
            }
        });
        List<VisitPattern> summed = patterns.entrySet().stream()
                .map(entry -> entry.getValue().finish(entry.getKey().stream().toArray(), features.design))
                .sorted(Comparator.comparingLong(VisitPattern::subjects).reversed())
                .toList();
        requireMemory(summed.stream()
                .mapToLong(pattern -> (long) pattern.rowsWithRegressors() * pattern.variables.length)
                .sum());
        Regression.Description description = new Regression.Description(
                survey.observations.variables(),
                groupNames(),
                profiles.profiles(),
                survey.warnings,
                survey.observations.attributes());
        Regression regression = new Regression(variables, features.design, summed, request, description);
        requireEstimableMean(regression);
        return regression;
    }

    private void add(Observation subject, int group, int[] used) {
        double[] own = features.of(subject, used);
        profiles.add(subject, group, used, own);
        double[] row = new double[own.length + used.length];
        for (int f = 0; f < own.length; f++) {
            row[f] = Double.isNaN(own[f]) ? 0 : own[f];
        }
        BitSet observed = new BitSet();
        for (int i = 0; i < used.length; i++) {
            row[own.length + i] = subject.value(used[i]);
            observed.set(group * size + used[i]);
        }
        patterns.computeIfAbsent(observed, key -> newPattern(row.length)).add(row);
    }

    private PatternSums newPattern(int width) {
        requireMemory((long) patterns.size() * size);
        return new PatternSums(width);
    }

    /** Refuses data for which X would have this many rows, even after the subjects of each pattern are summed up. */
    private void requireMemory(long rows) {
        long bytes = rows * (features.design.coefficients.size() + size) * BYTES_PER_REGRESSOR;
        if (bytes > Runtime.getRuntime().maxMemory()) {
            if (size > Sample.MAX_VARIABLES) {
                throw new InvalidInputException("The memory is too small for draws of " + size + " rows, which need "
                        + (bytes >> 20) + " MB or more. Give Java a larger heap.");
            }
            throw new InvalidInputException("The memory is too small for " + patterns.size() + " patterns of missing"
                    + " values with " + features.design.coefficients.size() + " coefficients of the mean. Use fewer"
                    + " variables or a smaller mean, or give Java a larger heap.");
        }
    }

    private static void requireEstimableMean(Regression regression) {
        List<String> names = regression.coefficients();
        if (regression.observations() <= names.size()) {
            throw new InvalidInputException("The mean has " + names.size() + " coefficients, so "
                    + regression.observations() + " values leave nothing for the covariance."
                    + (regression.subjects() == 1 && regression.request().mean().isEmpty() ? Transposed.ONE_ROW : ""));
        }
        List<String> dependent = new ArrayList<>(names);
        Arrays.stream(regression.leastSquares().independentColumns(names.size()))
                .forEach(j -> dependent.remove(names.get(j)));
        if (!dependent.isEmpty()) {
            throw new InvalidInputException("The mean cannot be estimated: among the values in use, "
                    + (dependent.size() == 1 ? "its column " : "each of its columns ")
                    + Names.listed(
                            dependent.stream().map(name -> "'" + name + "'").toList())
                    + " is zero or a combination of earlier columns. Leave a term out, or merge levels.");
        }
    }
}
