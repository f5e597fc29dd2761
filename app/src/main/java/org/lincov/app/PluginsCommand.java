package org.lincov.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lincov.formats.internal.EnumNames;
import org.lincov.formats.internal.JsonObject;
import org.lincov.formats.internal.SettingPhrases;
import org.lincov.formats.internal.TextPage;
import org.lincov.host.Lincov;
import org.lincov.host.PluginInfo;
import org.lincov.pipelines.Study;
import org.lincov.pipelines.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "List the model families, solvers, trackers, estimators and tasks.",
        footer = {"%nExample:", "  lincov plugins"})
final class PluginsCommand extends Subcommand {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    private record Row(String kind, String id, String description, Optional<String> syntax, String origin) {
        JsonObject fields() {
            return new JsonObject()
                    .put("kind", kind)
                    .put("id", id)
                    .put("description", description)
                    .put("origin", origin)
                    .put("syntax", syntax);
        }
    }

    @Override
    void run(Lincov lincov, Terminal terminal) {
        List<Row> rows = new ArrayList<>();
        for (PluginInfo info : lincov.plugins()) {
            rows.add(new Row(EnumNames.of(info.kind()), info.id(), info.description(), info.syntax(), info.origin()));
        }
        List<String> taskProblems = new ArrayList<>();
        for (Task task : Study.tasks(lincov, taskProblems::add)) {
            String origin = task.getClass().getName();
            rows.add(new Row("task", task.id(), task.description(), Optional.empty(), origin));
        }
        List<String> warnings = Stream.concat(lincov.pluginProblems().stream(), taskProblems.stream())
                .map(SettingPhrases::asFlags)
                .toList();
        JsonObject fields =
                new JsonObject().objects("plugins", rows, Row::fields).put("warnings", warnings);
        terminal.result(json, fields::toString, () -> text(rows), taskProblems);
    }

    private static String text(List<Row> rows) {
        TextPage page = new TextPage();
        for (Row row : rows) {
            page.hanging(String.format(Locale.ROOT, "%-9s %-18s ", row.kind, row.id), row.description);
            row.syntax.ifPresent(syntax -> page.hanging(" ".repeat(29) + "spec: ", syntax));
            page.hanging(" ".repeat(29) + "from: ", row.origin);
        }
        return page.toString();
    }
}
