package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
    private static final Pattern LISTED = Pattern.compile("(?m)^(?: {6}|  -\\w, )(--[\\w-]+)");

    private static Map<String, CommandLine> subcommands() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
        return LincovCommand.commandLine(terminal, "").getSubcommands();
    }

    static Set<String> commands() {
        return subcommands().keySet();
    }

    private static List<String> listedOptions(String help) {
        return LISTED.matcher(help.replace("[no-]", ""))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyOptionIsListedOnceInAShortSection(String command) {
        String help = Run.of(command + " --help").out();
        List<OptionSpec> options = Objects.requireNonNull(subcommands().get(command))
                .getCommandSpec()
                .options();

        assertThat(listedOptions(help))
                .containsExactlyInAnyOrderElementsOf(options.stream()
                        .filter(option -> !option.hidden())
                        .map(OptionSpec::longestName)
                        .toList());
        assertThat(help.split("\\R\\R"))
                .allSatisfy(section -> assertThat(listedOptions(section)).hasSizeLessThanOrEqualTo(10));
        assertThat(help.lines()).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
    }

    @Test
    void theModelComesFirstAndOtherOptionsStandUnderTheirTopic() {
        assertThat(Run.of("fit --help").out())
                .containsSubsequence("--model=", "The data:", "--data=", "The mean,", "--mean=", "Output:", "--json");
        assertThat(Run.of("degree --help").out()).doesNotContain("The data:");
    }
}
