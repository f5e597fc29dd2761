package org.lincov.app;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.lincov.api.InvalidInputException;
import org.lincov.formats.internal.SettingPhrases;
import org.lincov.formats.internal.TextPage;

/**
 * The streams, files and plugins of one run. Results go to the output; warnings, errors and progress to the
 * error stream.
 */
sealed class Terminal permits RequestTerminal {
    private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final String CLEAR_LINE = "\r\033[K";

    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;
    private final boolean interactive;
    private final long start = System.nanoTime();
    private long lastProgress = start;
    private boolean progressShown;
    private volatile boolean listening;
    private volatile boolean interrupted;

    Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    LoadedPlugins plugins(List<Path> folders) {
        return LoadedPlugins.from(folders);
    }

    /** Returns the file that a name in the arguments means. */
    Path path(String name) {
        return Path.of(name);
    }

    /** Returns what stands in for the file of a {@link #path}, if anything does. */
    Optional<InlineInput> inline(Path file) {
        return Optional.empty();
    }

    /** Asks the command to stop. Returns whether it has begun to poll {@link #isInterrupted}, and so will notice. */
    boolean interrupt() {
        interrupted = true;
        return listening;
    }

    boolean isInterrupted() {
        listening = true;
        return interrupted;
    }

    /** Returns the time since the command began. */
    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    synchronized void progress(String status) {
        long now = System.nanoTime();
        if (interactive && now - lastProgress > PROGRESS_NANOS) {
            err.print(CLEAR_LINE + TimeUnit.NANOSECONDS.toSeconds(now - start) + " s: " + TextPage.printable(status));
            err.flush();
            lastProgress = now;
            progressShown = true;
        }
    }

    /** Puts out a result that has two forms. */
    void result(boolean wantsJson, Supplier<String> asJson, Supplier<String> asText, List<String> warnings) {
        result((wantsJson ? asJson : asText).get(), warnings);
    }

    /** Offers the result as HTML, for which a terminal has no use. */
    void offerPage(Supplier<String> page) {}

    void result(String text, List<String> warnings) {
        clearProgress();
        out.print(text);
        if (out.checkError()) {
            throw new InvalidInputException("The result could not be written to standard output.");
        }
        warnings.forEach(this::warn);
    }

    void warn(String warning) {
        wrapped("Warning: ", SettingPhrases.asFlags(warning));
    }

    /** A script can read warnings from the JSON, but an error only from here. So in a file or pipe it is one line. */
    void error(String cause) {
        if (interactive) {
            wrapped("Error: ", cause);
        } else {
            message("Error: " + cause);
        }
    }

    private void wrapped(String label, String text) {
        new TextPage().hanging(label, text).toString().lines().forEach(this::message);
    }

    void message(String line) {
        clearProgress();
        err.println(TextPage.printable(line));
        err.flush();
    }

    /** The messages in a trace may hold users' text. */
    void stackTrace(String trace) {
        trace.replace("\t", "    ").lines().forEach(this::message);
    }

    private synchronized void clearProgress() {
        if (progressShown) {
            err.print(CLEAR_LINE);
            err.flush();
            progressShown = false;
        }
    }
}
