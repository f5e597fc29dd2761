package org.lincov.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lincov.api.Likelihood;
import org.lincov.api.solve.Degree;
import org.lincov.host.Lincov;
import org.lincov.host.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Count the complex critical points for generic data: the ML degree.",
        footer = {"%nExample:", "  lincov degree --model toeplitz:6 --certify"})
final class DegreeCommand extends Subcommand {
    @Option(names = "--model", required = true, paramLabel = "SPEC", description = MODEL_HELP)
    private String spec = "";

    @Option(names = "--dual", description = "Count for the dual likelihood.")
    private boolean dual;

    @Option(names = "--certify", description = "Prove in interval arithmetic that the solutions are distinct.")
    private boolean certify;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Save the solutions here as a witness, with checkpoints; resume if the file exists.")
    private @Nullable Path saveFile;

    @Mixin
    private RunOptions run = new RunOptions();

    @Override
    void run(Lincov lincov, Terminal terminal) {
        Options options = run.options(terminal, lincov).withCertify(certify);
        Degree degree = lincov.degree(
                lincov.model(spec),
                dual ? Likelihood.DUAL : Likelihood.PRIMAL,
                saveFile == null ? options : options.withSaveFile(saveFile));
        terminal.result(run.work.json, () -> JSON.of(degree), () -> TEXT.of(degree), degree.warnings());
    }
}
