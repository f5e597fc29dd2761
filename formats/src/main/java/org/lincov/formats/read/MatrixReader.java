package org.lincov.formats.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.internal.Contrasts;
import org.lincov.api.internal.Names;
import org.lincov.api.model.NamedMatrix;

/** Reads a covariance matrix, as a sample or as the component of a model. */
public final class MatrixReader {
    /** Mirrored entries this close, relative to their diagonal, differ by the rounding of single precision. */
    private static final double NEGLIGIBLE = 1e-6;

    /** However few digits were printed, rounding does not explain a larger relative difference. */
    private static final double LARGEST_ROUNDING = 0.0101;

    /** The matrix of a component may describe more rows than the data has. */
    private static final int MOST_COMPONENT_ROWS = 2 * Sample.MAX_DRAW_LENGTH;

    private static final Pattern POSITION = Pattern.compile("(V|X|\\[,?)?[0-9]+(,?])?");

    private final InputFile input;
    private final MatrixBlock block;
    private final DecimalMark mark;
    private final List<String> names;
    /** For each row, the column of the same variable. */
    private final int[] columns;

    private MatrixReader(InputFile input, int mostRows) {
        this.input = input;
        block = MatrixBlock.find(input, mostRows);
        DecimalEvidence evidence = new DecimalEvidence();
        Stream.concat(block.lines().stream(), block.summaries().stream())
                .forEach(line -> line.values().stream()
                        .filter(cell -> evidence.isOpenTo(cell) && CellText.isNumber(cell))
                        .forEach(cell -> evidence.note(cell, line.row().line())));
        mark = evidence.decide(input);
        int n = block.lines().size();
        List<String> header = block.header()
                .subList(block.header().size() > n ? 1 : 0, block.header().size());
        List<String> labels =
                block.lines().stream().map(MatrixBlock.Line::label).toList();
        names = Names.distinct(names(header, labels.contains("") ? List.of() : labels, n), "variable");
        boolean reordered =
                block.shape() == MatrixBlock.Shape.WHOLE && Set.copyOf(header).containsAll(names);
        columns = IntStream.range(0, n)
                .map(i -> reordered ? header.indexOf(names.get(i)) : i)
                .toArray();
    }

    /** Returns the matrix as given, for the chosen variables. */
    public static Sample read(InputFile input) {
        return new MatrixReader(input, Sample.MAX_VARIABLES).sample();
    }

    /** Returns a matrix in memory as given, for the chosen variables. Without names they are numbered. */
    public static Sample read(NamedMatrix matrix, List<String> columns) {
        List<String> names = matrix.names().isEmpty() ? Names.numbered(matrix.size()) : matrix.names();
        List<String> chosen = columns.isEmpty() ? names : columns;
        int[] rows =
                chosen.stream().mapToInt(name -> Names.indexOf(name, names)).toArray();
        Sample sample =
                Sample.ofCovariance(chosen, SymmetricMatrix.of(rows.length, (a, b) -> matrix.get(rows[a], rows[b])));
        return Arrays.stream(rows).allMatch(i -> Math.abs(matrix.get(i, i) - 1) <= NEGLIGIBLE)
                ? sample.withWarning("The diagonal is all 1. If these are correlations, give the covariances, since"
                        + " most models depend on the scales.")
                : sample;
    }

    /** Returns the whole matrix, which need not be semidefinite, and may be one of correlations. */
    static NamedMatrix readNamed(InputFile input) {
        MatrixReader reader = new MatrixReader(input, MOST_COMPONENT_ROWS);
        if (!reader.block.hadDiagonal()) {
            throw new InvalidInputException("The diagonal is missing. The matrix of a component needs it.");
        }
        SymmetricMatrix.Entries entries = reader.entries(false);
        return reader.rowNames()
                .map(given -> NamedMatrix.of(given, entries))
                .orElseGet(() -> NamedMatrix.unnamed(reader.names.size(), entries));
    }

    /** R writes V1 or [1,] where a matrix has no names, and X17 above the column of the row 17. */
    private Optional<List<String>> rowNames() {
        List<String> labels =
                block.lines().stream().map(MatrixBlock.Line::label).toList();
        int n = names.size();
        if (IntStream.range(0, n).allMatch(i -> names.get(i).equals("X" + labels.get(i)))) {
            return Optional.of(labels);
        }
        boolean invented = (block.header().isEmpty() && labels.contains(""))
                || labels.get(0).equals("[1,]")
                || IntStream.range(0, n).allMatch(i -> names.get(i).equals("V" + (i + 1)));
        return invented ? Optional.empty() : Optional.of(names);
    }

    private List<String> names(List<String> header, List<String> labels, int n) {
        if (header.isEmpty() || labels.isEmpty()) {
            List<String> given = header.isEmpty() ? labels : header;
            return given.isEmpty() ? Names.numbered(n) : given;
        }
        if (header.equals(labels)
                || (block.shape() == MatrixBlock.Shape.WHOLE
                        && Set.copyOf(header).containsAll(labels))) {
            return labels;
        }
        for (int i = 0; i < n; i++) {
            // Journals head the column of the row "2. Age" with 2.
            String heading = header.contains(labels.get(i))
                    ? labels.get(i)
                    : labels.get(i).replaceFirst("^([0-9]+)[.)] .*", "$1");
            if (!header.get(i).equals(heading) && header.contains(heading)) {
                throw new InvalidInputException("Row " + (i + 1) + " is named '" + labels.get(i) + "', but column "
                        + (i + 1) + " is '" + header.get(i) + "'. Rows and columns must have the same order, and a"
                        + " triangle without its diagonal needs a row for every name.");
            }
        }
        if (labels.stream().allMatch(POSITION.asMatchPredicate())) {
            return header.get(0).startsWith("[") ? Names.numbered(n) : header;
        }
        if (!header.stream().allMatch(POSITION.asMatchPredicate())) {
            input.warn("The names of the columns differ from those of the rows, which are used: " + Names.listed(labels)
                    + ".");
        }
        return labels;
    }

    private Sample sample() {
        SymmetricMatrix.Entries entries = entries(true);
        List<String> chosen = input.options().columns.isEmpty()
                ? names
                : input.options().columns.stream().map(CellText::clean).toList();
        int[] rows =
                chosen.stream().mapToInt(name -> Names.indexOf(name, names)).toArray();
        if (!block.hadDiagonal()) {
            input.warn("The diagonal is not given. It is taken to be 1, as that of correlations.");
        }
        SymmetricMatrix given = SymmetricMatrix.of(rows.length, (a, b) -> entries.at(rows[a], rows[b]));
        try {
            return Sample.ofCovariance(chosen, given);
        } catch (InvalidInputException e) {
            return singular(
                    chosen,
                    given,
                    RoundedMatrix.recover(given, roundingError(rows)).orElseThrow(() -> e));
        }
    }

    private Sample singular(List<String> chosen, SymmetricMatrix given, RoundedMatrix recovered) {
        if (input.options().request.hasContrasts()) {
            // Differences to one variable have the same contrasts, and these need no change if they are definite.
            int reference = Contrasts.reference(given);
            if (Contrasts.of(given, reference).isPositiveDefinite()) {
                return Sample.ofCovariance(
                        chosen, SymmetricMatrix.of(given.size(), (i, j) -> Contrasts.entry(given, i, j, reference)));
            }
        }
        Sample sample = Sample.ofCovariance(chosen, recovered.matrix());
        input.warn(String.format(
                Locale.ROOT,
                "The matrix has a negative eigenvalue that rounding explains. It is read as a singular one of rank %d,"
                        + " which moves no correlation by more than %.1e. If it is not singular, write more digits.",
                recovered.rank(),
                recovered.change()));
        return sample;
    }

    /**
     * Returns how far rounding may have moved an entry, relative to its standard deviations. Programs print a fixed
     * number of decimals or of digits, but may drop zeros at the end, so only the longest entries show that number.
     */
    private double roundingError(int[] rows) {
        double finest = Double.POSITIVE_INFINITY;
        double finestShare = Double.POSITIVE_INFINITY;
        double leastVariance = Double.POSITIVE_INFINITY;
        for (int i : rows) {
            for (int j : rows) {
                String cell = block.cell(i, columns[j]);
                double unit = mark.resolution(cell);
                double size = Math.abs(mark.parse(cell));
                finest = Math.min(finest, unit);
                if (size > 0) {
                    finestShare = Math.min(finestShare, unit / Math.pow(10, Math.floor(Math.log10(size))));
                    leastVariance = i == j ? Math.min(leastVariance, size) : leastVariance;
                }
            }
        }
        return Math.max(finest / leastVariance, finestShare) / 2;
    }

    /** The result holds one triangle of numbers only, so that the text of a large file can be freed. */
    private SymmetricMatrix.Entries entries(boolean scalesExpected) {
        int n = names.size();
        double[][] entries = new double[n][n];
        for (int i = 0; i < n; i++) {
            int row = i;
            Arrays.setAll(
                    entries[i],
                    j -> number(
                            block.cell(row, columns[j]),
                            () -> "The entry for '" + names.get(row) + "' and '" + names.get(j) + "'"));
        }
        requireSymmetric(entries);
        double[] scales = deviations(
                IntStream.range(0, n).allMatch(i -> Math.abs(entries[i][i] - 1) <= NEGLIGIBLE), scalesExpected);
        double[][] lower = new double[n][];
        for (int i = 0; i < n; i++) {
            lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                lower[i][j] = (entries[i][j] + entries[j][i]) / 2;
            }
        }
        return (i, j) -> lower[Math.max(i, j)][Math.min(i, j)] * scales[i] * scales[j];
    }

    private double number(String cell, Supplier<String> subject) {
        double value = mark.parse(cell);
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(subject.get() + " is " + Row.excerpt(cell) + ", not a finite number.");
        }
        return value;
    }

    private void requireSymmetric(double[][] entries) {
        double worst = 0;
        String worstCells = "";
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < i; j++) {
                double gap = Math.abs(entries[i][j] - entries[j][i]);
                double relative = gap / Math.sqrt(Math.abs(entries[i][i] * entries[j][j]));
                if (relative > NEGLIGIBLE && isRounding(i, j, gap, relative)) {
                    input.warn("The matrix is symmetric only up to rounding; mirrored entries are averaged.");
                } else if (relative > NEGLIGIBLE && relative > worst) {
                    worst = relative;
                    worstCells = describe(j, i) + ", but " + describe(i, j);
                }
            }
        }
        if (worst > 0) {
            throw new InvalidInputException(
                    "The matrix is not symmetric: " + worstCells + "." + MatrixBlock.IF_OBSERVATIONS);
        }
    }

    private boolean isRounding(int i, int j, double gap, double relative) {
        double units = mark.resolution(block.cell(i, columns[j])) + mark.resolution(block.cell(j, columns[i]));
        return relative <= LARGEST_ROUNDING && gap <= (1 + NEGLIGIBLE) * units / 2;
    }

    private String describe(int i, int j) {
        return "row '" + names.get(i) + "', column '" + names.get(j) + "' is " + block.cell(i, columns[j]);
    }

    private double[] deviations(boolean unitDiagonal, boolean scalesExpected) {
        List<MatrixBlock.Line> rows = block.summaries().stream()
                .filter(MatrixBlock.Line::holdsDeviations)
                .toList();
        if (rows.isEmpty()) {
            if (unitDiagonal && scalesExpected) {
                input.warn("The diagonal is all 1. If these are correlations, add a row SD, since most"
                        + " models depend on the scales.");
            }
            return DoubleStream.generate(() -> 1).limit(names.size()).toArray();
        }
        if (!unitDiagonal || rows.size() > 1) {
            throw new InvalidInputException(
                    "One row of standard deviations goes with a correlation matrix, whose diagonal is 1. Remove"
                            + " the row or column '" + rows.get(0).label() + "' (line "
                            + rows.get(0).row().line()
                            + "), or put reliabilities on the diagonal in parentheses.");
        }
        double[] deviations = Arrays.stream(columns)
                .mapToDouble(j -> number(rows.get(0).values().get(j), () -> "A standard deviation"))
                .toArray();
        if (Arrays.stream(deviations).anyMatch(deviation -> deviation <= 0)) {
            throw new InvalidInputException(
                    "The standard deviations on " + rows.get(0).row().describe() + " must be positive.");
        }
        return deviations;
    }
}
