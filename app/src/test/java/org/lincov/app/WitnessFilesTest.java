package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class WitnessFilesTest {
    @TempDir
    Path folder;

    private Run degree(String spec, Object... more) {
        return Run.withInput(
                "",
                Stream.concat(
                                Stream.of("degree", "--json", "--model", spec),
                                Arrays.stream(more).map(Object::toString))
                        .toArray(String[]::new));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Test
    void aVersion1FileOpensWhole() {
        String file = "src/test/resources/toeplitz-3-version-1.witness";
        JsonNode degree = degree("toeplitz:3", "--no-cache", "--witness", file).json();
        assertThat(degree.get("degree").asInt()).isEqualTo(3);
        assertThat(degree.get("evidence").asString()).isEqualTo("trace-test");
        assertThat(degree.get("certified").asInt()).isEqualTo(3);
        assertThat(Run.json("fit --model toeplitz --cov DATA/two-maxima.txt --witness " + file)
                        .get("objective")
                        .asDouble())
                .isCloseTo(-5.346601549034, within(1e-9));
        assertThat(degree("toeplitz:4", "--no-cache", "--witness", file).err()).contains("another model");
        assertThat(degree("toeplitz:3", "--no-cache", "--dual", "--witness", file)
                        .err())
                .contains("primal likelihood");
    }

    @Test
    void theCacheIsKeyedByTheSubspace() throws IOException {
        degree("toeplitz:3", "--cache-dir", folder, "--certify");
        String recombined =
                "basis:[[[0,0,3],[0,0,0],[3,0,0]], [[1,0.5,0],[0.5,1,0.5],[0,0.5,1]], [[0,1,1],[1,0,1],[1,1,0]]]";
        assertThat(degree(recombined, "--cache-dir", folder)
                        .json()
                        .get("certified")
                        .asInt())
                .isEqualTo(3);
        assertThat(files()).hasSize(1);
        degree("toeplitz:3", "--cache-dir", folder, "--dual");
        degree("toeplitz:3,band=1", "--cache-dir", folder);
        assertThat(files()).hasSize(3);
    }

    @Test
    void everyDamageIsDetectedAndACacheEntryIsComputedAgain() throws IOException {
        degree("toeplitz:3", "--cache-dir", folder);
        Path file = files().get(0);
        byte[] good = Files.readAllBytes(file);
        for (int at = 0; at < good.length; at += 23) {
            byte[] flipped = good.clone();
            flipped[at] ^= 1;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(good, at))) {
                Files.write(file, damaged);
                assertThat(degree("toeplitz:3", "--no-cache", "--witness", file).status())
                        .isEqualTo(2);
            }
        }
        assertThat(degree("toeplitz:3", "--cache-dir", folder).err()).contains("computed again");
        assertThat(file).hasBinaryContent(good);
    }

    @Test
    void verifyingKeepsTheCertifiedCount() {
        JsonNode first =
                degree("circulant:4", "--cache-dir", folder, "--certify").json();
        JsonNode second =
                degree("circulant:4", "--cache-dir", folder, "--verify").json();
        assertThat(first.get("evidence").asString()).isEqualTo("theorem");
        assertThat(second.get("evidence").asString()).isEqualTo("trace-test");
        assertThat(second.get("certified").asInt()).isEqualTo(1);
    }

    @Test
    void aCacheThatCannotBeWrittenIsOnlyAWarning() throws IOException {
        Run run = degree(
                "toeplitz:3",
                "--cache-dir",
                Files.createFile(folder.resolve("file")).resolve("cache"));
        assertThat(run.json().get("degree").asInt()).isEqualTo(3);
        assertThat(run.err()).contains("cannot be written");
    }

    @Test
    void savingDestroysNoOtherFile() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes"), "keep me");
        assertThat(degree("toeplitz:3", "--no-cache", "--save", notes).status()).isEqualTo(2);
        assertThat(notes).hasContent("keep me");
        Path saved = folder.resolve("saved");
        assertThat(degree("toeplitz:3", "--no-cache", "--save", saved).status()).isZero();
        assertThat(degree("toeplitz:4", "--no-cache", "--save", saved).err()).contains("left as it is");
    }

    @Test
    void runsThatShareACacheLeaveOneWholeFile() throws IOException {
        assertThat(IntStream.rangeClosed(1, 6)
                        .parallel()
                        .mapToObj(seed -> degree("toeplitz:5", "--cache-dir", folder, "--seed", seed)))
                .allMatch(run -> run.err().isEmpty() && run.json().get("degree").asInt() == 13);
        assertThat(files()).hasSize(1);
    }
}
