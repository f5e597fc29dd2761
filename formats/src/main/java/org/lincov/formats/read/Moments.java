package org.lincov.formats.read;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.SampleAccumulator;

/** Sums the observations of a table, each as its regressors followed by its variables, and drops incomplete ones. */
final class Moments {
    private final Input input;
    private final int regressors;
    private final SampleAccumulator accumulator;
    private final List<String> variables;
    private final long[] gaps;
    private final Plausibility plausibility;
    private long complete;
    private long dropped;

    Moments(Input input, int regressors, List<String> variables) {
        this.input = input;
        this.regressors = regressors;
        this.variables = variables;
        gaps = new long[variables.size()];
        plausibility = new Plausibility(variables.size());
        // No name in a file starts with a blank.
        accumulator = new SampleAccumulator(
                Stream.concat(IntStream.range(0, regressors).mapToObj(i -> " regressor " + i), variables.stream())
                        .toList());
    }

    /** NaN marks a missing value. The array may be changed. */
    void add(double[] observation) {
        boolean whole = true;
        for (int i = 0; i < observation.length; i++) {
            if (Double.isNaN(observation[i])) {
                whole = false;
                if (i >= regressors) {
                    gaps[i - regressors]++;
                }
            }
        }
        if (!whole) {
            dropped++;
            return;
        }
        plausibility.add(observation);
        // Contrasts do not see a shift of the row, and a large common mean would cost them their digits.
        for (int i = observation.length - 1; input.settings().contrasts && i >= regressors; i--) {
            observation[i] -= observation[regressors];
        }
        accumulator.add(observation);
        complete++;
    }

    /** @param units what an observation is called, in the plural */
    Sample sample(String units) {
        int worst = IntStream.range(0, gaps.length)
                .reduce((i, j) -> gaps[j] > gaps[i] ? j : i)
                .orElseThrow();
        String where =
                gaps[worst] == 0 ? "" : " Most are missing in '" + variables.get(worst) + "' (" + gaps[worst] + ").";
        if (complete == 0) {
            throw new InvalidInputException("There are no complete " + units + " of data." + where);
        }
        if (dropped > 0) {
            input.warnings()
                    .add("Dropped " + dropped + " of " + (dropped + complete) + " " + units + " for missing values."
                            + where);
        }
        input.warnings().addAll(plausibility.warnings());
        Settings settings = input.settings();
        boolean intercept = !settings.zeroMean && !(settings.contrasts && settings.covariates.isEmpty());
        Sample sample = accumulator.residuals(regressors, intercept, settings.reml);
        return settings.contrasts ? sample.withUnknownRowMeans() : sample;
    }
}
