package org.lincov.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.lincov.api.InvalidInputException;
import org.lincov.formats.internal.JsonObject;
import picocli.CommandLine;

/**
 * Speaks the protocol of docs/protocol.md.
 *
 * <p>One thread only reads, so it sees a cancellation or the end of input during any request. Another takes
 * the requests in order and writes their replies. It hands each to a worker, so that it can reply to a cancelled
 * request even if the work is in a step that does not poll for cancellation.
 */
final class Server {
    private static final int PROTOCOL = 1;
    /** How long a cancelled command may take to stop before it is left behind. */
    private static final long GRACE_MILLISECONDS = 500;

    private static final long PARENT_POLL_MILLISECONDS = 500;

    private final Terminal terminal;
    private final Map<List<Path>, LoadedPlugins> plugins = new ConcurrentHashMap<>();
    /** Command lines that are not in use, by their command. Building one takes as long as a small fit. */
    private final Map<String, CommandLine> idle = new ConcurrentHashMap<>();

    private final Queue<OpenRequest> open = new ConcurrentLinkedQueue<>();
    private final ExecutorService inOrder = Executors.newSingleThreadExecutor(Server::daemon);
    private final ExecutorService workers = Executors.newCachedThreadPool(Server::daemon);
    private volatile boolean ended;

    /** A request that has no reply yet. */
    private static final class OpenRequest {
        final OptionalLong id;
        final CompletableFuture<String> reply = new CompletableFuture<>();
        volatile boolean cancelled;

        OpenRequest(OptionalLong id) {
            this.id = id;
        }

        @SuppressWarnings("FutureReturnValueIgnored") // It is the same future.
        void cancel() {
            cancelled = true;
            reply.completeOnTimeout(Reply.cancelled(id), GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    Server(Terminal terminal) {
        this.terminal = terminal;
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "lincov-serve");
        thread.setDaemon(true);
        return thread;
    }

    /** Returns at the end of input, or when the parent process has ended. */
    void serve() {
        Optional<Long> parent = parent();
        plugins(List.of());
        write(new JsonObject()
                .put("protocol", PROTOCOL)
                .put("version", LincovCommand.Version.number())
                .toString());
        Future<?> reading = workers.submit(this::readRequests);
        try {
            // A fork of the parent may hold the pipe open, so the end of input alone does not tell.
            boolean wanted = true;
            while (wanted) {
                wanted = !isDoneSoon(reading) && parent().equals(parent);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stop();
        }
    }

    private static Optional<Long> parent() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }

    private static boolean isDoneSoon(Future<?> reading) throws InterruptedException {
        try {
            reading.get(PARENT_POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            throw new IllegalStateException("The requests could not be read.", e);
        }
    }

    private void readRequests() {
        try {
            MessageLines lines = new MessageLines(terminal.in);
            while (lines.hasNext()) {
                accept(lines);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private LoadedPlugins plugins(List<Path> folders) {
        return plugins.computeIfAbsent(List.copyOf(folders), terminal::plugins);
    }

    private void accept(MessageLines lines) throws IOException {
        try {
            Optional<byte[]> line = lines.next();
            if (line.isPresent()) {
                accept(line.get());
            }
        } catch (InvalidInputException e) {
            inOrder.execute(() -> write(Reply.refusal(OptionalLong.empty(), e)));
        }
    }

    private void accept(byte[] line) {
        RequestParser.Address address = RequestParser.address(line);
        OptionalLong id = OptionalLong.of(address.id());
        if (address.cancels()) {
            open.stream().filter(request -> request.id.equals(id)).forEach(OpenRequest::cancel);
            return;
        }
        OpenRequest request = new OpenRequest(id);
        open.add(request);
        inOrder.execute(() -> {
            workers.execute(() -> answer(request, line));
            String reply = request.reply.join();
            open.remove(request);
            write(reply);
        });
    }

    private void answer(OpenRequest request, byte[] line) {
        String reply;
        try {
            reply = request.cancelled ? "" : run(request, RequestParser.parse(line));
        } catch (InvalidInputException e) {
            reply = Reply.refusal(request.id, e);
        } catch (OutOfMemoryError e) {
            reply = Reply.failure(request.id, LincovCommand.NO_ESTIMATE, LincovCommand.OUT_OF_MEMORY);
        } catch (RuntimeException | Error e) {
            // Without a reply the client would wait for ever.
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            reply = Reply.failure(request.id, LincovCommand.BUG, LincovCommand.BUG_REPORT + "\n" + trace);
        }
        request.reply.complete(request.cancelled ? Reply.cancelled(request.id) : reply);
    }

    private String run(OpenRequest open, Request request) {
        RequestTerminal streams = RequestTerminal.of(request, this::plugins, () -> open.cancelled);
        String command = request.arguments().get(0);
        CommandLine line =
                Objects.requireNonNullElseGet(idle.remove(command), () -> LincovCommand.commandLine(terminal, command));
        int status = LincovCommand.run(line, streams, request.arguments().toArray(String[]::new));
        if (line.getSubcommands().containsKey(command)) {
            idle.put(command, line);
        }
        return streams.reply(status).line(open.id);
    }

    private void write(String line) {
        if (!ended) {
            terminal.out.print(line);
            terminal.out.flush();
        }
    }

    /** Gives the running command a moment to save its checkpoint. */
    private void stop() {
        ended = true;
        open.forEach(OpenRequest::cancel);
        inOrder.shutdown();
        try {
            inOrder.awaitTermination(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
