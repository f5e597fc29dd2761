package org.lincov.app;

import org.lincov.api.fit.Method;
import org.lincov.host.Options;
import picocli.CommandLine.Option;

/** The options of the commands that fit. */
final class FitOptions {
    @Option(
            names = "--method",
            paramLabel = "auto|homotopy|local",
            description = "When to list all critical points. auto (the default): if quicker proofs fail and the list is"
                    + " affordable; homotopy: at any cost; local: never.")
    private Method method = Method.AUTO;

    @Option(
            names = "--nonnegative",
            description = "Hold variance components, such as the edges of a tree, at zero or above.")
    private boolean nonnegative;

    Options applyTo(Options options) {
        return options.withMethod(method).withNonnegative(nonnegative);
    }
}
