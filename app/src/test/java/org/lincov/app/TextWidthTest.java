package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TextWidthTest {
    private static final List<String> NAMES = Stream.of("a", "b", "c", "d", "e")
            .map(letter -> "Anolis_" + letter.repeat(30) + "_of_the_northern_coast")
            .toList();
    private static final String TREE = "tree:(((%s,%s),%s),(%s,%s));".formatted(NAMES.toArray());
    private static final String STAR = "tree:(" + String.join(",", NAMES) + ");";

    private static Run run(String command) {
        String table = Run.of("simulate --model " + TREE + " --theta 1,1,1,1,1,1,1,1,1 --samples 12")
                .out();
        Run run = Run.on(table, command.replace("TREE", TREE).replace("STAR", STAR));
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static void assertFits(String text) {
        assertThat(text.lines())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fit --model TREE --data - --no-cache",
                "fit --model TREE --data - --no-cache --contrasts --nonnegative",
                "fit --model unstructured --data - --no-cache --mean variable",
                "critical-points --model TREE --data - --no-cache --complex",
                "compare --model TREE --model STAR --data - --no-cache",
                "degree --model TREE --no-cache",
                "plugins"
            })
    void longNamesStayWithin100Columns(String command) {
        Run run = run(command);
        assertFits(run.out() + run.printedErr());
    }

    @Test
    void aNarrowFitStillHasItsSpecItsParametersAndEveryEntryOfSigma() {
        String command = "fit --model TREE --data - --no-cache";
        String text = run(command).out();
        JsonNode fit = run(command + " --json").json();
        String firstColumn = text.replaceAll("(?m)(?<=\\S) {2,}-?\\d.*$", "").replaceAll("\\s", "");

        assertThat(firstColumn).contains(fit.get("model").asString());
        fit.get("parameters").forEach(name -> assertThat(firstColumn).contains(name.asString()));
        fit.get("sigma")
                .forEach(row -> row.forEach(entry -> assertThat(text.substring(text.indexOf("\nSigma")))
                        .contains(String.format(Locale.ROOT, "%.6g", entry.asDouble()))));
    }

    @Test
    void aLongWarningIsBrokenAndLosesNoWord() {
        Run run =
                Run.on(NAMES.get(0) + ",x,y\nu,1,2\nv,3,1\nw,4,7\n", "fit --model toeplitz --data - --json --no-cache");
        String warning = run.json().get("warnings").get(0).asString();

        assertThat(warning).hasSizeGreaterThan(100);
        assertFits(run.printedErr());
        assertThat(run.err()).contains(warning);
    }

    @Test
    void aLongErrorIsBrokenOnATerminalAndIsOneLineElsewhere() {
        String command = "fit --model " + TREE + " --data ../examples/data/dental.csv";
        StringWriter screen = new StringWriter();
        LincovCommand.run(
                new Terminal(
                        InputStream.nullInputStream(),
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(screen),
                        true),
                command.split(" "));
        String piped = Run.of(command).printedErr();

        assertThat(piped).hasLineCount(1).hasSizeGreaterThan(100).isEqualToIgnoringWhitespace(screen.toString());
        assertFits(screen.toString());
    }
}
