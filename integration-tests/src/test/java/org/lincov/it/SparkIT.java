package org.lincov.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.lincov.pipelines.Task;

/** Runs on two executor processes on loopback. The Maven profile spark turns it on. */
@EnabledIfSystemProperty(named = "lincov.spark", matches = "true")
class SparkIT {
    @TempDir
    static Path home;

    @TempDir
    Path folder;

    private Process driver;

    @BeforeAll
    static void install() throws Exception {
        Built.run(home, "cp", "-R", Built.HOME + "/.", Built.ROOT.resolve("runner-spark/target/spark"), ".")
                .success();
    }

    @AfterEach
    void endTheCluster() throws InterruptedException {
        if (driver != null) {
            Built.kill(driver);
        }
    }

    private void start(Object... arguments) throws IOException {
        driver = Built.process(
                        folder,
                        Stream.of(
                                        List.of(home.resolve("bin/lincov")),
                                        List.of(arguments),
                                        List.of("--master", "local-cluster[2,1,512]"))
                                .flatMap(List::stream)
                                .toArray())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile())
                .start();
    }

    private String finish() throws Exception {
        assertThat(driver.waitFor(5, TimeUnit.MINUTES)).as("ends").isTrue();
        assertThat(driver.exitValue())
                .as(Files.readString(folder.resolve("err.txt")))
                .isZero();
        return Files.readString(folder.resolve("out.txt"));
    }

    private List<ProcessHandle> executors() {
        return driver.descendants()
                .filter(process -> process.info().command().orElse("").endsWith("java"))
                .toList();
    }

    private List<Long> waiting() {
        return Built.files(folder).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.endsWith(".waiting"))
                .map(name -> Long.valueOf(name.replace(".waiting", "")))
                .toList();
    }

    @Test
    void theQuickstartEqualsTheLocalRunThoughAnExecutorIsKilled() throws Exception {
        Path study = home.resolve("examples/pipelines/quickstart.yaml");
        Path spark = folder.resolve("spark");
        Path local = folder.resolve("local");
        start("run", study, "--out", spark, "--runner", "spark");
        Built.await(driver, () -> Built.journal(spark).size() > 40);
        assertThat(executors().get(0).destroyForcibly()).isTrue();
        int finishedBefore = Built.journal(spark).size();
        finish();

        Built.lincov("run", study, "--out", local).success();
        assertThat(spark.resolve("summary.csv")).hasSameTextualContentAs(local.resolve("summary.csv"));
        assertThat(Built.journal(spark)).hasSameSizeAs(Built.journal(local)).hasSizeGreaterThan(finishedBefore);
    }

    @Test
    void aDegreeSurvivesAKilledDriverAndAKilledExecutor() throws Exception {
        Path witness = folder.resolve("witness");
        Object[] command = {
            "degree", "--model", "generic:6,6", "--tracker", "spark", "--no-cache", "--save", witness, "--json"
        };
        start(command);
        Built.await(driver, () -> executors().size() == 2 && Files.exists(witness));
        Built.kill(driver);
        assertThat(Built.lincov(
                                "degree",
                                "--model",
                                "generic:6,6",
                                "--no-cache",
                                "--witness",
                                witness,
                                "--time-limit",
                                0.001,
                                "--json")
                        .success())
                .contains("\"lowerBound\":true")
                .doesNotContain("\"degree\":0,");

        Object checkpoint = Files.getLastModifiedTime(witness);
        start(command);
        Built.await(
                driver,
                () -> executors().size() == 2
                        && !Files.getLastModifiedTime(witness).equals(checkpoint));
        assertThat(executors().get(0).destroyForcibly()).isTrue();
        assertThat(finish()).contains("\"degree\":3395,", "\"lowerBound\":false");
    }

    @Test
    void pluginsRunOnTheVectorKernelOfTheExecutorsAndAKilledDriverResumes() throws Exception {
        Path classes = folder.resolve("classes");
        Built.compile("-cp", Built.libraryPath(), "-d", classes, "src/test/java/org/lincov/it/ProbeTask.java");
        Built.pack(classes, Task.class, ProbeTask.class.getName(), folder.resolve("probe.jar"));
        Path gate = folder.resolve("gate");
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                models: block-toeplitz:2,block=2
                tasks: [degree, {task: probe, gate: '%s'}]
                summary: {by: model, columns: [{of: degree}, {of: vector}, {of: process}]}
                """.formatted(gate));
        Path out = folder.resolve("out");
        Object[] command = {"run", study, "--out", out, "--runner", "spark", "--plugins", folder};
        start(command);
        Built.await(driver, () -> waiting().size() == 1 && Built.journal(out).size() == 1);
        Built.kill(driver);
        List<String> before = Built.journal(out);

        start(command);
        Built.await(driver, () -> waiting().size() == 2);
        ProcessHandle executor = executors().stream()
                .filter(process -> waiting().contains(process.pid()))
                .findFirst()
                .orElseThrow();
        Files.createFile(gate);
        assertThat(finish()).contains("1 of them in earlier runs");
        assertThat(folder.resolve("err.txt")).content().doesNotContain("Lost executor", "FAILED");
        assertThat(out.resolve("summary.csv")).content().contains(",11,true," + executor.pid() + ",2,0\n");
        assertThat(Built.journal(out)).hasSize(2).contains(before.get(0));
    }
}
