package org.lincov.api.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that can be read more than once: the user's own, or a private copy of a stream that is deleted on closing. */
public final class Spool implements Closeable {
    private final Path file;
    private final boolean temporary;

    private Spool(Path file, boolean temporary) {
        this.file = file;
        this.temporary = temporary;
    }

    /** Copies pipes and devices, and leaves regular files where they are. */
    public static Spool of(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return new Spool(file, false);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(in);
        }
    }

    public static Spool of(InputStream in) throws IOException {
        Spool spool = new Spool(Files.createTempFile("lincov", ".input"), true);
        try (OutputStream out = Files.newOutputStream(spool.file)) {
            in.transferTo(out);
        } catch (IOException e) {
            spool.close();
            throw e;
        }
        return spool;
    }

    public Path file() {
        return file;
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(file);
        }
    }
}
