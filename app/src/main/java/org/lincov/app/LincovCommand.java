package org.lincov.app;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.lincov.api.InvalidInputException;
import org.lincov.api.NoEstimateException;
import org.lincov.formats.internal.SettingPhrases;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The root command, and the exit status of each kind of failure. */
@Command(
        name = "lincov",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = LincovCommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Global maximum likelihood for linear covariance models.",
        footer = {
            "%nExample:",
            "  lincov fit --model toeplitz --data examples/data/dental.csv",
            "%nExit status: 0 a result; 2 bad usage or input; 3 no estimate; 1 a bug."
        })
final class LincovCommand {
    static final int BUG = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ESTIMATE = 3;
    static final String OUT_OF_MEMORY =
            "Out of memory. Allow more, as in LINCOV_JAVA_OPTIONS=-Xmx8g, or use a smaller model.";
    static final String BUG_REPORT = "This is a bug in lincov or in a plugin. Please report it with the lines below.";

    private Terminal terminal;

    private LincovCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Terminal terminal() {
        return terminal;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"lincov " + number()};
        }

        static String number() {
            return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
        }
    }

    static int run(Terminal terminal, String... arguments) {
        return run(commandLine(terminal, arguments.length == 0 ? "" : arguments[0]), terminal, arguments);
    }

    /** Runs a command line that may have run before. picocli puts every option back to its initial value. */
    static int run(CommandLine line, Terminal terminal, String... arguments) {
        LincovCommand root = line.getCommand();
        Terminal before = root.terminal;
        root.terminal = terminal;
        line.setOut(terminal.out).setErr(terminal.err);
        try {
            return line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        } catch (OutOfMemoryError e) {
            terminal.error(OUT_OF_MEMORY);
            return NO_ESTIMATE;
        } finally {
            terminal.out.flush();
            terminal.err.flush();
            // The terminal of a request holds its data, which an idle command line must not keep in memory.
            root.terminal = before;
        }
    }

    /** Reading a command's annotations takes time, so the others are left out once the command is known. */
    static CommandLine commandLine(Terminal terminal, String wanted) {
        Map<String, Runnable> commands = new LinkedHashMap<>();
        commands.put("fit", new FitCommand());
        commands.put("critical-points", new CriticalPointsCommand());
        commands.put("degree", new DegreeCommand());
        commands.put("compare", new CompareCommand());
        commands.put("simulate", new SimulateCommand());
        commands.put("equations", new EquationsCommand());
        commands.put("trees", new TreesCommand());
        commands.put("run", new RunCommand());
        commands.put("plugins", new PluginsCommand());
        commands.put("serve", new ServeCommand());
        LincovCommand root = new LincovCommand(terminal);
        CommandLine line = new CommandLine(root);
        commands.forEach((name, command) -> {
            if (name.equals(wanted) || !commands.containsKey(wanted)) {
                line.addSubcommand(name, command);
            }
        });
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new OptionSections());
        return line.setHelpSectionMap(line.getHelpSectionMap())
                .registerConverter(Path.class, name -> root.terminal.path(name))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, arguments) -> usageError(e, root.terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, root.terminal));
    }

    private static int usageError(CommandLine.ParameterException error, Terminal terminal) {
        terminal.error(String.valueOf(error.getMessage()).replaceFirst("^Error: ", ""));
        CommandLine.UnmatchedArgumentException.printSuggestions(error, terminal.err);
        terminal.message("See " + error.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return BAD_INPUT;
    }

    private static int failure(Exception error, Terminal terminal) {
        if (error instanceof InvalidInputException || error instanceof NoEstimateException) {
            terminal.error(SettingPhrases.asFlags(String.valueOf(error.getMessage())));
            return error instanceof NoEstimateException ? NO_ESTIMATE : BAD_INPUT;
        }
        terminal.error(BUG_REPORT);
        if (error instanceof UnitBugs) {
            terminal.stackTrace(String.valueOf(error.getMessage()));
        } else {
            StringWriter trace = new StringWriter();
            error.printStackTrace(new PrintWriter(trace));
            terminal.stackTrace(trace.toString());
        }
        return BUG;
    }
}
