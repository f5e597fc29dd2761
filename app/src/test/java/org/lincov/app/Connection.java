package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The client's end of the command serve, which runs in process. */
final class Connection implements AutoCloseable {
    private static final JsonMapper MAPPER = new JsonMapper();

    final JsonNode greeting;
    final CompletableFuture<Integer> status;
    private final OutputStream requests;
    private final BufferedReader replies;

    Connection() throws IOException {
        Pipe in = Pipe.open();
        Pipe out = Pipe.open();
        Terminal terminal = new Terminal(
                Channels.newInputStream(in.source()),
                new PrintWriter(Channels.newWriter(out.sink(), StandardCharsets.UTF_8)),
                new PrintWriter(Writer.nullWriter()),
                false);
        status = CompletableFuture.supplyAsync(
                () -> LincovCommand.run(terminal, "serve"), work -> new Thread(work).start());
        requests = Channels.newOutputStream(in.sink());
        replies = new BufferedReader(Channels.newReader(out.source(), StandardCharsets.UTF_8));
        greeting = receive();
    }

    /** Sends a line in which ' stands for ". */
    void send(String line) {
        write(line.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    void write(byte[] line) {
        try {
            requests.write(line);
            requests.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode receive() {
        try {
            return MAPPER.readTree(replies.readLine());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the reply to a command whose arguments stand between bars. */
    JsonNode ask(String arguments, Map<String, ?> inputs) {
        List<String> words = List.of((arguments + "|--no-cache").split("\\|"));
        write(MAPPER.writeValueAsBytes(Map.of("id", 7, "arguments", words, "inputs", inputs)));
        return receive();
    }

    /** The same, for a command that must succeed. */
    JsonNode result(String arguments, Map<String, ?> inputs) {
        JsonNode reply = ask(arguments, inputs);
        assertThat(reply.get("status").asInt()).as(reply.toString()).isZero();
        return reply.get("result");
    }

    /** The same, for a command that must be refused. */
    String error(String arguments, Map<String, ?> inputs) {
        JsonNode reply = ask(arguments, inputs);
        assertThat(reply.get("status").asInt()).as(reply.toString()).isEqualTo(2);
        return reply.get("error").asString();
    }

    @Override
    public void close() throws IOException {
        requests.close();
    }
}
