package org.lincov.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One finished run of another program.
 *
 * @param output all that it printed
 * @param seconds its wall time
 */
record Program(String output, double seconds) {
    /** Holds a copy of the distribution and of the scripts; benchmarks/run removes it. */
    static final Path WORK = Path.of(System.getProperty("benchmarks.work", "."));

    static final Path ROOT = Path.of(System.getProperty("benchmarks.root", "."));

    private static final int LONGEST_MINUTES = 20;

    static Program run(Object... command) {
        try {
            Path output = WORK.resolve("output.txt");
            ProcessBuilder builder = new ProcessBuilder(
                            Arrays.stream(command).map(Object::toString).toList())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());

            long start = System.nanoTime();
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
                process.destroyForcibly();
                throw new IOException(command[0] + " failed: " + Files.readString(output));
            }
            return new Program(Files.readString(output), (System.nanoTime() - start) / 1e9);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Runs a command under bash's {@code time}, for {@link #processorSeconds}. */
    static Program timed(Object... command) {
        Stream<String> shell = Stream.of("bash", "-c", "TIMEFORMAT='user %3U system %3S'; time \"$@\"", "bash");
        return run(Stream.concat(shell, Arrays.stream(command)).toArray());
    }

    /** Counts from the shell, with nothing cached and 512 MB of heap. Options may follow the spec after a space. */
    static Program degree(String job, int threads) {
        String heap = "LINCOV_JAVA_OPTIONS=-Xmx512m " + System.getenv().getOrDefault("LINCOV_JAVA_OPTIONS", "");
        Stream<Object> command =
                Stream.of("env", heap, launcher(), "degree", "--threads", threads, "--no-cache", "--json", "--model");
        return timed(Stream.concat(command, Stream.of(job.split(" (?=--)"))).toArray());
    }

    /** Returns the time of all threads on a processor, which depends less on other load than the wall time does. */
    double processorSeconds() {
        return number("user") + number("system");
    }

    /** The copy's class data archive names other paths, so this is the checkout's own. */
    static Path launcher() {
        return ROOT.resolve("lincov");
    }

    /** Tells whether a command succeeds, and says so if it does not. */
    static boolean isInstalled(String name, Object... command) {
        try {
            run(command);
            return true;
        } catch (UncheckedIOException e) {
            Benchmarks.print("%s is not installed, and is skipped.", name);
            return false;
        }
    }

    /** Returns the number that follows a word in the output. */
    double number(String word) {
        Matcher match =
                Pattern.compile("\\b" + word + "[\": ]+(-?[.]?[0-9][-0-9.eE]*)").matcher(output);
        if (!match.find()) {
            throw new IllegalStateException("There is no " + word + " in: " + output);
        }
        return Double.parseDouble(match.group(1));
    }
}
