package org.lincov.app;

import java.util.stream.Stream;
import org.lincov.api.Likelihood;
import org.lincov.api.model.LinearModel;
import org.lincov.formats.Equations;
import org.lincov.host.Lincov;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write the equations of the critical points for another solver. The data is random by default.",
        footer = {"%nExample:", "  lincov equations --model toeplitz:3 --format macaulay2"})
final class EquationsCommand extends Subcommand {
    @Option(names = "--model", required = true, paramLabel = "SPEC", description = MODEL_HELP)
    private String spec = "";

    @Option(
            names = "--format",
            required = true,
            paramLabel = "macaulay2|singular|phc|julia",
            description = "The program to write for.")
    private Equations.Format format = Equations.Format.MACAULAY2;

    @Option(names = "--dual", description = "Write the equations of the dual likelihood.")
    private boolean dual;

    @Option(names = "--seed", paramLabel = "K", description = "The seed of the random data (default 1).")
    private long seed = 1;

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    void run(Lincov lincov, Terminal terminal) {
        Likelihood likelihood = dual ? Likelihood.DUAL : Likelihood.PRIMAL;
        if (!input.isGiven()) {
            LinearModel model = lincov.model(spec);
            terminal.result(Equations.ofRandomData(model, likelihood, seed).write(format), model.warnings());
            return;
        }
        withSample(input.read(terminal), terminal, sample -> {
            LinearModel model = lincov.model(spec, sample.variables());
            terminal.result(
                    Equations.of(model, likelihood, sample).write(format),
                    Stream.concat(sample.warnings().stream(), model.warnings().stream())
                            .toList());
        });
    }
}
