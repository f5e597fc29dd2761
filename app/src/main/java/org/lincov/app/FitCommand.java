package org.lincov.app;

import java.util.ArrayList;
import java.util.List;
import org.lincov.api.InvalidInputException;
import org.lincov.api.fit.Fit;
import org.lincov.api.model.LinearModel;
import org.lincov.host.Lincov;
import org.lincov.host.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Fit a model, and say whether the estimate is the global maximum.",
        footer = {
            "%nExamples:",
            "  lincov fit --model toeplitz --data examples/data/dental.csv",
            "  lincov fit --model unstructured --data examples/data/trial.csv --reml \\",
            "    --long patient,visit,score --mean 'baseline + visit + visit:arm'"
        })
final class FitCommand extends Subcommand {
    @Option(names = "--model", required = true, paramLabel = "SPEC", description = MODEL_HELP)
    private List<String> specs = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "ID",
            description = "mle: maximum likelihood (the default); dual: a quick approximation to it; or a plugin's.")
    private String estimator = Options.defaults().estimator();

    @Option(
            names = "--certify",
            description = "Prove the maximum again with bounds on rounding errors, where the moment proof applies.")
    private boolean certify;

    @Mixin
    private FitOptions fitting = new FitOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private RunOptions run = new RunOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    void run(Lincov lincov, Terminal terminal) {
        report.check();
        withSample(run.work.read(terminal, () -> input.read(terminal)), terminal, sample -> {
            List<LinearModel> models = lincov.models(specs, sample);
            if (models.size() > 1) {
                throw new InvalidInputException("Give --model once, or with --group as LEVEL=SPEC once for each level."
                        + " The command compare takes several models.");
            }
            Fit fit = lincov.fit(
                    models.get(0),
                    sample,
                    fitting.applyTo(run.options(terminal, lincov))
                            .withEstimator(estimator)
                            .withCertify(certify));
            terminal.result(run.work.json, () -> JSON.of(fit), () -> TEXT.of(fit), fit.warnings());
            terminal.offerPage(() -> ReportOption.page(fit));
            report.write(fit);
        });
    }
}
