package org.lincov.api.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lincov.api.Attributes;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observations;
import org.lincov.api.SampleRequest;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.internal.Names;

/**
 * Subjects that are independent draws y ~ N(Xβ, Σ), of which only some variables may be observed. Immutable.
 *
 * <p>Groups are a case of missing values: each group has its own copy of the variables, and a subject has values only
 * of its group's. The subjects are summed up by {@link VisitPattern}, so the size of this object, and the work of a
 * fit, do not grow with their number. The columns of X are independent.
 *
 * @since 0.2.0
 */
public final class Regression {
    private final List<String> variables;
    private final MeanDesign design;
    private final List<VisitPattern> patterns;
    private final SampleRequest request;
    private final Description description;

    /** What reports say about the data. A selection of variables has only their names. */
    record Description(
            List<String> variablesOfGroup,
            List<String> groups,
            List<MeanProfile> profiles,
            List<String> warnings,
            Optional<Attributes> attributes) {}

    Regression(
            List<String> variables,
            MeanDesign design,
            List<VisitPattern> patterns,
            SampleRequest request,
            Description description) {
        this.variables = Names.distinct(variables, "variable");
        this.design = design;
        this.patterns = patterns;
        this.request = request;
        this.description = description;
    }

    /**
     * Reads the observations twice. {@link SampleRequest#sample} calls this where it is needed, and also passes on the
     * warnings.
     *
     * @throws InvalidInputException if the choices conflict, a subject is in two groups, or β cannot be estimated
     */
    public static Regression of(Observations observations, SampleRequest request) {
        requireConsistent(request);
        Regression regression = new RegressionReader(observations, request).read();
        List<String> names = regression.coefficients();
        for (double[] weights : request.combinations()) {
            if (weights.length != names.size()) {
                throw new InvalidInputException("The setting 'combination' has " + weights.length + " weights for the "
                        + names.size() + " coefficients " + Names.listed(names) + ".");
            }
        }
        return regression;
    }

    private static void requireConsistent(SampleRequest request) {
        if (request.usesKenwardRoger() && !request.isReml()) {
            throw new InvalidInputException("Kenward and Roger's tests need the setting 'reml'.");
        }
        if (request.hasZeroMean() && request.mean().isPresent()) {
            throw new InvalidInputException(
                    "Give the setting 'mean' or the setting 'zero-mean'. A formula with 0 has no constant.");
        }
        if (request.hasContrasts()) {
            throw new InvalidInputException(
                    "The setting 'contrasts' needs complete rows, without groups and without a formula for the mean.");
        }
    }

    /** Returns the variables of all groups, one group after the other. */
    public List<String> variables() {
        return variables;
    }

    /** Returns the variables as the data names them, of which each group has a copy. */
    public List<String> variablesOfGroup() {
        return description.variablesOfGroup;
    }

    /** Returns the groups in the order of their levels, or an empty list. */
    public List<String> groups() {
        return description.groups;
    }

    /** Returns the names of the columns of X. */
    public List<String> coefficients() {
        return design.coefficients;
    }

    /** Returns the subjects by what was observed of them. */
    public List<VisitPattern> patterns() {
        return patterns;
    }

    /** Returns what was asked for: the formula, REML, and the kind of tests. */
    public SampleRequest request() {
        return request;
    }

    /** Returns the courses that a report shows. */
    public List<MeanProfile> profiles() {
        return description.profiles;
    }

    /** Returns the remarks on values and subjects that were left out. */
    public List<String> warnings() {
        return description.warnings;
    }

    /** Returns the attributes of the variables, if these are the rows of a table, whose subjects are then draws. */
    public Optional<Attributes> attributes() {
        return description.attributes;
    }

    /** Returns the number of subjects that have a value. */
    public long subjects() {
        return patterns.stream().mapToLong(VisitPattern::subjects).sum();
    }

    /** Returns the number of values in use. */
    public long observations() {
        return patterns.stream()
                .mapToLong(pattern -> pattern.subjects() * pattern.variables.length)
                .sum();
    }

    /** Tells whether every subject has all variables of its group. */
    public boolean isComplete() {
        return observations() == subjects() * variablesOfGroup().size();
    }

    /** Returns a new factor of the matrix that has a row for each value: the columns of X, then y. */
    public LeastSquares leastSquares() {
        int count = coefficients().size();
        LeastSquares sums = new LeastSquares(count + 1);
        for (VisitPattern pattern : patterns) {
            for (int row = 0; row < pattern.rowCount(); row++) {
                double[] values = pattern.values(row);
                double[][] regressors = pattern.regressors(row);
                for (int i = 0; i < values.length; i++) {
                    double[] both = Arrays.copyOf(regressors[i], count + 1);
                    both[count] = values[i];
                    sums.add(both);
                }
            }
        }
        return sums;
    }

    /** Returns q, if the mean gives every variable its own coefficients on the same q columns, and has no others. */
    public OptionalInt commonRegressors() {
        // The mean always lies within that which gives each variable all features, so their dimensions decide.
        int[] features = design.usedFeatures();
        int rank = factorOf(features).independentColumns(features.length).length;
        return rank * variables.size() == coefficients().size() ? OptionalInt.of(rank) : OptionalInt.empty();
    }

    /**
     * Returns the sums of products of the least-squares residuals, if they hold all that the data says about Σ. That is
     * so for complete data of one group with {@link #commonRegressors}.
     */
    public Optional<SymmetricMatrix> residualProducts() {
        if (!groups().isEmpty() || !isComplete() || commonRegressors().isEmpty()) {
            return Optional.empty();
        }
        int[] features = design.usedFeatures();
        int first = features.length;
        LeastSquares factor = factorOf(IntStream.concat(
                        Arrays.stream(features),
                        IntStream.range(design.featureCount, design.featureCount + variables.size()))
                .toArray());
        factor.independentColumns(first);
        List<double[]> residuals = factor.rowsFrom(first);
        for (int column = first; column < first + variables.size(); column++) {
            if (factor.residualNorm(column, first) == 0) {
                for (double[] row : residuals) {
                    row[column] = 0;
                }
            }
        }
        return Optional.of(SymmetricMatrix.of(
                variables.size(),
                (i, j) -> residuals.stream()
                        .mapToDouble(row -> row[first + i] * row[first + j])
                        .sum()));
    }

    private LeastSquares factorOf(int[] columns) {
        LeastSquares factor = new LeastSquares(columns.length);
        patterns.forEach(pattern -> pattern.rows.forEach(row ->
                factor.add(Arrays.stream(columns).mapToDouble(j -> row[j]).toArray())));
        return factor;
    }

    /**
     * Returns the data of some of the {@link #variables} alone, in this order, with those columns of X that are
     * independent there.
     *
     * @throws InvalidInputException if a name is unknown
     */
    public Regression select(List<String> names) {
        return select(
                names.stream().mapToInt(name -> Names.indexOf(name, variables)).toArray(), names);
    }

    /**
     * Returns the data of one group alone, under the names of {@link #variablesOfGroup}.
     *
     * @throws InvalidInputException if there is no such group
     */
    public Regression group(String name) {
        int size = variablesOfGroup().size();
        int first = Names.indexOf(name, groups()) * size;
        return select(IntStream.range(first, first + size).toArray(), variablesOfGroup());
    }

    private Regression select(int[] kept, List<String> names) {
        int count = coefficients().size();
        MeanDesign allColumns = design.select(kept, IntStream.range(0, count).toArray());
        Description plain = new Description(List.copyOf(names), List.of(), List.of(), List.of(), Optional.empty());
        List<VisitPattern> merged = PatternSelection.of(patterns, kept, allColumns);
        int[] columns = new Regression(names, allColumns, merged, request, plain)
                .leastSquares()
                .independentColumns(count);
        MeanDesign independent = design.select(kept, columns);
        return new Regression(
                names,
                independent,
                merged.stream().map(pattern -> pattern.withDesign(independent)).toList(),
                request,
                plain);
    }
}
