package org.lincov.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands of the pages for newcomers, and compares the output that a page quotes right below a command. */
class DocumentedCommandsIT {
    private static final Pattern COMMANDS_AND_OUTPUT = Pattern.compile("```sh\n([^`]*)```(?:\\s*```text\n([^`]*)```)?");

    /** A line of dots stands for output that the page leaves out. */
    private static final String OMISSION = "(?m)^\\.\\.\\.\n";

    @TempDir
    Path folder;

    /** Commands that need Maven, R or Python are left to .ci/run. */
    static List<Arguments> examples() throws IOException {
        List<Arguments> examples = new ArrayList<>();
        for (String page : List.of("README.md", "docs/tutorial.md")) {
            int before = examples.size();
            String text = Files.readString(Built.ROOT.resolve(page));
            for (MatchResult block : COMMANDS_AND_OUTPUT.matcher(text).results().toList()) {
                String script = block.group(1)
                        .replace("\\\n", "")
                        .lines()
                        .filter(line -> line.startsWith("./lincov "))
                        .collect(Collectors.joining("\n"));
                if (!script.isEmpty()) {
                    examples.add(Arguments.of(script, block.group(2) == null ? "" : block.group(2)));
                }
            }
            assertThat(examples).as("commands of " + page).hasSizeGreaterThan(before);
        }
        return examples;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void theCommandsGiveTheQuotedOutput(String script, String quoted) throws Exception {
        Files.createSymbolicLink(folder.resolve("lincov"), Built.HOME.resolve("bin/lincov"));
        Files.createSymbolicLink(folder.resolve("examples"), Built.HOME.resolve("examples"));

        Built.Result result = Built.run(folder, "sh", "-ec", script);

        assertThat(result.success() + result.err()).isNotBlank().containsSubsequence(quoted.split(OMISSION));
    }
}
