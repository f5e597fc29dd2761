package org.lincov.api.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lincov.api.InvalidInputException;

/**
 * Lets a parser read a user's input more than once, and names the input in every error. A pipe or a stream is copied to
 * a temporary file, which is deleted when the parser returns.
 */
public final class RereadableFile {
    /** Reads a regular file, as often as it likes. */
    public interface Parser<T> {
        T parse(Path file) throws IOException;
    }

    private RereadableFile() {}

    public static <T> T read(Path file, Parser<T> parser) {
        try {
            if (Files.isRegularFile(file)) {
                return parse(file, file.toString(), parser);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return parseCopy(in, file.toString(), parser);
            }
        } catch (IOException e) {
            throw TextFile.failure("read", file, e);
        }
    }

    public static <T> T read(InputStream in, Parser<T> parser) {
        return read(in, "The input", parser);
    }

    /** Reads a stream whose errors start with this name. */
    public static <T> T read(InputStream in, String name, Parser<T> parser) {
        try {
            return parseCopy(in, name, parser);
        } catch (IOException e) {
            throw new InvalidInputException("Cannot read the input: " + e.getMessage() + ".", e);
        }
    }

    private static <T> T parseCopy(InputStream in, String name, Parser<T> parser) throws IOException {
        try (TemporaryFile copy = new TemporaryFile()) {
            try (OutputStream out = copy.open()) {
                in.transferTo(out);
            }
            return parse(copy.path(), name, parser);
        }
    }

    private static <T> T parse(Path file, String name, Parser<T> parser) throws IOException {
        try {
            return parser.parse(file);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(name + ": " + e.getMessage(), e);
        }
    }
}
