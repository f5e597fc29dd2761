package org.lincov.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincov.api.Context;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.fit.Fit;
import org.lincov.formats.internal.FitReport;
import org.lincov.formats.internal.JsonWriter;
import org.lincov.formats.internal.SettingPhrases;
import org.lincov.formats.internal.TextWriter;
import org.lincov.formats.internal.html.FitPage;
import org.lincov.host.Lincov;
import org.lincov.host.Options;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReportTest {
    private static final String MARKUP = "<img src=x onerror=f()>";

    private static final Path DATA = Path.of("../examples/data");
    private static final Lincov LINCOV = Lincov.load();
    private static final Options OPTIONS = Options.defaults().withoutCache();

    @TempDir
    Path folder;

    private static Fit fit(String spec, Path file, Options options) {
        SampleReader reader = SampleReader.defaults();
        Sample sample = file.toString().endsWith(".csv") ? reader.readTable(file) : reader.readMatrix(file);
        return LINCOV.fit(LINCOV.model(spec.replace("DATA", DATA.toString()), sample.variables()), sample, options);
    }

    private static JsonNode parse(String json) {
        return new JsonMapper().readTree(json);
    }

    private static Document selfContained(String html) {
        Document page = Jsoup.parse(html);
        assertThat(page.select("script, img, link, iframe, [src], [href], [onerror]"))
                .isEmpty();
        assertThat(page.select("svg")).isNotEmpty();
        assertThat(page.html()).doesNotContain("NaN", "Infinity");
        return page;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            toeplitz              | two-maxima.txt | mle  | line through the estimate and maximum 2
            toeplitz              | dental.csv     | dual | Covariance by lag
            graph:age8-age10      | dental.csv     | mle  | The fitted graph
            tree:@DATA/traits.nwk | traits.csv     | mle  | above the root is left out
            tree:((1,2),(3,4));   | dental.csv     | mle  | The fitted tree
            """)
    void aFitHasItsPlotAndItsGuarantee(String spec, String file, String estimator, String caption) {
        Fit fit = fit(spec, DATA.resolve(file), OPTIONS.withEstimator(estimator));
        assertThat(selfContained(Html.of(fit)).text())
                .contains(
                        caption,
                        "Guarantee: " + parse(Json.of(fit)).get("guarantee").asString());
    }

    /** The largest entry of this S is 4.94, and its smallest is less than half as large in size. */
    @Test
    void theScaleOfAHeatMapEndsAtTheColourAndTheValueOfTheLargestEntry() {
        Element map = Jsoup.parse(Html.of(fit("toeplitz", DATA.resolve("two-maxima.txt"), OPTIONS)))
                .select("svg")
                .get(0);
        List<String> colours = map.select("rect").eachAttr("fill");
        List<String> scale = colours.subList(9, colours.size());

        assertThat(map.select("text").eachText()).endsWith("-4.94", "0", "4.94");
        assertThat(scale).hasSizeGreaterThan(10).doesNotHaveDuplicates().endsWith(colours.get(4));
    }

    @Test
    void namesStayTextInThePage() throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), MARKUP + ",</svg>&amp;\n1,2\n2,1\n4,4\n0,3\n");
        assertThat(selfContained(Html.of(fit("graph:1-2", file, OPTIONS))).text())
                .contains(MARKUP, "</svg>&amp;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dental.csv", "two-maxima.txt"})
    void theTextAndThePageShowEveryLineAndTableOfTheReport(String file) {
        Fit fit = fit("toeplitz", DATA.resolve(file), OPTIONS);
        FitReport report = new FitReport(fit);
        List<String> parts = new ArrayList<>(List.of(report.guarantee()));
        Stream.of(report.summary(), report.statistics()).forEach(lines -> parts.addAll(lines.values()));
        Stream.concat(report.estimates().stream(), report.localMaxima().stream())
                .forEach(table -> parts.addAll(table.header()));
        assertThat(Text.of(fit).replaceAll("\n {12}", " ")).contains(parts);
        assertThat(Jsoup.parse(Html.of(fit)).wholeText()).contains(parts);
    }

    @Test
    void theFieldsOfAFitKeepTheirNamesAndTheirOrder() {
        JsonNode fit = parse(Json.of(fit("toeplitz", DATA.resolve("two-maxima.txt"), OPTIONS)));
        assertThat(fit.propertyNames())
                .containsSubsequence(("model variables parameters samples divisor estimator nonnegative theta sigma"
                                + " notation objective guarantee degree complete localMaxima standardErrors intervals"
                                + " sigmaStandardErrors logLikelihood deviance df pValue aic bic warnings")
                        .split(" "));
        assertThat(fit.get("aic").isNull()).isTrue();
    }

    @Test
    void aFrontEndRewritesSettingsInWarningsAndAdviceButNotInNames() {
        String name = "the setting 'reml'";
        Fit read = fit("toeplitz", DATA.resolve("two-maxima.txt"), OPTIONS);
        List<String> variables = List.of(name, "b", "c");
        Sample sample = Sample.ofCovariance(variables, read.sample().covariance());
        Fit fit = LINCOV.fit(LINCOV.model("toeplitz", variables), sample, OPTIONS)
                .withWarnings(List.of("Try the setting 'verify'."));
        assertThat(new JsonWriter(SettingPhrases::asFlags).of(fit)).contains(name, "Try --verify.");
        assertThat(new TextWriter(SettingPhrases::asFlags).of(fit)).contains(name, "Give --samples N");
        assertThat(Jsoup.parse(FitPage.of(fit, SettingPhrases::asFlags)).text()).contains(name, "Try --verify.");
        assertThat(Json.of(fit) + Text.of(fit) + Html.of(fit)).doesNotContain("--");
    }

    @Test
    void aStoppedCountIsALowerBound() {
        AtomicInteger polls = new AtomicInteger();
        Context stopping = Context.defaults().withThreads(1).withCancellation(() -> polls.incrementAndGet() > 500);
        JsonNode result = parse(Json.of(LINCOV.degree(
                LINCOV.model("generic:6,12"),
                Likelihood.PRIMAL,
                OPTIONS.withContext(stopping).withCertify(true))));
        assertThat(result.get("warnings").toString()).contains("stopped with").doesNotContain("could be certified");
        assertThat(result.get("lowerBound").asBoolean()).isTrue();
        assertThat(result.get("degree").asInt()).isLessThan(64731);
    }
}
