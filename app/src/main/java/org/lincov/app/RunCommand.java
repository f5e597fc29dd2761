package org.lincov.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lincov.api.NoEstimateException;
import org.lincov.formats.internal.JsonObject;
import org.lincov.formats.internal.NumberText;
import org.lincov.formats.internal.SettingPhrases;
import org.lincov.formats.internal.TextPage;
import org.lincov.host.Lincov;
import org.lincov.pipelines.Study;
import org.lincov.pipelines.StudyState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Run a study, or resume it. See docs/studies.md.",
        footer = {"%nExample:", "  lincov run examples/pipelines/quickstart.yaml --out quickstart"})
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY.yaml", description = "The study.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results (default: the study's name and -results).")
    private @Nullable Path out;

    @Option(names = "--check", description = "Validate the study and count its units of work, but run none.")
    private boolean check;

    @Option(names = "--runner", paramLabel = "local|spark", description = "Where units run (default local).")
    private String runner = "local";

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Override
    void run(Lincov lincov, Terminal terminal) {
        work.prepareSpark(runner, lincov);
        Study study = Study.of(lincov, file).withRunner(runner);
        study = work.seed == null ? study : study.withSeed(work.seed);
        study = work.solver == null ? study : study.withSolver(work.solver);
        study = work.tracker == null ? study : study.withTracker(work.tracker);
        Path folder = out != null
                ? out
                : terminal.path(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "") + "-results");
        StudyState state = check ? study.check() : study.run(folder, work.context(terminal));
        terminal.result(work.json, () -> json(state, folder), () -> text(state, folder), state.warnings());
        if (state.bugs() > 0) {
            throw new UnitBugs(state.stackTraces());
        }
        if (state.failed() == state.units()) {
            throw new NoEstimateException("Every unit of the study failed.");
        }
        if (!check && !state.isComplete()) {
            throw new NoEstimateException("The study stopped before its end. Run the same command again to resume.");
        }
    }

    private String text(StudyState state, Path folder) {
        if (check) {
            return "The study is valid, and has " + NumberText.count(state.units(), "unit") + " of work.\n";
        }
        String finished = state.finished() + " of " + NumberText.count(state.units(), "unit")
                + (state.resumed() > 0 ? ", " + state.resumed() + " of them in earlier runs" : "") + "; "
                + state.failed() + " failed" + (state.bugs() > 0 ? ", " + state.bugs() + " of them through a bug" : "");
        TextPage page = new TextPage().field("Finished", finished);
        if (state.isComplete()) {
            page.field("Results", folder + ": report.html, summary.csv, results.csv, manifest.json");
        }
        return page.toString();
    }

    private static String json(StudyState state, Path folder) {
        return new JsonObject()
                .put("folder", folder.toString())
                .put("complete", state.isComplete())
                .put("units", state.units())
                .put("finished", state.finished())
                .put("resumed", state.resumed())
                .put("failed", state.failed())
                .put("bugs", state.bugs())
                .put(
                        "warnings",
                        state.warnings().stream().map(SettingPhrases::asFlags).toList())
                .toString();
    }
}
