package org.lincov.app;

import org.lincov.api.fit.CriticalPoints;
import org.lincov.formats.Listing;
import org.lincov.host.Lincov;
import org.lincov.host.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "List all critical points of the likelihood.",
        footer = {"%nExample:", "  lincov critical-points --model toeplitz --cov examples/data/two-maxima.txt"})
final class CriticalPointsCommand extends Subcommand {
    @Option(names = "--model", required = true, paramLabel = "SPEC", description = MODEL_HELP)
    private String spec = "";

    @Option(names = "--dual", description = "Use the dual likelihood.")
    private boolean dual;

    @Option(names = "--all-real", description = "Also list real points that are not positive definite.")
    private boolean allReal;

    @Option(names = "--complex", description = "List all complex points.")
    private boolean complex;

    @Option(names = "--certify", description = "Prove each point's existence and kind in interval arithmetic.")
    private boolean certify;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private RunOptions run = new RunOptions();

    @Override
    void run(Lincov lincov, Terminal terminal) {
        Listing real = allReal ? Listing.REAL : Listing.POSITIVE_DEFINITE;
        Listing listing = complex ? Listing.COMPLEX : real;
        withSample(run.work.read(terminal, () -> input.read(terminal)), terminal, sample -> {
            Options options = run.options(terminal, lincov)
                    .withEstimator(dual ? "dual" : "mle")
                    .withCertify(certify);
            CriticalPoints points = lincov.criticalPoints(lincov.model(spec, sample.variables()), sample, options);
            terminal.result(
                    run.work.json, () -> JSON.of(points, listing), () -> TEXT.of(points, listing), points.warnings());
        });
    }
}
