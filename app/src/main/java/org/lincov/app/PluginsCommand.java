package org.lincov.app;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lincov.formats.Text;
import org.lincov.host.Lincov;
import org.lincov.host.PluginInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

@Command(
        description = "List the model families, solvers, trackers and estimators.",
        footer = {"%nExample:", "  lincov plugins"})
final class PluginsCommand extends Subcommand {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    PluginsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(Lincov lincov) {
        terminal.result(json ? json(lincov) : text(lincov), List.of());
    }

    private static String kind(PluginInfo plugin) {
        return plugin.kind().name().toLowerCase(Locale.ROOT);
    }

    private static String text(Lincov lincov) {
        List<String> lines = new ArrayList<>();
        for (PluginInfo plugin : lincov.plugins()) {
            lines.add(String.format(Locale.ROOT, "%-9s %-18s %s", kind(plugin), plugin.id(), plugin.description()));
            plugin.syntax().ifPresent(syntax -> lines.add(" ".repeat(29) + "spec: " + syntax));
            lines.add(" ".repeat(29) + "from: " + plugin.origin());
        }
        return lines.stream().map(line -> Text.printable(line) + "\n").collect(Collectors.joining());
    }

    private static String json(Lincov lincov) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
            out.writeStartObject().writeArrayPropertyStart("plugins");
            for (PluginInfo plugin : lincov.plugins()) {
                out.writeStartObject()
                        .writeStringProperty("kind", kind(plugin))
                        .writeStringProperty("id", plugin.id())
                        .writeStringProperty("description", plugin.description())
                        .writeStringProperty("origin", plugin.origin())
                        .writeName("syntax");
                plugin.syntax().ifPresentOrElse(out::writeString, out::writeNull);
                out.writeEndObject();
            }
            out.writeEndArray().writeArrayPropertyStart("warnings");
            lincov.pluginProblems().forEach(out::writeString);
            out.writeEndArray().writeEndObject();
        }
        return text + "\n";
    }
}
