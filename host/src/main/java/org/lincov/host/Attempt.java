package org.lincov.host;

import java.util.Optional;
import org.lincov.api.fit.Fit;

/** The outcome for one of many samples: a fit, or the reason why there is none. */
public final class Attempt {
    private final Optional<Fit> fit;
    private final Optional<String> failure;

    private Attempt(Optional<Fit> fit, Optional<String> failure) {
        this.fit = fit;
        this.failure = failure;
    }

    /** Returns an attempt that succeeded. */
    public static Attempt of(Fit fit) {
        return new Attempt(Optional.of(fit), Optional.empty());
    }

    /** Returns an attempt that gave no estimate, for this reason. */
    public static Attempt failed(String reason) {
        return new Attempt(Optional.empty(), Optional.of(reason));
    }

    /** Returns the fit, if there is one. */
    public Optional<Fit> fit() {
        return fit;
    }

    /** Returns why there is no fit. */
    public Optional<String> failure() {
        return failure;
    }
}
