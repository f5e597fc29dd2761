package org.lincov.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lincov.api.InvalidInputException;
import org.lincov.api.NoEstimateException;
import org.lincov.api.Sample;
import org.lincov.formats.internal.JsonWriter;
import org.lincov.formats.internal.SettingPhrases;
import org.lincov.formats.internal.TextWriter;
import org.lincov.host.Lincov;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What the commands that use plugins have in common. */
abstract class Subcommand implements Runnable {
    static final String MODEL_HELP = "The model, such as toeplitz (one common variance), unstructured,"
            + "%ngraph:a-b,b-c or tree:@FILE. lincov plugins lists all.";
    static final JsonWriter JSON = new JsonWriter(SettingPhrases::asFlags);
    static final TextWriter TEXT = new TextWriter(SettingPhrases::asFlags);

    @ParentCommand
    private @Nullable LincovCommand root;

    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of extra plugin jars. May be repeated.")
    private List<Path> pluginFolders = new ArrayList<>();

    @Override
    public final void run() {
        Terminal terminal = Objects.requireNonNull(root).terminal();
        LoadedPlugins plugins = terminal.plugins(pluginFolders);
        plugins.problems().forEach(terminal::warn);
        run(plugins.lincov(), terminal);
    }

    abstract void run(Lincov lincov, Terminal terminal);

    /** How the input was read often explains why the work then failed, so a failure shows its warnings too. */
    static void withSample(Sample sample, Terminal terminal, Consumer<Sample> work) {
        try {
            work.accept(sample);
        } catch (InvalidInputException | NoEstimateException e) {
            sample.warnings().forEach(terminal::warn);
            throw e;
        }
    }
}
