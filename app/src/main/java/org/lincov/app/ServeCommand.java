package org.lincov.app;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lincov.api.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(
        description = "Run commands for a client, such as the packages for R and Python. See docs/protocol.md.",
        footer = {"%nExample:", "  lincov serve"})
final class ServeCommand implements Runnable {
    @ParentCommand
    private @Nullable LincovCommand root;

    @Override
    public void run() {
        Terminal terminal = Objects.requireNonNull(root).terminal();
        if (terminal instanceof RequestTerminal) {
            throw new InvalidInputException("A request cannot start another server.");
        }
        new Server(terminal).serve();
    }
}
