package org.lincov.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Starts the command line as a process. */
public final class Main {
    /** How long an interrupted command may take to save and print what it has. */
    private static final int GRACE_SECONDS = 20;

    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                System.in,
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Boolean.getBoolean("lincov.terminal"));
        // What a plugin prints must not end up among the results, or among the replies of the command serve.
        System.setOut(System.err);
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(terminal, finished)));
        int status;
        try {
            status = LincovCommand.run(terminal, arguments);
        } finally {
            finished.countDown();
        }
        System.exit(status);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    /** Asks the command to stop, and waits for it if it will notice. */
    private static void interrupt(Terminal terminal, CountDownLatch finished) {
        try {
            if (terminal.interrupt()) {
                finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
