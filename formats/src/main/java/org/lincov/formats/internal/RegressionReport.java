package org.lincov.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lincov.api.fit.Coefficient;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.Inference;
import org.lincov.api.internal.Names;
import org.lincov.api.regression.MeanProfile;
import org.lincov.api.regression.Regression;
import org.lincov.api.regression.VisitPattern;

/**
 * The parts of a {@link FitReport} that concern the mean, the groups and the missing values.
 *
 * @param fit the result to report
 * @param data its sample's regression
 */
public record RegressionReport(Fit fit, Regression data) {
    /** People are shown the commonest patterns only. */
    private static final int MOST_PATTERNS = 10;

    /** Returns the report, if the fit's sample has a regression. */
    public static Optional<RegressionReport> of(Fit fit) {
        return fit.sample().regression().map(data -> new RegressionReport(fit, data));
    }

    /** Adds the fields, which are null for a fit without a regression. */
    static JsonObject addFields(JsonObject fields, Fit fit) {
        Optional<RegressionReport> report = of(fit);
        Optional<Regression> data = fit.sample().regression();
        Optional<Inference> inference = fit.inference().filter(any -> data.isPresent());
        return fields.put("mean", data.flatMap(known -> known.request().mean()))
                .put("reml", data.map(known -> known.request().isReml()))
                .put("observations", data.map(Regression::observations))
                .put(
                        "coefficients",
                        inference.map(known -> known.coefficients().stream()
                                .map(RegressionReport::fields)
                                .toList()))
                .put("coefficientCovariance", inference.flatMap(Inference::coefficientCovariance))
                .put(
                        "combinations",
                        inference.map(known -> known.combinations().stream()
                                .map(RegressionReport::fields)
                                .toList()))
                .put("dfMethod", report.map(RegressionReport::testName))
                .put("groups", report.map(RegressionReport::groupFields).filter(groups -> !groups.isEmpty()))
                .put("patterns", report.map(RegressionReport::patternFields))
                .put("profiles", report.map(RegressionReport::profileFields));
    }

    private static JsonObject fields(Coefficient coefficient) {
        return new JsonObject()
                .put("name", coefficient.name())
                .put("estimate", coefficient.estimate())
                .put("standardError", coefficient.standardError())
                .put("df", coefficient.degreesOfFreedom())
                .put("pValue", coefficient.pValue())
                .put("interval", coefficient.interval());
    }

    private List<JsonObject> groupFields() {
        return fit.groupSigmas().entrySet().stream()
                .map(group -> new JsonObject().put("name", group.getKey()).put("sigma", group.getValue()))
                .toList();
    }

    private List<JsonObject> patternFields() {
        return data.patterns().stream()
                .map(pattern -> new JsonObject()
                        .put("group", groupOf(pattern))
                        .put("observed", observed(pattern))
                        .put("subjects", pattern.subjects()))
                .toList();
    }

    private List<JsonObject> profileFields() {
        return data.profiles().stream()
                .map(profile -> new JsonObject()
                        .put("name", profile.name())
                        .put("seen", Arrays.stream(profile.seen()).boxed().toList())
                        .put("observedMeans", profile.observedMeans())
                        .put("fittedMeans", fittedMeans(profile)))
                .toList();
    }

    /** Returns the fitted mean of each variable; NaN where there is none. */
    public double[] fittedMeans(MeanProfile profile) {
        return profile.fittedMeans(
                coefficients().stream().mapToDouble(Coefficient::estimate).toArray());
    }

    private List<Coefficient> coefficients() {
        return fit.inference().map(Inference::coefficients).orElse(List.of());
    }

    private String testName() {
        return data.request().usesKenwardRoger() ? "kenward-roger" : "satterthwaite";
    }

    private Optional<String> groupOf(VisitPattern pattern) {
        return data.groups().stream()
                .skip(pattern.variables()[0] / data.variablesOfGroup().size())
                .findFirst();
    }

    private List<String> observed(VisitPattern pattern) {
        List<String> names = data.variablesOfGroup();
        return Arrays.stream(pattern.variables())
                .mapToObj(v -> names.get(v % names.size()))
                .toList();
    }

    /** Returns the formula, or what stands in for it. */
    static String describeMean(Regression data) {
        return data.request()
                .mean()
                .orElse(
                        data.coefficients().isEmpty()
                                ? "zero"
                                : "each variable has its own" + (data.groups().isEmpty() ? "" : " in each group"));
    }

    void addSummary(Map<String, String> lines) {
        lines.put(
                "Mean",
                describeMean(data)
                        + (coefficients().isEmpty()
                                ? ""
                                : "  (" + NumberText.count(coefficients().size(), "coefficient") + ", " + testName()
                                        + " tests)"));
        describeGroups(data).ifPresent(groups -> lines.put("Groups", groups));
    }

    static Optional<String> describeGroups(Regression data) {
        return data.request().group().map(column -> column + ": " + Names.listed(data.groups()));
    }

    ReportTable coefficientTable() {
        return table("Coefficient", coefficients());
    }

    ReportTable combinationTable() {
        return table("Combination", fit.inference().map(Inference::combinations).orElse(List.of()));
    }

    private static ReportTable table(String title, List<Coefficient> coefficients) {
        ReportTable table = ReportTable.of(title, "estimate", "std. error");
        if (coefficients.stream().anyMatch(coefficient -> coefficient.pValue().isPresent())) {
            table.columns(List.of("df", "p-value", "95% from", "to"));
        }
        for (Coefficient coefficient : coefficients) {
            List<Object> row =
                    new ArrayList<>(List.of(coefficient.name(), coefficient.estimate(), coefficient.standardError()));
            coefficient.degreesOfFreedom().ifPresent(df -> row.add(NumberText.fixed(df, 1)));
            coefficient.pValue().ifPresent(p -> row.add(NumberText.probability(p)));
            coefficient.interval().ifPresent(row::add);
            table.add(row.toArray());
        }
        return table;
    }

    /** Returns how many were seen of each variable, and in which patterns, unless all were always seen. */
    public List<ReportTable> attendance() {
        // The variables of a transposed table are its rows, which would make these tables as long as the data.
        if (data.isComplete() || fit.sample().attributes().isPresent()) {
            return List.of();
        }
        List<String> variables = data.variablesOfGroup();
        ReportTable seen = ReportTable.of("Subjects seen")
                .columns(data.profiles().stream().map(MeanProfile::name).toList());
        for (int v = 0; v < variables.size(); v++) {
            List<Object> row = new ArrayList<>(List.of(variables.get(v)));
            for (MeanProfile profile : data.profiles()) {
                row.add(profile.seen()[v]);
            }
            seen.add(row.toArray());
        }
        ReportTable patterns = ReportTable.of("Pattern (x seen, . missing)", "subjects");
        for (VisitPattern pattern :
                data.patterns().stream().limit(MOST_PATTERNS).toList()) {
            Set<String> observed = Set.copyOf(observed(pattern));
            String marks = variables.stream()
                    .map(name -> observed.contains(name) ? "x" : ".")
                    .collect(Collectors.joining());
            patterns.add(marks + groupOf(pattern).map(group -> "  " + group).orElse(""), pattern.subjects());
        }
        if (data.patterns().size() > MOST_PATTERNS) {
            patterns.add(
                    NumberText.count(data.patterns().size() - MOST_PATTERNS, "other pattern"),
                    data.patterns().stream()
                            .skip(MOST_PATTERNS)
                            .mapToLong(VisitPattern::subjects)
                            .sum());
        }
        return List.of(seen, patterns);
    }
}
