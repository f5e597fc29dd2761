package org.lincov.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.internal.Contrasts;
import org.lincov.api.internal.Names;
import org.lincov.api.regression.Regression;

/**
 * What a model is fitted to: a positive semidefinite sample covariance matrix S, with the names of its variables and
 * the sample size. Data with a mean model, missing values or groups has a {@link #regression}, and often no S.
 */
public final class Sample {
    /** The most variables that a sample or a model may have, unless they are the rows of a transposed table. */
    public static final int MAX_VARIABLES = 1000;

    /**
     * The most rows that a transposed table may have. Beyond {@link #MAX_VARIABLES} its sample has no matrix S.
     *
     * @since 0.2.0
     */
    public static final int MAX_DRAW_LENGTH = 5000;

    /** An eigenvalue of the correlation matrix may fall this far below zero through rounding. */
    private static final double NEGATIVE_TOLERANCE = 1e-9;
    /** An eigenvalue of the correlation matrix below this counts as zero. */
    private static final double SINGULAR_TOLERANCE = 1e-12;
    /** Variances must be within this factor of 1, so that products of a few of them stay in range. */
    private static final double VARIANCE_RANGE = 1e60;

    private final List<String> variables;
    private final Optional<Matrix> matrix;
    private final Optional<Regression> regression;
    private final Origin origin;
    private final List<String> warnings;

    private record Matrix(SymmetricMatrix covariance, boolean singular) {}

    /** How S was formed from the data. */
    private record Origin(OptionalLong size, OptionalLong divisor, String treatment, boolean rowMeans) {}

    private Sample(
            List<String> variables,
            Optional<Matrix> matrix,
            Optional<Regression> regression,
            Origin origin,
            List<String> warnings) {
        this.variables = variables;
        this.matrix = matrix;
        this.regression = regression;
        this.origin = origin;
        this.warnings = warnings;
    }

    /** Returns the centred covariance, with divisor N, of N rows of observations. */
    public static Sample ofRows(List<String> variables, double[][] rows) {
        SampleAccumulator accumulator = new SampleAccumulator(variables);
        for (double[] row : rows) {
            accumulator.add(row);
        }
        return accumulator.centred();
    }

    /** Returns the sample with this matrix and variables numbered from 1. */
    public static Sample ofCovariance(SymmetricMatrix covariance) {
        return ofCovariance(Names.numbered(covariance.size()), covariance);
    }

    /**
     * Returns the sample with this matrix, used as given, and an unknown size.
     *
     * @throws InvalidInputException if the matrix is not positive semidefinite, or the names do not fit it
     */
    public static Sample ofCovariance(List<String> variables, SymmetricMatrix covariance) {
        List<String> names = checkedVariables(variables);
        if (names.size() != covariance.size()) {
            throw new InvalidInputException(
                    "There are " + names.size() + " names for a matrix with " + covariance.size() + " rows.");
        }
        for (int i = 0; i < names.size(); i++) {
            requireUsableVariance(names, covariance, i);
        }
        int semidefiniteRows = definiteRows(covariance, NEGATIVE_TOLERANCE);
        if (semidefiniteRows < names.size()) {
            throw notSemidefinite(
                    "the rows and columns up to '" + names.get(semidefiniteRows) + "' have a negative eigenvalue");
        }
        boolean singular = definiteRows(covariance, -SINGULAR_TOLERANCE) < names.size();
        Origin origin = new Origin(OptionalLong.empty(), OptionalLong.empty(), "used as given", false);
        return new Sample(names, Optional.of(new Matrix(covariance, singular)), Optional.empty(), origin, List.of());
    }

    /**
     * Returns the sample of a regression, which has a matrix S too if that sums up the data. The
     * sample has no warnings; {@link SampleRequest#sample} gives one that has those of the regression.
     *
     * @since 0.2.0
     */
    public static Sample of(Regression data) {
        List<String> names = data.variablesOfGroup();
        boolean reml = data.request().isReml();
        int rank = data.coefficients().size() / names.size();
        long divisor = data.subjects() - (reml ? rank : 0);
        Optional<Matrix> matrix = Optional.of(data)
                .filter(any -> names.size() <= MAX_VARIABLES)
                .flatMap(Regression::residualProducts)
                .filter(products -> divisor > 0)
                .map(products -> SymmetricMatrix.of(names.size(), (i, j) -> products.get(i, j) / divisor))
                .flatMap(covariance -> ofCovariance(names, covariance).matrix);
        Origin origin = new Origin(
                OptionalLong.of(data.subjects()),
                matrix.isPresent() ? OptionalLong.of(divisor) : OptionalLong.empty(),
                (matrix.isPresent() ? "residuals from a mean of rank " + rank : "not formed") + (reml ? ", REML" : ""),
                false);
        return new Sample(names, matrix, Optional.of(data), origin, List.of());
    }

    static List<String> checkedVariables(List<String> variables) {
        if (variables.size() > MAX_VARIABLES) {
            throw new InvalidInputException(
                    "There are " + variables.size() + " variables; the limit is " + MAX_VARIABLES + ".");
        }
        return Names.distinct(variables, "variable");
    }

    private static void requireUsableVariance(List<String> names, SymmetricMatrix covariance, int i) {
        double variance = covariance.get(i, i);
        String subject = "the variance of '" + names.get(i) + "' is " + variance;
        if (variance < 0) {
            throw notSemidefinite(subject);
        }
        if (variance == 0 && IntStream.range(0, names.size()).anyMatch(j -> covariance.get(i, j) != 0)) {
            throw notSemidefinite(subject + ", but it has a covariance that is not");
        }
        if (variance > VARIANCE_RANGE || (variance > 0 && variance < 1 / VARIANCE_RANGE)) {
            throw new InvalidInputException(
                    "Variances must lie between 1e-60 and 1e60, but " + subject + ". Change its unit.");
        }
    }

    private static InvalidInputException notSemidefinite(String cause) {
        return new InvalidInputException(
                "The matrix is not positive semidefinite, so it is no covariance matrix: " + cause + ".");
    }

    /** Returns how many leading rows of the correlation matrix are positive definite once its diagonal is shifted. */
    private static int definiteRows(SymmetricMatrix covariance, double shift) {
        int n = covariance.size();
        double[] correlation = new double[n * n];
        for (int i = 0; i < n; i++) {
            for (int j = i; j < n; j++) {
                double scale = Math.sqrt(covariance.get(i, i) * covariance.get(j, j));
                correlation[i * n + j] = (scale == 0 ? 0 : covariance.get(i, j) / scale) + (i == j ? shift : 0);
            }
        }
        return Cholesky.ofLeadingBlock(correlation, n, 0).size();
    }

    /** Returns a copy that is known to come from this many observations. */
    public Sample withSize(long observations) {
        if (observations < 1) {
            throw new InvalidInputException("The number of samples must be at least 1, not " + observations + ".");
        }
        return with(new Origin(OptionalLong.of(observations), origin.divisor(), origin.treatment(), origin.rowMeans()));
    }

    /**
     * Returns a copy for a matrix that was computed with divisor N − 1, rescaled to the divisor N of the likelihood.
     *
     * @throws InvalidInputException if N is unknown or 1
     */
    public Sample fromUnbiased() {
        long count = size().orElse(0);
        if (count < 2) {
            throw new InvalidInputException("To change the divisor from N - 1 to N, give a sample size of 2 or more.");
        }
        return derived(variables, (i, j) -> covariance().get(i, j) * (count - 1) / count)
                .withDivisor(count, "rescaled from divisor N - 1");
    }

    /**
     * Returns a copy in which every observation has an unknown mean of its own, as traits measured on species have. A
     * fit then uses only the {@linkplain #contrasts contrasts}.
     */
    public Sample withUnknownRowMeans() {
        return with(new Origin(origin.size(), origin.divisor(), origin.treatment(), true));
    }

    /** Returns the sample of the differences between each later variable and the first. */
    public Sample contrasts() {
        return contrasts(variables.get(0));
    }

    /**
     * Returns the sample of the differences between each other variable and this one.
     *
     * @since 0.2.0
     */
    public Sample contrasts(String reference) {
        int index = Names.indexOf(reference, variables);
        SymmetricMatrix differences = Contrasts.of(covariance(), index);
        return derived(Contrasts.names(variables, index), differences::get)
                .with(new Origin(size(), divisor(), "differences to " + reference, false));
    }

    /**
     * Returns the variable that a fit subtracts from the others: the first, unless it lies so far from them that the
     * differences would lose half of their digits.
     *
     * @since 0.2.0
     */
    public String contrastReference() {
        return variables.get(Contrasts.reference(covariance()));
    }

    /**
     * Returns the sample of some of the variables, in this order. If there is an S, the result holds only its part of
     * that. Otherwise the names are among {@link Regression#variables}.
     *
     * @throws InvalidInputException if a name is unknown
     */
    public Sample select(List<String> names) {
        if (matrix.isEmpty()) {
            return of(regression.orElseThrow().select(names)).withWarnings(warnings);
        }
        int[] indices =
                names.stream().mapToInt(name -> Names.indexOf(name, variables)).toArray();
        return derived(names, (i, j) -> covariance().get(indices[i], indices[j]));
    }

    Sample withDivisor(long count, String treatment) {
        return with(new Origin(origin.size(), OptionalLong.of(count), treatment, origin.rowMeans()));
    }

    private Sample with(Origin newOrigin) {
        return new Sample(variables, matrix, regression, newOrigin, warnings);
    }

    private Sample derived(List<String> names, SymmetricMatrix.Entries entries) {
        Sample checked = ofCovariance(names, SymmetricMatrix.of(names.size(), entries));
        return new Sample(checked.variables, checked.matrix, Optional.empty(), origin, warnings);
    }

    /** Returns a copy with one more remark on how it was read, which results pass on to the user. */
    public Sample withWarning(String warning) {
        return withWarnings(List.of(warning));
    }

    Sample withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Sample(variables, matrix, regression, origin, all);
    }

    /** Returns the names of the variables, in the order of the rows of S. */
    public List<String> variables() {
        return variables;
    }

    /**
     * Returns S.
     *
     * @throws InvalidInputException unless the sample {@link #hasCovariance}
     */
    public SymmetricMatrix covariance() {
        return matrix().covariance;
    }

    private Matrix matrix() {
        requireCovariance("This");
        return matrix.orElseThrow();
    }

    /**
     * Refuses a sample without S, with the cause and the cure.
     *
     * @param subject what needs S, such as "The dual estimate"
     * @throws InvalidInputException unless the sample {@link #hasCovariance}
     * @since 0.2.0
     */
    public void requireCovariance(String subject) {
        if (matrix.isEmpty()) {
            throw new InvalidInputException(subject + " needs complete data that one covariance matrix sums up. Use the"
                    + " setting 'missing: drop', no groups, and the setting 'adjust-for' in place of a formula.");
        }
    }

    /**
     * Tells whether one matrix S holds all that the data says about Σ. It always does without a {@link #regression}.
     *
     * @since 0.2.0
     */
    public boolean hasCovariance() {
        return matrix.isPresent();
    }

    /**
     * Returns the data with its mean model, if it was read with a formula, with groups, or with missing values kept.
     *
     * @since 0.2.0
     */
    public Optional<Regression> regression() {
        return regression;
    }

    /**
     * Returns the attributes of the variables, if these are the rows of a transposed table.
     *
     * @since 0.2.0
     */
    public Optional<Attributes> attributes() {
        return regression.flatMap(Regression::attributes);
    }

    /** Returns the number of observations, if it is known. */
    public OptionalLong size() {
        return origin.size();
    }

    /** Returns what the sums of products were divided by: N, or N − rank for REML. Empty for a matrix used as given. */
    public OptionalLong divisor() {
        return origin.divisor();
    }

    /** Returns a few words on how S was formed, such as "centred". */
    public String treatment() {
        return origin.treatment();
    }

    /** Tells whether every observation has an unknown mean of its own. */
    public boolean hasUnknownRowMeans() {
        return origin.rowMeans();
    }

    /** Tells whether a variance is zero or the correlation matrix has an eigenvalue below 1e-12. */
    public boolean isSingular() {
        return matrix().singular;
    }

    /** Returns the remarks on how the sample was read, such as rows that were dropped. */
    public List<String> warnings() {
        return warnings;
    }
}
