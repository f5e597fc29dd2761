package org.lincov.formats.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.internal.TextFile;

/**
 * One file while it is being read.
 *
 * @param rows its cells
 * @param options what the user has said about it
 * @param warnings what the user should be told
 */
public record InputFile(RowSource rows, ReadOptions options, Set<String> warnings) {
    private static final String ZIP = "PK\3\4";
    private static final int LONGEST_SIGNATURE = 16;

    /** The formats that are not read, by their first bytes. */
    private static final Map<String, String> REFUSED = Map.ofEntries(
            Map.entry("\320\317\21\340", "an old or encrypted workbook. Save it as .xlsx or CSV"),
            Map.entry("BZh91AY&SY", "compressed with bzip2. Unpack it"),
            Map.entry("\3757zXZ", "compressed with xz. Unpack it"),
            Map.entry("(\265/\375", "compressed with zstd. Unpack it"),
            Map.entry("$FL2", "an SPSS file (.sav). Save it as CSV"),
            Map.entry("$FL3", "an SPSS file (.zsav). Save it as CSV"),
            Map.entry("<stata_dta>", "a Stata file (.dta). Save it as CSV"),
            Map.entry("HEADER RECORD***", "a SAS transport file (.xpt). Save it as CSV"),
            Map.entry("PAR1\25", "a Parquet file. Save it as CSV"),
            Map.entry("X\n\0\0\0", "an R file (.rds). Save it as CSV"),
            Map.entry("RDX3\nX\n", "an R file (.RData). Save it as CSV"),
            Map.entry("\223NUMPY", "a numpy file (.npy). Save it as CSV"));

    /** Opens a regular file for the reader, and adds the warnings to its sample. */
    public static Sample read(Path file, ReadOptions options, Function<InputFile, Sample> reader) throws IOException {
        return open(file, options, input -> input.withWarnings(reader.apply(input)));
    }

    /** Does the same for a table in memory. */
    public static Sample read(Frame frame, ReadOptions options, Function<InputFile, Sample> reader) {
        InputFile input = new InputFile(frame, options, new LinkedHashSet<>());
        return input.withWarnings(reader.apply(input));
    }

    private Sample withWarnings(Sample read) {
        // The sample of a table already has the warnings that were known before its last pass.
        read.warnings().forEach(warnings::remove);
        Sample sample = read;
        for (String warning : warnings) {
            sample = sample.withWarning(warning);
        }
        return sample;
    }

    static <T> T open(Path file, ReadOptions options, Function<InputFile, T> reader) throws IOException {
        String start;
        try (InputStream in = TextFile.bytes(file)) {
            start = new String(in.readNBytes(LONGEST_SIGNATURE), StandardCharsets.ISO_8859_1);
        }
        REFUSED.forEach((signature, what) -> {
            if (start.startsWith(signature)) {
                throw new InvalidInputException("This is " + what + ".");
            }
        });
        return start.startsWith(ZIP)
                ? ofWorkbook(new Workbook(file), options, reader)
                : reader.apply(ofText(file, options));
    }

    private static <T> T ofWorkbook(Workbook book, ReadOptions options, Function<InputFile, T> reader) {
        SheetChoice choice =
                options.sheet.map(name -> SheetChoice.named(book, name)).orElseGet(() -> SheetChoice.likeliest(book));
        Set<String> warnings = new LinkedHashSet<>(choice.remark().stream().toList());
        try {
            return reader.apply(new InputFile(new WorkbookSheet(book, choice.sheet(), warnings), options, warnings));
        } catch (InvalidInputException e) {
            throw choice.remark()
                    .map(remark -> new InvalidInputException(e.getMessage() + " " + remark, e))
                    .orElse(e);
        }
    }

    private static InputFile ofText(Path file, ReadOptions options) throws IOException {
        if (options.sheet.isPresent()) {
            throw new InvalidInputException("A sheet was named, but this is not a workbook.");
        }
        Set<String> warnings = new LinkedHashSet<>();
        TextFile text = options.charset.isPresent() ? new TextFile(file, options.charset.get()) : TextFile.of(file);
        if (options.charset.isEmpty() && text.isGuessed()) {
            warnings.add("The file is not UTF-8, and is read as Windows-1252. If names look wrong, give"
                    + " the setting 'encoding'.");
        }
        return new InputFile(DelimitedText.open(text, options), options, warnings);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Tells whether this is a workbook, whose rows end with their last content and so differ in width. */
    boolean isWorkbook() {
        return rows.delimiter().isEmpty();
    }
}
