package org.lincov.api.regression;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observation;
import org.lincov.api.Observations;
import org.lincov.api.Sample;
import org.lincov.api.SampleRequest;
import org.lincov.api.internal.Formula;
import org.lincov.api.internal.Names;

/** What a first pass shows of the values in use: the groups, the levels of factors, and what each covariate follows. */
final class DataSurvey {

    /** Sums of squares of larger numbers could overflow. */
    private static final double LARGEST = 1e100;

    /** A value of a factor, as the observations code it and as results name it. */
    record Level(double code, String name) {}

    final Observations observations;
    final List<String> warnings;

    private final boolean keepMissing;
    private final int[] needed;
    private final OptionalInt group;
    private final List<String> columns;
    private final Map<Integer, Set<Double>> factorCodes = new HashMap<>();
    /** By group, then variable, then covariate: the first value that was seen. A variable never seen has none. */
    private final Map<Double, double[][]> firstValues = new HashMap<>();

    private final BitSet differsBetweenSubjects = new BitSet();
    private final BitSet differsWithinSubject = new BitSet();

    DataSurvey(Observations observations, Formula formula, SampleRequest request) {
        this.observations = observations;
        keepMissing = request.keepsMissing();
        columns = Stream.concat(
                        observations.covariates().stream().map(Observations.Covariate::name),
                        Stream.of(Formula.VARIABLE))
                .toList();
        group = request.group().stream()
                .mapToInt(name -> Names.indexOf(name, columns.subList(0, columns.size() - 1)))
                .findAny();
        needed = formula.variables().stream()
                .mapToInt(variable -> indexOf(variable.column()))
                .filter(covariate -> !isVariableName(covariate))
                .distinct()
                .toArray();
        formula.variables().stream()
                .filter(this::isFactor)
                .forEach(variable -> factorCodes.put(indexOf(variable.column()), new HashSet<>()));
        SubjectFilter filter = newFilter();
        observations.forEach(subject -> add(subject, filter));
        warnings = filter.warnings();
        if (firstValues.isEmpty()) {
            throw new InvalidInputException(("There are no values to use. " + String.join(" ", warnings)).strip());
        }
    }

    SubjectFilter newFilter() {
        return new SubjectFilter(observations, keepMissing, needed, group);
    }

    private void add(Observation subject, SubjectFilter filter) {
        int[] used = filter.usedVariables(subject);
        if (used.length == 0) {
            return;
        }
        double[][] first = firstValues.computeIfAbsent(filter.group(subject), code -> newGroup());
        for (int variable : used) {
            requireInRange(subject.value(variable), observations.variables().get(variable));
            if (first[variable].length == 0) {
                first[variable] = IntStream.range(0, columns.size())
                        .mapToDouble(c -> isVariableName(c) ? variable : subject.covariate(c, variable))
                        .toArray();
                noteLevel(columns.size() - 1, variable);
            }
            for (int covariate : needed) {
                double value = subject.covariate(covariate, variable);
                requireInRange(value, columns.get(covariate));
                boolean changed = value != subject.covariate(covariate, used[0]);
                if (changed) {
                    differsWithinSubject.set(covariate);
                }
                if (changed || variable == used[0]) {
                    noteLevel(covariate, value);
                }
                if (value != first[variable][covariate]) {
                    differsBetweenSubjects.set(covariate);
                }
            }
        }
    }

    private double[][] newGroup() {
        int size = observations.variables().size();
        int limit = observations.attributes().isPresent() ? Sample.MAX_DRAW_LENGTH : Sample.MAX_VARIABLES;
        if ((firstValues.size() + 1) * size > limit) {
            throw new InvalidInputException("There are too many groups or variables: the limit is " + limit
                    + " variables in all groups together.");
        }
        return new double[size][0];
    }

    private void noteLevel(int covariate, double code) {
        Set<Double> codes = factorCodes.get(covariate);
        // Adding 0 turns −0 into 0.
        if (codes != null && codes.add(code + 0.0)) {
            Formula.requireWithinLimit(codes.size());
        }
    }

    private static void requireInRange(double value, String column) {
        if (Math.abs(value) > LARGEST) {
            throw new InvalidInputException("'" + column + "' has the value " + value + "; the limit is 1e100.");
        }
    }

    int indexOf(String column) {
        return Names.indexOf(Names.asSpelledIn(columns, column), columns);
    }

    private boolean isVariableName(int covariate) {
        return covariate == columns.size() - 1;
    }

    boolean isFactor(Formula.Variable variable) {
        return variable.asFactor() || !texts(indexOf(variable.column())).isEmpty();
    }

    private List<String> texts(int covariate) {
        return isVariableName(covariate)
                ? observations.variables()
                : observations.covariates().get(covariate).levels();
    }

    /** Returns the levels that occur, sorted. */
    List<Level> levels(int covariate) {
        return sorted(covariate, Objects.requireNonNull(factorCodes.get(covariate)));
    }

    /** Returns the groups, sorted; without groups, one whose name is empty. */
    List<Level> groups() {
        return group.isEmpty() ? List.of(new Level(0, "")) : sorted(group.getAsInt(), firstValues.keySet());
    }

    /** Sorts text by its characters, and numbers, the variables and levels in a given order by their codes. */
    private List<Level> sorted(int covariate, Set<Double> codes) {
        List<String> texts = texts(covariate);
        List<Level> levels = codes.stream()
                .map(code -> new Level(
                        code,
                        texts.isEmpty()
                                ? BigDecimal.valueOf(code).stripTrailingZeros().toPlainString()
                                : texts.get(code.intValue())))
                .sorted(
                        texts.isEmpty()
                                        || isVariableName(covariate)
                                        || observations
                                                .covariates()
                                                .get(covariate)
                                                .isInOrder()
                                ? Comparator.comparingDouble(Level::code)
                                : Comparator.comparing(Level::name))
                .toList();
        if (levels.size() < 2) {
            throw new InvalidInputException("'" + columns.get(covariate) + "' has only the level '"
                    + levels.get(0).name() + "' among the values in use. A factor or a grouping needs two.");
        }
        return levels;
    }

    /** Tells whether a covariate depends only on the group and the variable, as the time of a visit does. */
    boolean followsVariable(int covariate) {
        return !differsBetweenSubjects.get(covariate);
    }

    /** Tells whether a covariate is the same at all visits of each subject. */
    boolean followsSubject(int covariate) {
        return !differsWithinSubject.get(covariate);
    }

    boolean isSeen(Level inGroup, int variable) {
        return Objects.requireNonNull(firstValues.get(inGroup.code()))[variable].length > 0;
    }

    /** Returns a covariate that {@link #followsVariable}, at a variable that {@link #isSeen}. */
    double valueAt(Level inGroup, int variable, int covariate) {
        return Objects.requireNonNull(firstValues.get(inGroup.code()))[variable][covariate];
    }
}
