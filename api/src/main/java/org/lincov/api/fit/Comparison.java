package org.lincov.api.fit;

import java.util.List;

/** Several models, fitted to one sample. */
public final class Comparison {
    private final List<Fit> fits;
    private final List<LikelihoodRatio> tests;
    private final List<String> warnings;

    private Comparison(List<Fit> fits, List<LikelihoodRatio> tests, List<String> warnings) {
        this.fits = List.copyOf(fits);
        this.tests = List.copyOf(tests);
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the comparison with these parts, each as its accessor describes it. */
    public static Comparison of(List<Fit> fits, List<LikelihoodRatio> tests, List<String> warnings) {
        return new Comparison(fits, tests, warnings);
    }

    /** Returns the fits by ascending AIC, so the best is first. Each has its {@link Fit#inference}. */
    public List<Fit> fits() {
        return fits;
    }

    /** Returns a test for each pair of models of which one holds the other. */
    public List<LikelihoodRatio> tests() {
        return tests;
    }

    /** Returns what the user should know, including the warnings of each fit. */
    public List<String> warnings() {
        return warnings;
    }
}
