package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lincov.app.Studies.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class StudyRunTest {
    private static final String STUDY = """
            replicates: 70
            models: [toeplitz:4, "tree:((1,2),(3,4));"]
            data: {wishart: [4, 9]}
            tasks: [degree, maxima, fit]
            """;

    @TempDir
    Path folder;

    private Studies studies;

    @BeforeEach
    void useFolder() {
        studies = new Studies(folder);
    }

    @Test
    void theSummaryDependsOnTheSeedAndNotOnTheThreads() throws IOException {
        List<Map<String, String>> one = studies.summary(STUDY, "one", "--threads", 1);
        assertThat(studies.summary(STUDY, "three", "--threads", 3)).isEqualTo(one);
        assertThat(studies.summary(STUDY, "other", "--seed", 2)).isNotEqualTo(one);
        assertThat(studies.rows("one/results.csv")).hasSize(2 + 2 * 2 * 2 * 70);
    }

    @Test
    void rangesAndListsGiveTheDegreesOfTheTheorems() throws IOException {
        // 2n - 3 for a generic pencil, and 2^(n+1) - 2n - 3 for a star.
        assertThat(studies.summary("""
                        models:
                          - {spec: "generic:{n},2", for: {n: 2..5}}
                          - all: tree:3
                        tasks: degree
                        summary: {by: model, columns: {of: degree}}
                        """, "out"))
                .extracting(row -> row.get("degree"))
                .containsExactlyInAnyOrder("1", "3", "5", "7", "1", "7");
    }

    @Test
    void drawsHaveTheMomentsOfTheirDistribution() throws IOException {
        // For n = 1 the estimate is S, which is 4 chi-squared(10) / 10 here: mean 4 and variance 3.2.
        Map<String, String> row = studies.summary("""
                        replicates: 4000
                        models: toeplitz:1
                        data: {theta: [4], samples: 10}
                        tasks: fit
                        summary:
                          columns:
                            - {name: mean, of: "theta:lag 0", stat: mean}
                            - {name: variance, of: "theta:lag 0", stat: variance}
                        """, "out").get(0);
        assertThat(number(row, "mean")).isCloseTo(4, within(4 * Math.sqrt(3.2 / 4000)));
        assertThat(number(row, "variance")).isCloseTo(3.2, within(4 * 3.2 * Math.sqrt((2 + 1.2) / 4000)));
    }

    @Test
    void statisticsAreThoseOfTheRows() throws IOException {
        Map<String, String> row = studies.summary("""
                        replicates: 4
                        models: toeplitz:2
                        data: {wishart: 6}
                        tasks: fit
                        summary:
                          columns:
                            - {name: median, of: aic, stat: median}
                            - {name: max, of: aic, stat: max}
                            - {name: sum, of: aic, stat: sum}
                            - {name: closed, of: guarantee, stat: percent, equals: closed-form}
                            - {name: none, of: aic, stat: count, below: -1000}
                        """, "out").get(0);
        double[] aic = studies.rows("out/results.csv").stream()
                .mapToDouble(unit -> number(unit, "aic"))
                .sorted()
                .toArray();
        assertThat(Stream.of("median", "max", "sum", "closed", "none")
                        .mapToDouble(name -> number(row, name))
                        .toArray())
                .containsExactly(
                        new double[] {
                            (aic[1] + aic[2]) / 2, aic[3], Arrays.stream(aic).sum(), 100, 0
                        },
                        within(1e-5));
    }

    @Test
    void aFileIsFittedAndComparedAsOnTheCommandLine() throws IOException {
        Files.copy(Path.of("../examples/data/dental.csv"), folder.resolve("dental.csv"));
        studies.summary(
                "models: [toeplitz, compound-symmetry]\ndata: {file: dental.csv}\ntasks: [fit, compare]", "out");
        List<Map<String, String>> rows = studies.rows("out/results.csv");
        JsonNode comparison = Run.json("compare --model toeplitz --model compound-symmetry --data DATA/dental.csv");
        assertThat(number(rows.get(0), "objective")).isCloseTo(-8.866968, within(1e-6));
        assertThat(rows.get(2).get("best-aic"))
                .isEqualTo(comparison.at("/fits/0/model").asString());
        assertThat(number(rows.get(2), "p-value:compound-symmetry:4 within toeplitz:4"))
                .isEqualTo(comparison.at("/tests/0/pValue").asDouble());
    }

    @Test
    void contrastsHaveTheColumnsOfTheUnrootedTree() throws IOException {
        Files.copy(Path.of("../examples/data/traits.csv"), folder.resolve("traits.csv"));
        studies.summary(
                "models: tree:((A,B),(C,D));\n"
                        + "data: {file: traits.csv, columns: [A, B, C, D], contrasts: true}\ntasks: fit",
                "out");
        JsonNode fit = Run.json("fit --model tree:((A,B),(C,D)); --data DATA/traits.csv --columns A,B,C,D --contrasts");
        Map<String, String> row = studies.rows("out/results.csv").get(0);
        assertThat(row).containsEntry("parameters", "5");
        assertThat(fit.get("parameters")
                        .valueStream()
                        .mapToDouble(name -> number(row, "theta:" + name.asString()))
                        .toArray())
                .containsExactly(Run.numbers(fit.get("theta")), within(1e-9));
    }

    @Test
    void drawsFollowTheNamesOfVariables() throws IOException {
        studies.summary(
                "models: ['graph:a-b,b-c', 'graph:c-a,b-c']\ndata: {wishart: 20}\ntasks: [fit, compare]", "out");
        List<Map<String, String>> rows = studies.rows("out/results.csv");
        assertThat(rows.get(2).keySet().stream()
                        .filter(name -> name.startsWith("aic:"))
                        .mapToDouble(name -> number(rows.get(2), name))
                        .toArray())
                .containsExactly(new double[] {number(rows.get(0), "aic"), number(rows.get(1), "aic")}, within(1e-9));
    }

    @Test
    void nothingIsNotCountedAndAnUnmetWordIsPointedOut() throws IOException {
        Run run = studies.run("""
                models: toeplitz:2
                data: {wishart: 9}
                tasks: [maxima, fit]
                summary:
                  by: model
                  columns:
                    - {of: maxima-outside, stat: percent}
                    - {of: warnings, stat: percent}
                    - {of: guarantee, stat: percent, equals: closed-from}
                plots: {histogram: guarantee}
                """, "out");
        assertThat(folder.resolve("out/summary.csv")).content().endsWith("toeplitz:2,0,0,0,2,0\n");
        assertThat(run.err()).contains("whose values are: closed-form");
        assertThat(folder.resolve("out/report.html")).content().contains("no numbers to draw");
    }

    @Test
    void aComparisonThatCannotWorkIsRefusedBeforehand() throws IOException {
        Files.writeString(folder.resolve("s.txt"), "2 1\n1 3\n");
        String start = "models: [toeplitz:2, 'toeplitz:2,band=0']\ntasks: compare\ndata: ";
        assertThat(studies.run(start + "{cov: s.txt}", "out").err()).contains("the key 'samples'");
        assertThat(studies.run(start + "{theta: [1, 0], samples: 9}", "out").err())
                .contains("under 'model'");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aUnitThatFailsIsRecordedAndTheRestGoOn() throws IOException {
        Run run = studies.run(
                "replicates: 3\nmodels: toeplitz:3\ndata: {wishart: [2, 5]}\ntasks: {task: fit, estimator: dual}",
                "out");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("3 of 6 units failed", "too few rows");
        assertThat(studies.run("models: toeplitz:3\ndata: {wishart: 2}\ntasks: {task: fit, estimator: dual}", "all")
                        .status())
                .isEqualTo(3);
        assertThat(studies.rows("out/summary.csv"))
                .extracting(row -> row.get("failed"))
                .containsExactly("3", "0");
        assertThat(studies.rows("out/results.csv").get(0).get("message")).contains("too few rows");
    }

    @Test
    void aTornOrDamagedJournalLosesOnlyThoseLines() throws IOException {
        List<Map<String, String>> whole = studies.summary(STUDY, "out");
        Path journal = folder.resolve("out/journal.log");
        List<String> lines = Files.readAllLines(journal);
        String kept = String.join("\n", lines.subList(1, 14)) + "\n";
        Files.writeString(
                journal,
                lines.get(0).replace("trace-test", "theorem").replace("[[", "[ [") + "\n" + kept
                        + lines.get(14).substring(0, 40));
        assertThat(studies.run(STUDY, "out").err()).contains("1 damaged line");
        assertThat(studies.rows("out/summary.csv")).isEqualTo(whole);
        assertThat(Files.readAllLines(journal)).hasSize(lines.size() + 1).containsSequence(lines.subList(1, 14));
    }

    @Test
    void aStoppedStudyWritesNoResultsAndResumes() throws IOException {
        assertThat(studies.run(STUDY, "out", "--time-limit", 0.001).status()).isEqualTo(3);
        assertThat(folder.resolve("out/summary.csv")).doesNotExist();
        assertThat(studies.summary(STUDY, "out")).isEqualTo(studies.summary(STUDY, "fresh"));
    }

    @Test
    void aFolderServesOneStudyButAnySummaryOfIt() throws IOException {
        Files.writeString(folder.resolve("s.txt"), "2 1\n1 3\n");
        String study = "models: toeplitz\ndata: {cov: s.txt}\ntasks: fit\n";
        studies.summary(study, "out");
        String journal = Files.readString(folder.resolve("out/journal.log"));
        assertThat(studies.summary(study + "summary: {columns: {of: guarantee}}", "out")
                        .get(0))
                .containsEntry("guarantee", "closed-form");
        assertThat(studies.run(study.replace("fit", "maxima"), "out").err()).contains("a different study");
        Files.writeString(folder.resolve("s.txt"), "2 1\n1 4\n");
        assertThat(studies.run(study, "out").err()).contains("a different study");
        assertThat(folder.resolve("out/journal.log")).hasContent(journal);

        Path foreign =
                Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("results.csv"), "mine");
        assertThat(studies.run(study, "mine").status()).isEqualTo(2);
        assertThat(foreign).hasContent("mine");
    }

    @Test
    void aVersion1FolderOpensWholeAndItsDrawsAreStillTheSame() throws IOException {
        Path stored = Path.of("src/test/resources/study-version-1");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file,
                        folder.resolve("out").resolve(stored.relativize(file).toString()));
            }
        }
        String study = Files.readString(stored.resolve("study.yaml"));
        Files.delete(folder.resolve("out/results.csv"));
        JsonNode state = studies.run(study, "out", "--json").json();
        assertThat(state.get("resumed").asInt())
                .isEqualTo(state.get("units").asInt())
                .isEqualTo(26);
        assertThat(folder.resolve("out/results.csv")).hasSameTextualContentAs(stored.resolve("results.csv"));
        assertThat(studies.summary(study, "fresh")).isEqualTo(studies.rows("out/summary.csv"));
    }

    @Test
    void withoutSparkTheMessageSaysHowToGetIt() throws IOException {
        assertThat(studies.run(STUDY, "out", "--runner", "spark").err()).contains("docs/cluster.md");
        assertThat(Run.of("degree --model toeplitz:3 --tracker spark").err()).contains("docs/cluster.md");
    }
}
