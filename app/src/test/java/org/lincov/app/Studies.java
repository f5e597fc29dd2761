package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs studies in a folder, and reads what they write. */
record Studies(Path folder) {
    Run run(String yaml, String out, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), yaml);
        return Run.withInput(
                "",
                Stream.concat(Stream.of("run", file, "--out", folder.resolve(out)), Arrays.stream(more))
                        .map(Object::toString)
                        .toArray(String[]::new));
    }

    /** Returns the rows of the summary of a study that must succeed. */
    List<Map<String, String>> summary(String yaml, String out, Object... more) throws IOException {
        Run run = run(yaml, out, more);
        assertThat(run.status()).as(run.err()).isZero();
        return rows(out + "/summary.csv");
    }

    List<Map<String, String>> rows(String file) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(folder.resolve(file))) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
