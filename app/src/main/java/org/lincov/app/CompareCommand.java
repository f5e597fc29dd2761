package org.lincov.app;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lincov.api.Sample;
import org.lincov.api.fit.Comparison;
import org.lincov.api.model.LinearModel;
import org.lincov.host.Lincov;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Rank models by AIC, with likelihood ratio tests of those that are nested.",
        footer = {
            "%nExample:",
            "  lincov compare --model toeplitz --model compound-symmetry --data examples/data/dental.csv"
        })
final class CompareCommand extends Subcommand {
    @Option(
            names = "--model",
            required = true,
            paramLabel = "SPEC",
            description = "A model. Give two or more, or one with two or more of --mean.")
    private List<String> specs = new ArrayList<>();

    @Mixin
    private FitOptions fitting = new FitOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private RunOptions run = new RunOptions();

    @Override
    void run(Lincov lincov, Terminal terminal) {
        List<Sample> samples = run.work.read(terminal, () -> input.readEachMean(terminal));
        withSample(samples.get(0), terminal, sample -> {
            List<LinearModel> models = lincov.models(specs, sample);
            Comparison comparison = lincov.compareMeans(
                    models.size() == 1 ? Collections.nCopies(samples.size(), models.get(0)) : models,
                    samples.size() == 1 ? Collections.nCopies(models.size(), sample) : samples,
                    fitting.applyTo(run.options(terminal, lincov)));
            terminal.result(run.work.json, () -> JSON.of(comparison), () -> TEXT.of(comparison), comparison.warnings());
        });
    }
}
