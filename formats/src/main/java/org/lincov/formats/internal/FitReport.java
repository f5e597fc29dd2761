package org.lincov.formats.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.Estimate;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.Inference;
import org.lincov.api.fit.VarianceShare;
import org.lincov.api.internal.Names;
import org.lincov.api.solve.Solutions;

/**
 * What is reported about a fit. The JSON and the columns of a study come from {@link #fields}. The text and the HTML
 * page only lay out the other parts, so a line or a table that is added here appears in both.
 *
 * @param fit the result to report
 */
public record FitReport(Fit fit) {
    /** Returns the fields of docs/output.md, in their order, except the warnings. */
    public JsonObject fields() {
        Optional<Inference> inference = fit.inference();
        boolean oneSigma = fit.groupSigmas().isEmpty();
        JsonObject fields = JsonWriter.modelAndSample(fit.model(), fit.sample())
                .put("estimator", fit.estimator())
                .put("maximises", fit.likelihood())
                .put("nonnegative", fit.nonnegative())
                .put("theta", fit.theta())
                .put("sigma", Optional.of(fit.sigma()).filter(any -> oneSigma))
                .put("notation", fit.model().notation(fit.theta()))
                .put("objective", fit.objective())
                .put("guarantee", fit.guarantee())
                .put("proof", fit.proof())
                .put("certified", fit.isCertified())
                .put(
                        "search",
                        fit.search()
                                .map(count -> new JsonObject()
                                        .put("starts", count.starts())
                                        .put("reached", count.reached())))
                .put("degree", fit.solutions().map(found -> found.witness().degree()))
                .put("complete", fit.solutions().map(Solutions::isComplete))
                .objects("localMaxima", fit.localMaxima(), FitReport::fields)
                .put("standardErrors", standardErrors())
                .put("thetaCovariance", inference.flatMap(Inference::thetaCovariance))
                .put("intervals", intervals())
                .put(
                        "varianceShares",
                        Optional.of(shares().stream().map(FitReport::fields).toList())
                                .filter(all -> !all.isEmpty()))
                .put(
                        "sigmaStandardErrors",
                        inference.flatMap(Inference::sigmaStandardErrors).filter(any -> oneSigma))
                .put("logLikelihood", inference.map(Inference::logLikelihood))
                .put("deviance", inference.map(Inference::deviance))
                .put("df", inference.map(Inference::degreesOfFreedom))
                .put("pValue", inference.map(Inference::pValue))
                .put("parameterCount", inference.flatMap(FitReport::parameterCount))
                .put("aic", inference.map(Inference::aic))
                .put("bic", inference.map(Inference::bic));
        return RegressionReport.addFields(fields, fit);
    }

    /** Reads it from AIC = −2 log-likelihood + 2 count, so that it agrees with the AIC of any estimator. */
    private static Optional<Long> parameterCount(Inference inference) {
        return inference.aic().stream()
                .mapToObj(aic -> Math.round(aic / 2 + inference.logLikelihood()))
                .findAny();
    }

    private static JsonObject fields(Estimate maximum) {
        return new JsonObject().put("theta", maximum.theta()).put("objective", maximum.objective());
    }

    private static JsonObject fields(VarianceShare share) {
        return new JsonObject()
                .put("name", share.parameter())
                .put("estimate", share.estimate())
                .put("interval", share.interval());
    }

    /** Returns the lines that say what was fitted and how, by their labels. */
    public Map<String, String> summary() {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("Variables", Names.listed(fit.sample().variables()));
        lines.put("Data", Explanations.of(fit.sample()));
        RegressionReport.of(fit).ifPresent(regression -> regression.addSummary(lines));
        lines.put("Estimator", fit.estimator() + (fit.nonnegative() ? ", parameters at zero or above" : ""));
        return lines;
    }

    /** Returns the guarantee, and what it means. */
    public String guarantee() {
        return Explanations.ofGuarantee(fit);
    }

    /** Returns the tables of what was estimated. */
    public List<ReportTable> estimates() {
        return Stream.concat(
                        RegressionReport.of(fit).stream()
                                .flatMap(report -> Stream.of(report.coefficientTable(), report.combinationTable())),
                        Stream.of(parameters(), shareTable()))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** Returns Σ, or that of each group, by the words that follow Σ in its title. */
    public Map<String, SymmetricMatrix> sigmas() {
        Map<String, SymmetricMatrix> sigmas = new LinkedHashMap<>();
        fit.groupSigmas().forEach((group, sigma) -> sigmas.put(" of " + group, sigma));
        return sigmas.isEmpty() ? Map.of("", fit.sigma()) : sigmas;
    }

    /** Returns the tables of who was observed when. */
    public List<ReportTable> attendance() {
        return RegressionReport.of(fit).map(RegressionReport::attendance).orElse(List.of());
    }

    /** Returns the lines that say how well the model fits, by their labels. */
    public Map<String, String> statistics() {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "Objective",
                NumberText.fixed(fit.objective(), 6)
                        + (fit.sample().hasCovariance()
                                ? "  (-log det Sigma - tr(S Sigma^-1))"
                                : "  (the log-likelihood, scaled and shifted)"));
        fit.inference().ifPresent(inference -> {
            lines.put("Log-lik.", NumberText.fixed(inference.logLikelihood(), 3));
            if (inference.aic().isPresent() && inference.bic().isPresent()) {
                String aic = NumberText.fixed(inference.aic().getAsDouble(), 3);
                lines.put(
                        "AIC, BIC",
                        aic + ", " + NumberText.fixed(inference.bic().getAsDouble(), 3));
            }
            inference.deviance().ifPresent(deviance -> {
                StringBuilder test = new StringBuilder(NumberText.fixed(deviance, 3));
                inference.degreesOfFreedom().ifPresent(df -> test.append(" on " + df + " df"));
                inference.pValue().ifPresent(p -> test.append(", p-value " + NumberText.probability(p)));
                lines.put("Deviance", test.toString());
            });
        });
        return lines;
    }

    /** Returns the table of local maxima, best first, if there are several. */
    public Optional<ReportTable> localMaxima() {
        ReportTable table =
                ReportTable.of("Local maxima", "objective").columns(fit.model().parameters());
        for (Estimate maximum : fit.localMaxima()) {
            int rank = table.rows().size() + 1;
            table.add(rank == 1 ? "1 (the estimate)" : rank, NumberText.fixed(maximum.objective(), 6), maximum.theta());
        }
        return Optional.of(table).filter(all -> all.rows().size() > 1);
    }

    private ReportTable parameters() {
        double[] theta = fit.theta();
        Optional<double[]> errors = standardErrors();
        List<double[]> intervals = intervals().orElse(List.of());
        ReportTable table = ReportTable.of("Parameter", "estimate");
        errors.ifPresent(known -> table.columns(List.of("std. error", "95% from", "to")));
        for (int a = 0; a < theta.length; a++) {
            String name = fit.model().parameters().get(a);
            Object estimate = fit.nonnegative() && theta[a] == 0 ? "0 (bound)" : theta[a];
            if (errors.isPresent()) {
                table.add(name, estimate, errors.get()[a], intervals.get(a));
            } else {
                table.add(name, estimate);
            }
        }
        return table;
    }

    private ReportTable shareTable() {
        ReportTable table = ReportTable.of("Share of variance", "estimate");
        if (shares().stream().anyMatch(share -> share.interval().isPresent())) {
            table.columns(List.of("95% profile from", "to"));
        }
        for (VarianceShare share : shares()) {
            table.add(share.parameter(), share.estimate(), share.interval().orElse(new double[0]));
        }
        return table;
    }

    private List<VarianceShare> shares() {
        return fit.inference().map(Inference::varianceShares).orElse(List.of());
    }

    private Optional<double[]> standardErrors() {
        return fit.inference().flatMap(Inference::standardErrors);
    }

    private Optional<List<double[]>> intervals() {
        return standardErrors().map(errors -> Intervals.of(fit.theta(), errors));
    }
}
