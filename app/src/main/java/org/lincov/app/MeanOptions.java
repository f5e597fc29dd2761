package org.lincov.app;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lincov.api.InvalidInputException;
import org.lincov.api.SampleRequest;
import picocli.CommandLine.Option;

/** The options that choose the mean, the groups and the fate of incomplete subjects. */
final class MeanOptions {
    private enum Missing {
        DROP,
        KEEP
    }

    @Option(
            names = "--mean",
            paramLabel = "FORMULA",
            description = "The mean, as the right side of a formula in R, such as 'baseline + arm * visit'. In a table"
                    + " with a row for each subject, 'variable' stands for the visit. By default each variable has its"
                    + " own mean. compare takes one for all models, or one for each.")
    private List<String> formulas = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "drop|keep",
            description = "keep uses every observed value, and drop only complete subjects. The default is drop, but"
                    + " keep with --mean or --group.")
    private @Nullable Missing missing;

    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            description = "Each level has its own covariance matrix. With --model LEVEL=SPEC once for each level,"
                    + " parameters of the same name are shared.")
    private @Nullable String group;

    @Option(names = "--zero-mean", description = "The mean is known to be zero: do not centre the columns.")
    private boolean zeroMean;

    @Option(
            names = "--reml",
            description = "Use restricted maximum likelihood. With complete data and the default mean,"
                    + " this divides by N - 1.")
    private boolean reml;

    @Option(
            names = "--df",
            paramLabel = "satterthwaite|kenward-roger",
            description = "How the coefficients are tested; satterthwaite by default. kenward-roger needs --reml.")
    private String tests = "satterthwaite";

    @Option(
            names = "--combination",
            paramLabel = "W,W,...",
            description = "Also test this linear combination of the coefficients, with a weight for each. May be"
                    + " repeated.")
    private List<String> combinations = new ArrayList<>();

    @Option(names = "--contrasts", description = "Every row has its own unknown mean (traits on a tree).")
    private boolean contrasts;

    private static double[] weights(String list) {
        try {
            return Stream.of(list.split(",", -1))
                    .mapToDouble(weight -> new BigDecimal(weight.strip()).doubleValue())
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InvalidInputException("--combination takes numbers between commas, not '" + list + "'.", e);
        }
    }

    /** Returns a request for each formula, or one if there is none. */
    List<SampleRequest> requests() {
        boolean kenwardRoger = tests.equalsIgnoreCase("kenward-roger");
        if (!kenwardRoger && !tests.equalsIgnoreCase("satterthwaite")) {
            throw new InvalidInputException("--df is satterthwaite or kenward-roger, not '" + tests + "'.");
        }
        SampleRequest request = SampleRequest.defaults()
                .withZeroMean(zeroMean)
                .withReml(reml)
                .withContrasts(contrasts)
                .withKenwardRoger(kenwardRoger)
                .withCombinations(
                        combinations.stream().map(MeanOptions::weights).toList());
        request = missing == null ? request : request.withMissingKept(missing == Missing.KEEP);
        request = group == null ? request : request.withGroup(group);
        return formulas.isEmpty()
                ? List.of(request)
                : formulas.stream().map(request::withMean).toList();
    }
}
