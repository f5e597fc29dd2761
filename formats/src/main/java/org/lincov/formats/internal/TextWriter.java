package org.lincov.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lincov.api.ComplexVector;
import org.lincov.api.Likelihood;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.Comparison;
import org.lincov.api.fit.CriticalPoint;
import org.lincov.api.fit.CriticalPoints;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.Inference;
import org.lincov.api.fit.LikelihoodRatio;
import org.lincov.api.internal.Names;
import org.lincov.api.model.LinearModel;
import org.lincov.api.solve.Degree;
import org.lincov.api.solve.Evidence;
import org.lincov.api.solve.Solution;
import org.lincov.api.solve.Solutions;
import org.lincov.api.solve.Witness;
import org.lincov.formats.Listing;

/**
 * Writes results as text.
 *
 * @param messages rewrites the settings that advice names; see {@link SettingPhrases}
 */
public record TextWriter(UnaryOperator<String> messages) {
    /** A larger matrix is not shown. */
    private static final int LARGEST_MATRIX = 12;

    /** The spec of a large pattern would fill thousands of lines. The JSON has all of it. */
    private static final int LONGEST_NAME = 2000;

    public String of(Fit fit) {
        FitReport report = new FitReport(fit);
        TextPage page = new TextPage().field("Model", describe(fit.model()));
        report.summary().forEach(page::field);
        page.field("Guarantee", report.guarantee());
        report.estimates().forEach(table -> page.table(table, 1));
        double[] rounded = Arrays.stream(fit.theta())
                .map(x -> Double.parseDouble(NumberText.sixDigits(x)))
                .toArray();
        fit.model().notation(rounded).ifPresent(notation -> page.line("").field("Fitted", notation));
        report.sigmas()
                .forEach((owner, sigma) ->
                        matrix("Sigma" + owner, sigma, fit.sample().variables(), page));
        page.line("");
        report.statistics().forEach(page::field);
        if (fit.inference().isEmpty()) {
            String advice = messages.apply("Give the setting 'samples: N' for standard errors and tests.");
            page.line(fit.sample().size().isEmpty() ? advice : "");
        }
        report.localMaxima().ifPresent(table -> page.table(table.transposed(), 1));
        report.attendance().forEach(table -> page.table(table, 1));
        return page.toString();
    }

    public String of(CriticalPoints result, Listing listing) {
        Solutions solutions = result.solutions();
        Witness witness = solutions.witness();
        boolean dual = witness.likelihood() == Likelihood.DUAL;
        TextPage page = new TextPage()
                .field("Model", describe(result.model()))
                .field("Variables", Names.listed(result.model().variables()))
                .field("Data", Explanations.of(result.sample()))
                .field(dual ? "Dual degree" : "ML degree", String.valueOf(witness.degree()))
                .field("Evidence", messages.apply(Explanations.of(witness.evidence())))
                .field(
                        "Found",
                        NumberText.count(solutions.points().size(), "critical point") + ": "
                                + result.realPoints().size() + " real, "
                                + result.positiveDefinitePoints().size() + " positive definite")
                .field("Paths", pathAccount(solutions));
        ListedPoints listed = new ListedPoints(result, listing);
        long certified = listed.certifiedOfAll();
        if (certified > 0) {
            page.field(
                    "Certified",
                    certified + " proved to exist and be distinct; * marks a proved kind and definiteness");
        }
        ReportTable table = ReportTable.of("Point", "kind", "definite", dual ? "dual objective" : "objective")
                .columns(result.model().parameters());
        for (CriticalPoint point : listed.real()) {
            boolean proved = point.solution()
                    .certificate()
                    .filter(proof -> proof.ascentDirections().isPresent()
                            && proof.positiveDefinite().isPresent())
                    .isPresent();
            table.add(
                    table.rows().size() + 1,
                    EnumNames.of(point.kind()) + (proved ? " *" : "") + multiplicity(point.solution()),
                    point.isPositiveDefinite() ? "yes" : "no",
                    NumberText.fixed(point.value(), 6),
                    point.estimate().theta());
        }
        for (Solution point : listed.complex()) {
            List<Object> row =
                    new ArrayList<>(List.of(table.rows().size() + 1, "complex" + multiplicity(point), "", ""));
            ComplexVector theta = point.theta();
            for (int a = 0; a < theta.size(); a++) {
                row.add(NumberText.sixDigits(theta.re(a)) + (theta.im(a) < 0 ? "-" : "+")
                        + NumberText.sixDigits(Math.abs(theta.im(a))) + "i");
            }
            table.rows().add(row);
        }
        return page.table(table, 3).toString();
    }

    public String of(Degree degree) {
        Witness witness = degree.witness();
        TextPage page = new TextPage()
                .field("Model", describe(degree.model()))
                .field(
                        witness.likelihood() == Likelihood.DUAL ? "Dual degree" : "ML degree",
                        (degree.evidence() == Evidence.LOWER_BOUND ? "at least " : "") + degree.count())
                .field("Evidence", messages.apply(Explanations.of(degree.evidence())));
        witness.certified()
                .ifPresent(count -> page.field(
                        "Certified", NumberText.count(count, "solution") + " proved to exist and be distinct"));
        return page.field(
                        "Work",
                        NumberText.count(witness.paths(), "path") + " in all; this run took "
                                + NumberText.fixed(degree.elapsed().toNanos() / 1e9, 2) + " s")
                .toString();
    }

    public String of(Comparison comparison) {
        Sample sample = comparison.fits().get(0).sample();
        TextPage page = new TextPage()
                .field("Variables", Names.listed(sample.variables()))
                .field("Data", Explanations.of(sample));
        sample.regression().flatMap(RegressionReport::describeGroups).ifPresent(groups -> page.field("Groups", groups));
        List<Fit> fits = comparison.fits();
        ReportTable ranking =
                ReportTable.of("Model, best AIC first", "guarantee", "parameters", "log-likelihood", "AIC", "BIC");
        for (Fit fit : fits) {
            Inference inference = fit.inference().orElseThrow();
            ranking.add(
                    (ranking.rows().size() + 1) + " " + name(fit.model())
                            + JsonWriter.mean(fit).map(mean -> "; mean " + mean).orElse(""),
                    EnumNames.of(fit.guarantee()),
                    fit.model().dimension() + coefficientsInCriteria(fit),
                    NumberText.fixed(inference.logLikelihood(), 3),
                    NumberText.fixed(inference.aic().orElseThrow(), 3),
                    NumberText.fixed(inference.bic().orElseThrow(), 3));
        }
        ReportTable tests = ReportTable.of("Likelihood ratio", "chi-squared", "df", "p");
        for (LikelihoodRatio test : comparison.tests()) {
            tests.add(
                    (fits.indexOf(test.smaller()) + 1) + " within " + (fits.indexOf(test.larger()) + 1),
                    NumberText.fixed(test.statistic(), 3),
                    test.degreesOfFreedom(),
                    NumberText.probability(test.pValue()));
        }
        return page.table(ranking, 2).table(tests, 1).toString();
    }

    /** AIC and BIC count the coefficients of a formula, unless REML has taken them out. */
    private static String coefficientsInCriteria(Fit fit) {
        return fit.sample()
                .regression()
                .filter(data ->
                        data.request().mean().isPresent() && !data.request().isReml())
                .map(data -> " + " + data.coefficients().size())
                .orElse("");
    }

    private static String describe(LinearModel model) {
        return name(model) + "  (" + NumberText.count(model.dimension(), "parameter")
                + model.description().map(text -> "; " + text).orElse("") + ")";
    }

    private static String name(LinearModel model) {
        return model.name().length() > LONGEST_NAME ? model.name().substring(0, LONGEST_NAME) + "..." : model.name();
    }

    private void matrix(String title, SymmetricMatrix sigma, List<String> variables, TextPage page) {
        if (sigma.size() > LARGEST_MATRIX) {
            page.line("")
                    .line(messages.apply("The fitted matrix has " + sigma.size() + " rows"
                            + (sigma.size() > Sample.MAX_VARIABLES
                                    ? ", and is not shown."
                                    : "; the setting 'json' gives it.")));
            return;
        }
        ReportTable table = ReportTable.of(title).columns(variables);
        double[][] entries = sigma.toRows();
        for (int i = 0; i < entries.length; i++) {
            table.add(variables.get(i), entries[i]);
        }
        page.table(table, 1);
    }

    private static String pathAccount(Solutions solutions) {
        return (solutions.isComplete() ? "all accounted for" : "NOT complete")
                + (solutions.atInfinity() > 0 ? "; " + solutions.atInfinity() + " at infinity" : "")
                + (solutions.lost() > 0 ? "; " + solutions.lost() + " lost" : "")
                + (solutions.isFinite() ? "" : "; the critical points are not finitely many");
    }

    private static String multiplicity(Solution solution) {
        return solution.multiplicity() > 1 ? " (x" + solution.multiplicity() + ")" : "";
    }
}
