package org.lincov.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.model.ModelFamily;
import org.lincov.host.Lincov;
import org.lincov.host.Options;

class DistributionIT {
    @TempDir
    Path folder;

    @Test
    void theArchiveRunsTheReadmesFitThroughALink() throws Exception {
        Path place = Files.createDirectory(folder.resolve("with a space"));
        Built.run(place, "tar", "xzf", Built.ROOT.resolve("distribution/target/lincov-" + Built.VERSION + ".tar.gz"))
                .success();
        Path home = place.resolve("lincov-" + Built.VERSION);
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("lincov"),
                Path.of("..").resolve(folder.relativize(home)).resolve("bin/lincov"));
        String command = Built.codeBlocks("README.md", "sh")
                .get(0)
                .lines()
                .filter(line -> line.startsWith("./lincov fit"))
                .findFirst()
                .orElseThrow();
        Built.Result fit = Built.run(
                home,
                Stream.concat(Stream.of(link), Arrays.stream(command.split(" ")).skip(1))
                        .toArray());
        assertThat(fit.success())
                .isEqualTo(Built.codeBlocks("docs/tutorial.md", "text").get(0));
        assertThat(fit.err()).isEmpty();
        Built.Result plugins = Built.run(folder, link, "plugins");
        assertThat(plugins.success()).contains("vector kernel", "block-toeplitz:K,block=P");
        assertThat(plugins.err()).isEmpty();
        assertThat(home.resolve("completion/lincov.bash")).content().contains("critical-points", "--nonnegative");
        assertThat(home.resolve("bin/lincov.cmd")).content().contains("\r\n");
    }

    @Test
    void theArchivesOwnReadmeWorksThere() throws Exception {
        Built.run(folder, "tar", "xzf", Built.ROOT.resolve("distribution/target/lincov-" + Built.VERSION + ".tar.gz"))
                .success();
        Path home = folder.resolve("lincov-" + Built.VERSION);
        String readme = home.resolve("README.md").toString();
        Files.writeString(
                home.resolve("ArrowFamily.java"),
                Built.codeBlocks(home.resolve("docs/plugins.md").toString(), "java").stream()
                        .filter(code -> code.contains("class ArrowFamily"))
                        .findFirst()
                        .orElseThrow());
        String script = "PATH=$JAVA_HOME/bin:$PATH\n" + String.join("", Built.codeBlocks(readme, "sh"));
        assertThat(Built.run(home, "sh", "-ec", script).success()).contains("6.46365", "is valid", "cov age14");
        assertThat(home.resolve("fit.html")).isNotEmptyFile();
        assertThat(Pattern.compile("]\\(([^)#]+)")
                        .matcher(Files.readString(Path.of(readme)))
                        .results())
                .isNotEmpty()
                .allSatisfy(link -> assertThat(home.resolve(link.group(1))).exists());
        assertThat(List.of("r/DESCRIPTION", "r/R/fit.R", "python/pyproject.toml", "python/src/lincov/py.typed"))
                .allSatisfy(file ->
                        assertThat(home.resolve("clients").resolve(file)).exists());
        Path javadoc = home.resolve("javadoc/org/lincov");
        assertThat(javadoc.resolve("host/Lincov.html")).content().contains("href=\"../api/Sample.html\"");
        assertThat(List.of("formats/SampleReader", "pipelines/Task", "testkit/PluginAssertions"))
                .allSatisfy(type -> assertThat(javadoc.resolve(type + ".html")).exists());
        assertThat(javadoc.resolve("api/internal")).doesNotExist();
    }

    @Test
    void theShippedPluginHasItsKnownDegreesOnEitherTracker() throws Exception {
        String spec = "block-toeplitz:2,block=2";
        assertThat(Built.lincov("degree", "--model", spec, "--no-cache", "--json")
                        .success())
                .contains("\"degree\":11,");
        assertThat(Built.lincov(
                                "degree",
                                "--model",
                                spec,
                                "--no-cache",
                                "--json",
                                "--dual",
                                "--tracker",
                                "ode",
                                "--plugins",
                                Built.jar("examples/ode-tracker-plugin"))
                        .success())
                .contains("\"degree\":3,");
    }

    @Test
    void aKilledCountLeavesACheckpoint() throws Exception {
        Path file = folder.resolve("witness");
        Process process = Built.process(
                        folder,
                        Built.HOME.resolve("bin/lincov"),
                        "degree",
                        "--model",
                        Built.ENDLESS_MODEL,
                        "--no-cache",
                        "--threads",
                        1,
                        "--save",
                        file)
                .start();
        try {
            // A count without a checkpoint starts from one solution.
            Built.await(process, () -> Files.exists(file) && Built.savedSolutions(Built.ENDLESS_MODEL, file) > 1);
        } finally {
            Built.kill(process);
        }
        assertThat(Built.savedSolutions(Built.ENDLESS_MODEL, file)).isGreaterThan(1);
    }

    @Test
    void theCommandLineFinishesACountThatWasCancelled() throws Exception {
        Path file = folder.resolve("witness");
        AtomicInteger reports = new AtomicInteger();
        Context context = Context.defaults()
                .withThreads(1)
                .withProgress(status -> reports.incrementAndGet())
                .withCancellation(() -> reports.get() > 8);
        Lincov lincov = Lincov.load();
        lincov.degree(
                lincov.model("generic:6,6"),
                Likelihood.PRIMAL,
                Options.defaults().withoutCache().withSaveFile(file).withContext(context));
        assertThat(Built.savedSolutions("generic:6,6", file)).isStrictlyBetween(1, 3395);
        assertThat(Built.lincov("degree", "--model", "generic:6,6", "--no-cache", "--save", file, "--json")
                        .success())
                .contains("\"degree\":3395,", "\"lowerBound\":false");
    }

    @Test
    void aKilledStudyResumesWithoutRedoingOrLosingWork() throws Exception {
        HeldStudy held = new HeldStudy(folder);
        Path study = held.quickstart();
        Path killed = folder.resolve("killed");
        Process process = Built.process(
                        folder,
                        Built.HOME.resolve("bin/lincov"),
                        "run",
                        study,
                        "--out",
                        killed,
                        "--threads",
                        1,
                        "--plugins",
                        folder)
                .start();
        try {
            Built.await(
                    process,
                    () -> !held.waiting().isEmpty() && !Built.journal(killed).isEmpty());
        } finally {
            Built.kill(process);
        }
        List<String> before = Built.journal(killed);
        assertThat(killed.resolve("summary.csv")).doesNotExist();

        held.release();
        Built.lincov("run", study, "--out", killed, "--plugins", folder).success();
        Built.lincov("run", study, "--out", folder.resolve("whole"), "--plugins", folder)
                .success();
        assertThat(killed.resolve("summary.csv")).hasSameTextualContentAs(folder.resolve("whole/summary.csv"));
        assertThat(Built.journal(killed))
                .containsSequence(before)
                .hasSameSizeAs(Built.journal(folder.resolve("whole")));
    }

    @Test
    void faultyJarsAreNamedAndHarmNoOtherPlugin() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.writeString(plugins.resolve("corrupt.jar"), "not a jar");
        Built.pack(Files.createDirectory(folder.resolve("nothing")), plugins.resolve("empty.jar"));
        Built.pack(
                Files.createDirectory(folder.resolve("absent")),
                ModelFamily.class,
                "no.Such",
                plugins.resolve("missing.jar"));
        family("throws", "static { if (true) throw new IllegalStateException(\"boom\"); }", "throws", "null", plugins);
        family("repeats", "", "toeplitz", "null", plugins);
        family(
                "dependent",
                "",
                "dependent",
                "LinearModel.builder(\"x\", List.of(\"a\")).parameter(\"p\", one).parameter(\"q\", one).build()",
                plugins);
        Built.Result listing = Built.lincov("plugins", "--plugins", plugins);
        assertThat(listing.success().replaceAll("\\R +", "")).contains("toeplitz:N[,band=Q]", "dependent.jar");
        assertThat(listing.err().replaceAll("\\R {9}", " ").split("\\R"))
                .satisfiesExactly(
                        line -> assertThat(line).contains("corrupt.jar", "not a readable jar"),
                        line -> assertThat(line).contains("empty.jar", "provides nothing"),
                        line -> assertThat(line).contains("missing.jar", "no.Such"),
                        line -> assertThat(line).contains("repeats.jar", "repeats the model family id 'toeplitz'"),
                        line -> assertThat(line).contains("throws.jar", "boom"));
        assertThat(Built.lincov("degree", "--model", "dependent", "--plugins", plugins)
                        .err())
                .contains("linearly dependent");
    }

    private void family(String name, String members, String id, String model, Path plugins) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path source = Files.writeString(classes.resolve("Family.java"), """
                import java.util.*;
                import org.lincov.api.*;
                import org.lincov.api.model.*;
                public class Family implements ModelFamily {
                    BasisMatrix one = BasisMatrix.builder(1).set(0, 0, 1).build();
                    %s
                    public String id() { return "%s"; }
                    public LinearModel create(ModelRequest request) { return %s; }
                }""".formatted(members, id, model));
        Built.compile("-cp", Built.jar("api"), source);
        Built.pack(classes, ModelFamily.class, "Family", plugins.resolve(name + ".jar"));
    }
}
