package org.lincov.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.SampleRequest;
import org.lincov.api.internal.RereadableFile;
import org.lincov.api.model.NamedMatrix;
import org.lincov.formats.read.DecimalMark;
import org.lincov.formats.read.InputFile;
import org.lincov.formats.read.MatrixReader;
import org.lincov.formats.read.ReadOptions;
import org.lincov.formats.read.TableReader;
import org.lincov.formats.read.TransposedTable;

/**
 * Reads a {@link Sample} from a table of observations or from a covariance matrix, as text or as an .xlsx workbook. It
 * is immutable.
 *
 * <p>The layout is recognised from the content. What is guessed or left out becomes a warning of the sample, and what
 * cannot be decided raises an {@link InvalidInputException} that names the setting which settles it.
 */
public final class SampleReader {
    private final ReadOptions options;

    private SampleReader(ReadOptions options) {
        this.options = options;
    }

    /** Returns a reader that takes all numeric columns, centres them, and divides by N. */
    public static SampleReader defaults() {
        return new SampleReader(new ReadOptions());
    }

    private SampleReader with(Consumer<ReadOptions> change) {
        ReadOptions copy = options.copy();
        change.accept(copy);
        return new SampleReader(copy);
    }

    /** Returns a copy that takes these variables, in this order; in long format they are times. Empty means all. */
    public SampleReader withColumns(List<String> names) {
        return with(copy -> copy.columns = List.copyOf(names));
    }

    /** Returns a copy for a table with one measurement a row, given the names of its three columns. */
    public SampleReader withLongFormat(String id, String time, String value) {
        return with(copy -> copy.longColumns = List.of(id, time, value));
    }

    /** Returns a copy that takes the mean to be zero, or estimates it. */
    public SampleReader withZeroMean(boolean on) {
        return with(copy -> copy.request = copy.request.withZeroMean(on));
    }

    /** Returns a copy that first regresses out these columns. A column of words is a factor. */
    public SampleReader withCovariates(List<String> names) {
        return with(copy -> copy.covariates = List.copyOf(names));
    }

    /** Returns a copy for the restricted likelihood, or the full one. For one S that is the divisor N − rank, or N. */
    public SampleReader withReml(boolean on) {
        return with(copy -> copy.request = copy.request.withReml(on));
    }

    /** Returns a copy that does or does not give every row an unknown mean of its own. */
    public SampleReader withContrasts(boolean on) {
        return with(copy -> copy.request = copy.request.withContrasts(on));
    }

    /**
     * Returns a copy with these choices for the mean, the groups, missing values and REML. They replace those of {@link
     * #withZeroMean}, {@link #withReml} and {@link #withContrasts} so far.
     *
     * @since 0.2.0
     */
    public SampleReader withRequest(SampleRequest request) {
        return with(copy -> copy.request = request);
    }

    /**
     * Returns a copy for which each row of a table is a variable, such as a species or a time, and each of the
     * {@linkplain #withColumns columns} is one draw. The other columns are the sample's {@link Sample#attributes}, and
     * may be terms of the mean, which is one constant by default.
     *
     * @since 0.2.0
     */
    public SampleReader withTranspose(boolean on) {
        return with(copy -> copy.transposed = on);
    }

    /**
     * Returns a copy that names the rows of a transposed table by this column. By default they are named by the row
     * names or the first text column with distinct values, and else numbered.
     *
     * @since 0.2.0
     */
    public SampleReader withNames(String column) {
        return with(copy -> copy.nameColumn = Optional.of(column));
    }

    /** Returns a copy that knows whether the first row holds names. */
    public SampleReader withHeader(boolean present) {
        return with(copy -> copy.header = Optional.of(present));
    }

    /** Returns a copy that splits lines at this character; a space stands for any run of blanks. */
    public SampleReader withDelimiter(char delimiter) {
        return with(copy -> copy.delimiter = Optional.of(ReadOptions.checkedDelimiter(delimiter)));
    }

    /** Returns a copy that knows the decimal mark: a point or a comma. */
    public SampleReader withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InvalidInputException("The decimal mark is a point or a comma, not '" + mark + "'.");
        }
        return with(copy -> copy.decimalMark = Optional.of(mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA));
    }

    /** Returns a copy that reads text in this encoding. */
    public SampleReader withEncoding(Charset charset) {
        return with(copy -> copy.charset = Optional.of(charset));
    }

    /** Returns a copy that reads the sheet of this name from a workbook. */
    public SampleReader withSheet(String name) {
        return with(copy -> copy.sheet = Optional.of(name));
    }

    /** Reads a table with a row for each observation, in memory that does not grow with the number of rows. */
    public Sample readTable(Path file) {
        return RereadableFile.read(file, this::table);
    }

    /** Reads a table from a stream, by way of a temporary file. The stream is left open. */
    public Sample readTable(InputStream in) {
        return RereadableFile.read(in, this::table);
    }

    /**
     * Reads a table in memory. The settings for the layout of a file are refused.
     *
     * @since 0.2.0
     */
    public Sample readTable(DataFrame table) {
        requireNoLayout();
        return InputFile.read(table.frame, options, tableReader());
    }

    /** Reads a covariance matrix: whole, as a triangle, or as correlations with a row of standard deviations. */
    public Sample readMatrix(Path file) {
        return RereadableFile.read(file, this::matrix);
    }

    /** Reads a covariance matrix from a stream, by way of a temporary file. The stream is left open. */
    public Sample readMatrix(InputStream in) {
        return RereadableFile.read(in, this::matrix);
    }

    /**
     * Reads a covariance matrix in memory. The settings for the layout of a file are refused.
     *
     * @since 0.2.0
     */
    public Sample readMatrix(NamedMatrix matrix) {
        requireNoLayout();
        requireSettingsOfMatrix();
        return withRowMeans(MatrixReader.read(matrix, options.columns));
    }

    private void requireNoLayout() {
        if (Stream.of(options.header, options.delimiter, options.decimalMark, options.charset, options.sheet)
                .anyMatch(Optional::isPresent)) {
            throw new InvalidInputException("The setting 'header', the setting 'delimiter', the setting 'decimal',"
                    + " the setting 'encoding' and the setting 'sheet' describe a file, and this input is none.");
        }
    }

    private Sample table(Path file) throws IOException {
        return InputFile.read(file, options, tableReader());
    }

    private Function<InputFile, Sample> tableReader() {
        if (options.transposed) {
            SampleRequest request = TransposedTable.request(options);
            return input -> request.sample(TransposedTable.read(input));
        }
        if (options.nameColumn.isPresent()) {
            throw new InvalidInputException("The setting 'names' goes with the setting 'transpose'.");
        }
        if (options.request.mean().isPresent() && !options.covariates.isEmpty()) {
            throw new InvalidInputException("Give the setting 'mean' or the setting 'adjust-for', not both.");
        }
        return input -> options.request.sample(TableReader.read(input));
    }

    private Sample matrix(Path file) throws IOException {
        requireSettingsOfMatrix();
        return withRowMeans(InputFile.read(file, options, MatrixReader::read));
    }

    private Sample withRowMeans(Sample sample) {
        return options.request.hasContrasts() ? sample.withUnknownRowMeans() : sample;
    }

    private void requireSettingsOfMatrix() {
        SampleRequest request = options.request;
        if (options.transposed || options.nameColumn.isPresent()) {
            throw new InvalidInputException(
                    "The setting 'transpose' and the setting 'names' need a table, not a covariance matrix.");
        }
        if (request.needsRegression()
                || request.usesKenwardRoger()
                || !request.combinations().isEmpty()) {
            throw new InvalidInputException(
                    "A mean, groups and missing values need the rows of data, not a covariance matrix.");
        }
        if (!options.longColumns.isEmpty()
                || !options.covariates.isEmpty()
                || request.hasZeroMean()
                || request.isReml()) {
            throw new InvalidInputException("The setting 'long', the setting 'adjust-for', the setting 'zero-mean' and"
                    + " the setting 'reml' need the rows of data, not a covariance matrix.");
        }
    }
}
