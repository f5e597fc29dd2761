package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLimitTest {
    @ParameterizedTest
    @ValueSource(strings = {"fit", "critical-points", "compare --model diagonal"})
    void itEndsACommandWhoseInputNeverEnds(String command) throws IOException {
        StringWriter err = new StringWriter();
        try (PipedOutputStream silent = new PipedOutputStream()) {
            Terminal terminal = new Terminal(
                    new PipedInputStream(silent), new PrintWriter(new StringWriter()), new PrintWriter(err), false);

            int status =
                    LincovCommand.run(terminal, (command + " --model toeplitz --data - --time-limit 0.01").split(" "));

            assertThat(status).isEqualTo(LincovCommand.NO_ESTIMATE);
            assertThat(err.toString()).contains("time limit", "being read");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--data DATA/dental.csv", "--data DATA/missing.csv"})
    void anAmpleLimitChangesNeitherAResultNorAnError(String input) {
        String line = "fit --model toeplitz --no-cache " + input;

        assertThat(Run.of(line + " --time-limit 1e30")).isEqualTo(Run.of(line));
    }
}
