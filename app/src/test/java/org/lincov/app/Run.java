package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line, in process. */
record Run(int status, String out, String err) {
    /** Returns the error stream with each warning on one line, wherever it was broken. */
    @Override
    public String err() {
        return err.replaceAll("\\R {9}(?=\\S)", " ");
    }

    String printedErr() {
        return err;
    }

    static Run withInput(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                false);
        return new Run(LincovCommand.run(terminal, arguments), out.toString(), err.toString());
    }

    /** Splits at spaces outside single quotes; DATA stands for the folder of the example data. */
    static Run of(String line) {
        return on("", line);
    }

    /** The same, with this standard input. */
    static Run on(String input, String line) {
        return withInput(
                input,
                Pattern.compile("'([^']*)'|[^ ]+")
                        .matcher(line.replace("DATA", "../examples/data"))
                        .results()
                        .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                        .toArray(String[]::new));
    }

    static JsonNode json(String line) {
        Run run = of(line + " --json --no-cache");
        assertThat(run.status).as(run.err).isZero();
        return run.json();
    }

    JsonNode json() {
        return new JsonMapper().readTree(out);
    }

    static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
