package org.lincov.app;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lincov.formats.internal.SettingPhrases;
import org.lincov.host.Lincov;

/** The surroundings of a command that runs for a {@link Request}. It collects what the command puts out. */
final class RequestTerminal extends Terminal {
    private final Request request;
    private final Function<List<Path>, LoadedPlugins> loader;
    private final BooleanSupplier cancelled;
    private final StringWriter text;
    private final StringWriter errors;
    private final List<String> warnings = new ArrayList<>();
    private Optional<String> json = Optional.empty();
    private Optional<String> html = Optional.empty();

    private RequestTerminal(
            Request request,
            Function<List<Path>, LoadedPlugins> loader,
            BooleanSupplier cancelled,
            StringWriter text,
            StringWriter errors) {
        super(InputStream.nullInputStream(), writer(text, cancelled), new PrintWriter(errors), false);
        this.request = request;
        this.loader = loader;
        this.cancelled = cancelled;
        this.text = text;
        this.errors = errors;
    }

    static RequestTerminal of(Request request, Function<List<Path>, LoadedPlugins> loader, BooleanSupplier cancelled) {
        return new RequestTerminal(request, loader, cancelled, new StringWriter(), new StringWriter());
    }

    /** Commands that print without end, such as simulate, stop when their output fails. */
    private static PrintWriter writer(StringWriter text, BooleanSupplier cancelled) {
        return new PrintWriter(text) {
            @Override
            public boolean checkError() {
                return cancelled.getAsBoolean();
            }
        };
    }

    @Override
    LoadedPlugins plugins(List<Path> folders) {
        LoadedPlugins loaded = loader.apply(folders);
        Lincov lincov = loaded.lincov();
        return new LoadedPlugins(
                lincov.withFiles(this::path).withFileWrapper(files -> new InlineFiles(request.inputs(), lincov, files)),
                loaded.problems());
    }

    @Override
    Path path(String name) {
        return request.directory().resolve(name);
    }

    @Override
    Optional<InlineInput> inline(Path file) {
        Path name = file.getFileName();
        return name != null && file.equals(path(name.toString()))
                ? Optional.ofNullable(request.inputs().get(name.toString()))
                : Optional.empty();
    }

    @Override
    boolean isInterrupted() {
        return cancelled.getAsBoolean();
    }

    @Override
    void result(boolean wantsJson, Supplier<String> asJson, Supplier<String> asText, List<String> remarks) {
        json = Optional.of(asJson.get());
        result(asText.get(), remarks);
    }

    @Override
    void offerPage(Supplier<String> page) {
        html = request.html() ? Optional.of(page.get()) : Optional.empty();
    }

    @Override
    void warn(String warning) {
        warnings.add(SettingPhrases.asFlags(warning));
    }

    Reply reply(int status) {
        Optional<String> error =
                Optional.of(errors.toString().replaceFirst("^Error: ", "").strip());
        return new Reply(status, json, text.toString(), html, warnings, error.filter(any -> status != 0));
    }
}
