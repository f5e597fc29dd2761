package org.lincov.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh, when the distribution is built. */
public final class Completion {
    private Completion() {}

    public static void main(String[] arguments) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
        Path file = Path.of(arguments[0]).toAbsolutePath();
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.writeString(file, AutoComplete.bash("lincov", LincovCommand.commandLine(terminal, "")));
    }
}
