package org.lincov.formats.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.internal.Spool;
import org.lincov.api.internal.TextFile;

/**
 * One file while it is being read.
 *
 * @param grid its cells
 * @param settings what the user has said about it
 * @param warnings what the user should be told
 */
public record Input(Grid grid, Settings settings, Set<String> warnings) {
    /** Reads a file, and names it in every error. */
    public static Sample read(Path file, Settings settings, Function<Input, Sample> reader) {
        try (Spool spool = Spool.of(file)) {
            return read(spool.file(), file.toString(), settings, reader);
        } catch (IOException e) {
            throw TextFile.failure("read", file, e);
        }
    }

    /** Reads a stream. */
    public static Sample read(InputStream in, Settings settings, Function<Input, Sample> reader) {
        try (Spool spool = Spool.of(in)) {
            return read(spool.file(), "The input", settings, reader);
        } catch (IOException e) {
            throw new InvalidInputException("Cannot read the input: " + e.getMessage() + ".", e);
        }
    }

    private static Sample read(Path file, String name, Settings settings, Function<Input, Sample> reader)
            throws IOException {
        try {
            Set<String> warnings = new LinkedHashSet<>();
            Sample sample = reader.apply(new Input(open(file, settings, warnings), settings, warnings));
            for (String warning : warnings) {
                sample = sample.withWarning(warning);
            }
            return sample;
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(name + ": " + e.getMessage(), e);
        }
    }

    private static Grid open(Path file, Settings settings, Set<String> warnings) throws IOException {
        String magic;
        try (InputStream in = Files.newInputStream(file)) {
            magic = HexFormat.of().formatHex(in.readNBytes(4));
        }
        if (magic.equals("504b0304")) {
            try {
                return Workbook.open(file, settings.sheet, warnings);
            } catch (NoClassDefFoundError e) {
                throw new InvalidInputException(
                        "Workbooks need the library fastexcel-reader. Save the sheet as CSV.", e);
            }
        }
        if (magic.equals("d0cf11e0")) {
            throw new InvalidInputException("This is an old or encrypted workbook. Save it as .xlsx or CSV.");
        }
        if (magic.startsWith("1f8b")) {
            throw new InvalidInputException(
                    "This file is compressed. Unpack it, or pipe it in and give - as the file.");
        }
        if (settings.sheet.isPresent()) {
            throw new InvalidInputException("A sheet was named, but this is not a workbook.");
        }
        TextFile text = settings.charset.isPresent() ? TextFile.of(file, settings.charset.get()) : TextFile.of(file);
        if (settings.charset.isEmpty() && text.isGuessed()) {
            warnings.add("The file is not UTF-8, and is read as Windows-1252. If names look wrong, give --encoding.");
        }
        return DelimitedText.open(text, settings);
    }
}
