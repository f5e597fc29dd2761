package org.lincov.formats.internal.html;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lincov.api.Likelihood;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.fit.Fit;
import org.lincov.api.fit.Guarantee;
import org.lincov.formats.internal.FitReport;
import org.lincov.formats.internal.RegressionReport;
import org.lincov.formats.internal.ReportTable;

/** Lays out the report of a fit as an HTML page, and adds the plots. */
public final class FitPage {
    /** A residual below this, on the scale of correlations, is rounding. */
    private static final double ROUNDING = 1e-10;

    /** A wider table is cut off on the right. */
    private static final int MOST_COLUMNS = 32;

    private FitPage() {}

    public static String of(Fit fit, UnaryOperator<String> messages) {
        FitReport report = new FitReport(fit);
        Document page = new Document("Fit of " + Svg.shortened(fit.model().name(), 80));
        page.verdict(
                fit.guarantee() != Guarantee.NONE && fit.likelihood().isPresent(), "Guarantee: " + report.guarantee());
        fit.warnings().stream().map(messages).forEach(page::warning);
        fit.model().description().ifPresent(text -> page.paragraph("Note on the model: " + text + "."));
        page.labelled(report.summary()).heading("Estimate");
        report.estimates().forEach(table -> table(table, page));
        page.labelled(report.statistics());
        if (fit.sample().size().isEmpty()) {
            page.paragraph("Intervals and tests need the sample size.");
        }
        RegressionReport.of(fit).ifPresent(regression -> {
            page.heading("Means and missing values").figures(MeanPlot.of(regression));
            table(MeanPlot.table(regression), page);
        });
        report.attendance().forEach(table -> table(table, page));
        if (fit.sample().hasCovariance()) {
            page.heading("Data, fit and residuals").figures(heatMaps(fit));
        } else {
            double limit = HeatMap.largest(fit.sigma());
            page.heading("Covariance")
                    .figures(report.sigmas().entrySet().stream()
                            .map(entry -> HeatMap.of(
                                    entry.getValue(), fit.sample().variables(), limit, "The fit Σ" + entry.getKey()))
                            .toList());
        }
        List<Document.Figure> figures = Stream.concat(
                        FamilyPlot.of(fit).or(() -> StructurePlot.of(fit)).stream(), LikelihoodLine.of(fit).stream())
                .toList();
        page.heading("Structure and local maxima").figures(figures);
        report.localMaxima().ifPresentOrElse(table -> table(table, page), () -> page.paragraph(noOtherMaximum(fit)));
        return page.toString();
    }

    private static void table(ReportTable table, Document page) {
        page.table(table.header().stream().limit(MOST_COLUMNS).toList(), table.rows(), column -> column > 0);
    }

    private static List<Document.Figure> heatMaps(Fit fit) {
        SymmetricMatrix s = fit.sample().covariance();
        SymmetricMatrix sigma = fit.sigma();
        SymmetricMatrix residuals = SymmetricMatrix.of(s.size(), (i, j) -> {
            double residual = (s.get(i, j) - sigma.get(i, j)) / Math.sqrt(sigma.get(i, i)) / Math.sqrt(sigma.get(j, j));
            return Math.abs(residual) < ROUNDING ? 0 : residual;
        });
        double limit = Math.max(HeatMap.largest(s), HeatMap.largest(sigma));
        double largestResidual = HeatMap.largest(residuals);
        List<String> names = fit.model().variables();
        return List.of(
                HeatMap.of(s, names, limit, "The sample covariance S"),
                HeatMap.of(sigma, names, limit, "The fit Σ"),
                HeatMap.of(residuals, names, largestResidual, "S − Σ, divided by the fitted standard deviations"));
    }

    private static String noOtherMaximum(Fit fit) {
        if (fit.likelihood().orElse(Likelihood.DUAL) != Likelihood.PRIMAL) {
            return "This estimator does not look for the maxima of the likelihood, which may be several.";
        }
        boolean proved = fit.guarantee() == Guarantee.CLOSED_FORM
                || (fit.guarantee() == Guarantee.ALL_CRITICAL_POINTS && !fit.nonnegative());
        return proved ? "There is no other positive definite local maximum." : "No other local maximum was found.";
    }
}
