package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tools.jackson.databind.JsonNode;

/** The tables, matrices and texts of a request reach the fit unchanged. */
@Timeout(120)
class InlineInputTest {
    private final Connection server = new Connection();

    InlineInputTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        server.close();
    }

    private static Map<String, ?> numbers(String name, @Nullable Object... values) {
        return Map.of("name", name, "numbers", Arrays.asList(values));
    }

    private static Map<String, ?> text(String name, @Nullable String... values) {
        return Map.of("name", name, "strings", Arrays.asList(values));
    }

    private static Map<String, ?> factor(String name, List<String> levels, @Nullable String... values) {
        return Map.of("name", name, "strings", Arrays.asList(values), "levels", levels);
    }

    private static Map<String, ?> table(Object... columns) {
        return Map.of("d", Map.of("table", Map.of("columns", List.of(columns))));
    }

    private static Map<String, ?> matrix(List<String> names, double[]... rows) {
        return Map.of("matrix", Map.of("names", names, "rows", rows));
    }

    private static List<String> strings(JsonNode array) {
        return array.valueStream().map(JsonNode::asString).toList();
    }

    private static List<String> names(JsonNode array) {
        return array.valueStream().map(item -> item.get("name").asString()).toList();
    }

    @Test
    void namesAndNumbersPassUnchanged() {
        List<String> names = List.of("1", " a", "a", "x,\"y\"\nz", "NA", "e\u0301😀");
        // The variance of x and −x is x².
        double[] sizes = {Math.PI, 0.1 + 0.2, 1e-5 / 3, 1e9 / 7, 1, Math.nextUp(1.0)};
        Object[] columns = new Object[names.size()];
        Arrays.setAll(columns, i -> numbers(names.get(i), sizes[i], -sizes[i]));

        JsonNode fit = server.result("fit|--model|independent|--data|d", table(columns));

        assertThat(strings(fit.get("variables"))).isEqualTo(names);
        for (int i = 0; i < sizes.length; i++) {
            assertThat(fit.at("/theta/" + i).asDouble() / (sizes[i] * sizes[i])).isCloseTo(1, within(1e-15));
        }
        JsonNode chosen =
                server.result("fit|--model|independent|--data|d|--columns|\" a\",\"x,\"\"y\"\"\nz\"", table(columns));
        assertThat(strings(chosen.get("variables"))).containsExactly(" a", "x,\"y\"\nz");
    }

    @Test
    void aFactorKeepsItsOrderAndEveryLevelIsOrdinaryText() {
        String[] cells = {"007", "007", "NA", "NA", "7", "7", null, "Total", "Total"};
        Map<String, ?> y = numbers("y", 1, 3, 10, 12, 20, 24, 5, 100, 102);
        String command = "fit|--model|independent|--data|d|--mean|g";

        JsonNode fit =
                server.result(command, table(factor("g", List.of("unused", "Total", "7", "NA", "007"), cells), y));
        JsonNode sorted = server.result(command, table(text("g", cells), y));

        assertThat(names(fit.get("coefficients"))).containsExactly("(Intercept)", "g7", "gNA", "g007");
        assertThat(fit.get("coefficients")
                        .valueStream()
                        .mapToDouble(one -> one.get("estimate").asDouble())
                        .toArray())
                .containsExactly(new double[] {101, 22 - 101, 11 - 101, 2 - 101}, within(1e-10));
        assertThat(fit.get("observations").asInt()).isEqualTo(8);
        assertThat(names(sorted.get("coefficients"))).containsExactly("(Intercept)", "g7", "gNA", "gTotal");
    }

    @Test
    void groupsFollowTheLevels() {
        JsonNode fit = server.result(
                "fit|--model|independent|--data|d|--group|g",
                table(factor("g", List.of("z", "a"), "a", "a", "z", "z"), numbers("y", 1, 3, 10, 16)));

        assertThat(names(fit.get("groups"))).containsExactly("z", "a");
        assertThat(fit.at("/groups/0/sigma/0/0").asDouble()).isCloseTo(9, within(1e-9));
        assertThat(fit.at("/groups/1/sigma/0/0").asDouble()).isCloseTo(1, within(1e-9));
    }

    @Test
    void theVisitsOfALongTableFollowTheLevelsOrTheNumbers() {
        Map<String, ?> id = text("id", "Total", "Total", "Total", "NA", "NA", "NA");
        Map<String, ?> y = numbers("y", 1, 2, 3, -1, -2, -3);
        String[] visits = {"end", "start", "mid", "end", "start", "mid"};
        String command = "fit|--model|independent|--data|d|--long|id,t,y";

        JsonNode byLevels =
                server.result(command, table(id, factor("t", List.of("start", "gap", "mid", "end"), visits), y));
        JsonNode byNumbers = server.result(command, table(id, numbers("t", 10, 0.5, 2, 10, 0.5, 2), y));

        assertThat(strings(byLevels.get("variables"))).containsExactly("start", "mid", "end");
        assertThat(Run.numbers(byLevels.get("theta"))).containsExactly(new double[] {4, 9, 1}, within(1e-12));
        assertThat(byLevels.get("warnings").toString()).contains("count as neighbours: gap");
        assertThat(strings(byNumbers.get("variables"))).containsExactly("0.5", "2", "10");
        assertThat(byNumbers.get("theta")).isEqualTo(byLevels.get("theta"));
        assertThat(server.error(command, table(id, text("t", visits), y))).contains("have no order", "--columns");
        assertThat(server.error(command, table(id, numbers("t", 1, 2, 1, 1, 2, 3), y)))
                .isEqualTo("Row 3 repeats the id 'Total' at the time '1'.");
    }

    @Test
    void missingValuesDropTheirRowAndInfiniteOnesAreRefusedWhereUsed() {
        Map<String, ?> data = table(
                numbers("id", 1, 2, 3),
                numbers("a", 1.5, null, 3.5),
                numbers("b", 0, "-Infinity", 1),
                text("c", "1", "2", "3"));
        String command = "fit|--model|independent|--data|d";

        JsonNode fit = server.result(command + "|--columns|a", data);

        assertThat(fit.get("samples").asInt()).isEqualTo(2);
        assertThat(fit.at("/theta/0").asDouble()).isCloseTo(1, within(1e-14));
        assertThat(server.error(command, data)).contains("'b' holds -Infinity in row 2");
        assertThat(server.error(command + "|--columns|c", data)).contains("'c' holds text");
        assertThat(server.error(command + "|--no-header", data)).contains("describe a file");
        assertThat(server.error("fit|--model|independent|--cov|d", data)).contains("--cov needs a matrix");
        assertThat(server.error(command, table(numbers("a", 1, 2), numbers("b", 1))))
                .contains("'b' has 1 values, but the table has 2 rows");
        assertThat(server.error(command, table(factor("g", List.of("a"), "b")))).contains("not among its levels");
    }

    @Test
    void aMatrixAndATreeAreMatchedWithTheRowNames() {
        Map<String, ?> rows =
                Map.of("table", Map.of("columns", List.of(numbers("y", 1, 2, 6)), "rowNames", List.of("SD", "N", "M")));
        Map<String, ?> inputs = Map.of(
                "d", rows,
                "K",
                        matrix(List.of("M", "SD", "N"), new double[] {9, 0, 0}, new double[] {0, 1, 0}, new double[] {
                            0, 0, 4
                        }),
                "T", Map.of("text", "(M:9,SD:1,N:4);"));

        for (String spec : List.of("components:@K", "components:tree=@T")) {
            JsonNode fit = server.result("fit|--data|d|--transpose|--zero-mean|--model|" + spec, inputs);

            // The estimate of a scale is yᵀK⁻¹y/n.
            assertThat(fit.at("/theta/0").asDouble()).as(spec).isCloseTo((1 + 4 / 4.0 + 36 / 9.0) / 3, within(1e-10));
        }
    }

    @Test
    void rowNamesThatOnlyCountGiveWayToAColumnOfText() {
        for (List<String> counting : List.of(List.of("0", "1", "2"), List.of("1", "2", "3"))) {
            List<?> columns = List.of(numbers("y", 1, 2, 6), text("species", "a", "b", "c"));
            Map<String, ?> inputs = Map.of(
                    "d", Map.of("table", Map.of("columns", columns, "rowNames", counting)),
                    "T", Map.of("text", "(c:9,a:1,b:4);"));

            JsonNode fit = server.result("fit|--data|d|--transpose|--model|components:tree=@T", inputs);

            assertThat(strings(fit.get("variables"))).containsExactly("a", "b", "c");
        }
    }

    @Test
    void anAccentMatchesWhetherOrNotItIsComposed() {
        List<String> spellings = List.of("\u00e9", "e\u0301");
        for (String column : spellings) {
            Map<String, ?> data = table(numbers("y", 1, 3, 6, 8), text(column, "a", "a", "b", "b"));
            for (String typed : spellings) {
                String fit = "fit|--data|d|--transpose|--reml|--model|";

                JsonNode asMean = server.result(fit + "components:identity|--mean|" + typed, data);
                JsonNode asComponent = server.result(fit + "components:identity," + typed, data);

                // The groups' means are 2 and 7, and the variance within them is 2.
                assertThat(asMean.at("/coefficients/1/estimate").asDouble()).isCloseTo(5, within(1e-12));
                assertThat(asComponent.at("/theta/0").asDouble()).isCloseTo(2, within(1e-8));
            }
        }
    }

    @Test
    void aCovarianceMatrixIsRefusedAsData() {
        Map<String, ?> data = table(numbers("a", 4, 1, 2), numbers("b", 1, 5, 3), numbers("c", 2, 3, 7));

        assertThat(server.error("fit|--model|compound-symmetry|--data|d", data)).contains("symmetric matrix", "--cov");
    }

    @Test
    void aMatrixIsAGraphAndTextIsABasis() {
        List<String> names = List.of("a,b", "2", "c");
        Map<String, ?> inputs = Map.of(
                "S", matrix(names, new double[] {2, 1, 0.5}, new double[] {1, 3, 0.25}, new double[] {0.5, 0.25, 4}),
                "G", matrix(List.of("c", "2", "a,b"), new double[] {0, 0, 1}, new double[3], new double[] {1, 0, 0}),
                "B", Map.of("text", "[[[1,0,0],[0,1,0],[0,0,1]]]"));

        JsonNode graph = server.result("fit|--cov|S|--model|graph:@G", inputs);
        JsonNode basis = server.result("fit|--cov|S|--model|basis:@B", inputs);

        assertThat(Run.numbers(graph.at("/sigma/0"))).containsExactly(new double[] {2, 0, 0.5}, within(1e-12));
        assertThat(basis.at("/theta/0").asDouble()).isCloseTo(3, within(1e-12));
    }

    @Test
    void compareReadsOneTableForSeveralMeans() {
        JsonNode comparison = server.result(
                "compare|--model|independent|--data|d|--mean|1|--mean|g",
                table(text("g", "a", "a", "b", "b"), numbers("y", 1, 3, 5, 7)));

        // The residual sums of squares are 20 and 4.
        assertThat(comparison.at("/tests/0/statistic").asDouble()).isCloseTo(4 * Math.log(5), within(1e-9));
        assertThat(comparison.at("/fits/0/parameterCount").asInt()).isEqualTo(3);
    }

    @Test
    void thetaHasTheCovarianceOfAWishartMatrix() {
        JsonNode fit = server.result(
                "fit|--model|unstructured|--cov|S|--samples|10",
                Map.of("S", matrix(List.of("a", "b"), new double[] {2, 1}, new double[] {1, 3})));

        // N cov(S_ij, S_kl) = Σ_ik Σ_jl + Σ_il Σ_jk, for θ = (Σ_11, Σ_22, Σ_12).
        double[][] expected = {{0.8, 0.2, 0.4}, {0.2, 1.8, 0.6}, {0.4, 0.6, 0.7}};
        for (int a = 0; a < expected.length; a++) {
            assertThat(Run.numbers(fit.at("/thetaCovariance/" + a))).containsExactly(expected[a], within(1e-12));
        }
        assertThat(fit.get("parameterCount").asInt()).isEqualTo(3);
    }

    @Test
    void aCombinationOfTwoGroupsMeansIsWelchsTest() {
        Map<String, ?> data =
                table(text("g", "a", "a", "a", "b", "b", "b", "b"), numbers("y", 1, 2, 6, 10, 11, 13, 22));
        String command = "fit|--model|independent|--data|d|--group|g|--mean|0 + g|--reml";
        double first = 7.0 / 3;
        double second = 30.0 / 4;

        for (String method : List.of("satterthwaite", "kenward-roger")) {
            JsonNode test = server.result(command + "|--combination=-1,1|--df|" + method, data)
                    .at("/combinations/0");

            assertThat(test.get("estimate").asDouble()).isCloseTo(11, within(1e-9));
            assertThat(test.get("standardError").asDouble()).isCloseTo(Math.sqrt(first + second), within(1e-7));
            assertThat(test.get("df").asDouble())
                    .isCloseTo(Math.pow(first + second, 2) / (first * first / 2 + second * second / 3), within(1e-6));
        }
        assertThat(server.error(command + "|--combination=1", data))
                .contains("1 weights for the 2 coefficients ga, gb");
        assertThat(server.error(command + "|--combination=0,0", data)).contains("not all 0");
        assertThat(server.error(command + "|--combination=1,x", data)).contains("takes numbers");
        assertThat(server.error("fit|--model|independent|--data|d|--combination=1", data))
                .contains("needs coefficients");
    }
}
