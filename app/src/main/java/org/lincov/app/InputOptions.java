package org.lincov.app;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lincov.api.Delimiters;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.SampleRequest;
import org.lincov.formats.SampleReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the sample is and how to read it. */
final class InputOptions {
    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "A table with a row for each observation; - is standard input.")
    private @Nullable Path data;

    @Option(names = "--cov", paramLabel = "FILE", description = "A covariance matrix; - is standard input.")
    private @Nullable Path covariance;

    @Option(names = "--samples", paramLabel = "N", description = "The number of observations behind --cov.")
    private @Nullable Long samples;

    @Option(names = "--unbiased", description = "The --cov matrix has divisor N - 1. By default it is used as given.")
    private boolean unbiased;

    @Option(names = "--columns", paramLabel = "a,b,c", description = "The variables to use, in this order.")
    private String columns = "";

    @Option(
            names = "--long",
            paramLabel = "ID,TIME,VALUE",
            description = "The table is in long format. Names its columns for subject, time and value.")
    private @Nullable String longColumns;

    @Option(
            names = "--adjust-for",
            paramLabel = "a,b",
            description = "Regress these columns (numbers or factors) out first.")
    private String covariates = "";

    @Option(
            names = "--transpose",
            description = "Each row is a variable (a species, an animal, a time), and each of --columns is one draw."
                    + " By default the rows share one mean.")
    private boolean transposed;

    @Option(
            names = "--names",
            paramLabel = "COLUMN",
            description = "With --transpose, the column that names the rows. By default the row names, or the first"
                    + " text column with distinct values.")
    private @Nullable String nameColumn;

    @Mixin
    private MeanOptions mean = new MeanOptions();

    @Option(names = "--header", negatable = true, description = "Whether the first row holds names.")
    private @Nullable Boolean header;

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            description = "What separates cells: a character, tab or space.")
    private @Nullable String delimiter;

    @Option(names = "--decimal", paramLabel = "CHAR", description = "The decimal mark: . or ,")
    private @Nullable Character decimalMark;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text encoding, such as windows-1250.")
    private @Nullable Charset encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an .xlsx workbook.")
    private @Nullable String sheet;

    boolean isGiven() {
        return data != null || covariance != null;
    }

    Sample read(Terminal terminal) {
        if (mean.requests().size() > 1) {
            throw new InvalidInputException("Give --mean once. Only compare takes several.");
        }
        return readEachMean(terminal).get(0);
    }

    /** Returns a sample for each formula of the mean, or one if there is none. */
    List<Sample> readEachMean(Terminal terminal) {
        List<SampleRequest> requests = mean.requests();
        if (requests.size() > 1
                && data != null
                && terminal.inline(data).isEmpty()
                && !Files.isRegularFile(data)
                && (isStandardInput(data) || Files.exists(data))) {
            throw new InvalidInputException(
                    "With several means the table is read once for each, so it must be a file.");
        }
        return requests.stream()
                .map(request -> read(reader().withRequest(request), terminal))
                .toList();
    }

    private Sample read(SampleReader reader, Terminal terminal) {
        if (data != null && covariance == null) {
            if (samples != null || unbiased) {
                throw new InvalidInputException(
                        "--samples and --unbiased go with --cov. For a table, --reml divides by N - 1.");
            }
            return readTable(reader, data, terminal);
        }
        if (data != null || covariance == null) {
            throw new InvalidInputException("Give either --data FILE, with a row for each observation, or --cov FILE.");
        }
        Sample sample = readMatrix(reader, covariance, terminal);
        sample = samples == null ? sample : sample.withSize(samples);
        return unbiased ? sample.fromUnbiased() : sample;
    }

    private static Sample readTable(SampleReader reader, Path file, Terminal terminal) {
        return terminal.inline(file)
                .map(input -> input.asData(reader))
                .orElseGet(() -> isStandardInput(file) ? reader.readTable(terminal.in) : reader.readTable(file));
    }

    private static Sample readMatrix(SampleReader reader, Path file, Terminal terminal) {
        return terminal.inline(file)
                .map(input -> input.asCovariance(reader))
                .orElseGet(() -> isStandardInput(file) ? reader.readMatrix(terminal.in) : reader.readMatrix(file));
    }

    private static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    private SampleReader reader() {
        SampleReader reader =
                SampleReader.defaults().withColumns(NameList.parse(columns)).withCovariates(NameList.parse(covariates));
        if (longColumns != null) {
            List<String> names = NameList.parse(longColumns);
            if (names.size() != 3) {
                throw new InvalidInputException("--long takes the names of three columns: ID,TIME,VALUE.");
            }
            reader = reader.withLongFormat(names.get(0), names.get(1), names.get(2));
        }
        reader = (nameColumn == null ? reader : reader.withNames(nameColumn)).withTranspose(transposed);
        reader = header == null ? reader : reader.withHeader(header);
        reader = delimiter == null ? reader : reader.withDelimiter(Delimiters.parse(delimiter));
        reader = decimalMark == null ? reader : reader.withDecimalMark(decimalMark);
        reader = encoding == null ? reader : reader.withEncoding(encoding);
        return sheet == null ? reader : reader.withSheet(sheet);
    }
}
