package org.lincov.app;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.internal.RereadableFile;
import org.lincov.api.model.MatrixFormat;
import org.lincov.api.model.NamedMatrix;
import org.lincov.formats.DataFrame;
import org.lincov.formats.SampleReader;

/** What a {@link Request} brings in place of a file. Each kind refuses the uses that it does not override. */
sealed interface InlineInput {
    String name();

    /** Returns what messages call this kind of input. */
    String noun();

    /** Reads it for --data. */
    default Sample asData(SampleReader reader) {
        throw unfit("--data needs a table");
    }

    /** Reads it for --cov. */
    default Sample asCovariance(SampleReader reader) {
        throw unfit("--cov needs a matrix");
    }

    /** Returns it as the argument of a spec. */
    default String asText() {
        throw unfit("the model needs text or a matrix");
    }

    /** Reads it for a spec that needs a matrix, in a format that is asked for only if it is needed. */
    default NamedMatrix asMatrix(String formatId, Supplier<MatrixFormat> format, Map<String, String> options) {
        throw unfit(formatId.equals(Matrix.FORMAT) ? "the model needs a matrix" : "the model needs text");
    }

    private InvalidInputException unfit(String need) {
        return new InvalidInputException("'" + name() + "' is " + noun() + ", but " + need + ".");
    }

    /** A data frame. */
    record Table(String name, DataFrame frame) implements InlineInput {
        @Override
        public String noun() {
            return "a table";
        }

        @Override
        public Sample asData(SampleReader reader) {
            return reader.readTable(frame);
        }
    }

    /** A symmetric matrix. */
    record Matrix(String name, NamedMatrix matrix) implements InlineInput {
        /** The format of a file that holds the entries themselves. */
        static final String FORMAT = "table";

        @Override
        public String noun() {
            return "a matrix";
        }

        @Override
        public Sample asCovariance(SampleReader reader) {
            return reader.readMatrix(matrix);
        }

        @Override
        public NamedMatrix asMatrix(String formatId, Supplier<MatrixFormat> format, Map<String, String> options) {
            if (!formatId.equals(FORMAT)) {
                return InlineInput.super.asMatrix(formatId, format, options);
            }
            if (!options.isEmpty()) {
                throw new InvalidInputException("'" + name + "' is no file, so it takes no options for its layout.");
            }
            return matrix;
        }

        /** Returns CSV, as a graph or a pattern takes it. An empty corner shows that there are names. */
        @Override
        public String asText() {
            List<String> names = matrix.names().stream()
                    .map(row -> '"' + row.replace("\"", "\"\"") + '"')
                    .toList();
            StringBuilder text = new StringBuilder(names.isEmpty() ? "" : "\"\"," + String.join(",", names) + "\n");
            for (int i = 0; i < matrix.size(); i++) {
                text.append(names.isEmpty() ? "" : names.get(i) + ",");
                for (int j = 0; j < matrix.size(); j++) {
                    text.append(BigDecimal.valueOf(matrix.get(i, j))
                                    .stripTrailingZeros()
                                    .toPlainString())
                            .append(j + 1 < matrix.size() ? ',' : '\n');
                }
            }
            return text.toString();
        }
    }

    /** The content of a text file. */
    record Text(String name, String content) implements InlineInput {
        private record Copy(Path path, String text) implements MatrixFormat.Content {}

        @Override
        public String noun() {
            return "text";
        }

        @Override
        public Sample asData(SampleReader reader) {
            return reader.readTable(bytes());
        }

        @Override
        public Sample asCovariance(SampleReader reader) {
            return reader.readMatrix(bytes());
        }

        @Override
        public String asText() {
            return content;
        }

        @Override
        public NamedMatrix asMatrix(String formatId, Supplier<MatrixFormat> format, Map<String, String> options) {
            return RereadableFile.read(bytes(), name, file -> format.get().read(new Copy(file, content), options));
        }

        private InputStream bytes() {
            return new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8));
        }
    }
}
