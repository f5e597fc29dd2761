package org.lincov.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ReportTest {
    private static final String MARKUP = "<img src=x onerror=f()>";

    @TempDir
    Path folder;

    private static Document selfContained(Path file) throws IOException {
        Document page = Jsoup.parse(file);
        assertThat(page.select("script, img, link, iframe, [src], [href], [onerror]"))
                .isEmpty();
        assertThat(page.select("svg")).isNotEmpty();
        assertThat(page.html()).doesNotContain("NaN", "Infinity");
        return page;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            toeplitz --cov DATA/two-maxima.txt                    | line through the estimate and maximum 2
            toeplitz --data DATA/dental.csv --estimator dual      | Covariance by lag
            graph:age8-age10 --data DATA/dental.csv               | The fitted graph
            tree:@DATA/traits.nwk --data DATA/traits.csv          | above the root is left out
            tree:((1,2),(3,4)); --data DATA/dental.csv            | The fitted tree
            """)
    void aFitHasItsPlotAndItsGuarantee(String arguments, String caption) throws IOException {
        Path file = folder.resolve("fit.html");
        JsonNode fit = Run.json("fit --report " + file + " --model " + arguments);
        assertThat(selfContained(file).text())
                .contains(caption, "Guarantee: " + fit.get("guarantee").asString());
    }

    @Test
    void namesStayTextInAFitsReport() throws IOException {
        Path file = folder.resolve("fit.html");
        Run run = Run.withInput(
                MARKUP + ",</svg>&amp;\n1,2\n2,1\n4,4\n0,3\n",
                "fit",
                "--model",
                "graph:1-2",
                "--data",
                "-",
                "--no-cache",
                "--report",
                file.toString());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(selfContained(file).text()).contains(MARKUP, "</svg>&amp;");
    }

    @Test
    void namesStayTextInAStudysPageAndTables() throws IOException {
        Studies studies = new Studies(folder);
        List<Map<String, String>> summary = studies.summary("""
                title: "%1$s"
                replicates: 5
                models: toeplitz:2
                data: [{wishart: [4, 8], name: "=1+1"}, {wishart: 4, name: "%1$s"}]
                tasks: fit
                summary: {by: [data, samples], columns: {name: "@SUM(A1)", of: objective, stat: mean}}
                plots: [{curve: "@SUM(A1)", x: samples}, {histogram: objective, by: data}]
                """.formatted(MARKUP), "out");
        assertThat(summary.get(0)).containsEntry("data", "'=1+1").containsKey("'@SUM(A1)");
        assertThat(summary.get(0).get("'@SUM(A1)")).startsWith("-");
        assertThat(studies.rows("out/results.csv").get(0)).containsEntry("data", "'=1+1");
        assertThat(selfContained(folder.resolve("out/report.html")).select("h1").text())
                .isEqualTo(MARKUP);
    }
}
