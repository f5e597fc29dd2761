package org.lincov.api.solve;

import java.util.Optional;
import java.util.function.Consumer;
import org.lincov.api.Likelihood;
import org.lincov.api.model.LinearModel;
import org.lincov.api.track.Tracker;

/** What a solver needs to find a witness. */
public final class WitnessRequest {
    private final LinearModel model;
    private final Likelihood likelihood;
    private final Tracker tracker;
    private final boolean verify;
    private final int testedUpTo;
    private final long testPaths;
    private final boolean certify;
    private final int mostSolutions;
    private final Optional<Witness> start;
    private final Consumer<Witness> checkpoints;

    private WitnessRequest(Builder builder) {
        model = builder.model;
        likelihood = builder.likelihood;
        tracker = builder.tracker;
        verify = builder.verify;
        testedUpTo = builder.testedUpTo;
        testPaths = builder.testPaths;
        certify = builder.certify;
        mostSolutions = builder.mostSolutions;
        start = builder.start;
        checkpoints = builder.checkpoints;
    }

    /** Starts a request. */
    public static Builder builder(LinearModel model, Likelihood likelihood, Tracker tracker) {
        return new Builder(model, likelihood, tracker);
    }

    /** Returns the model. */
    public LinearModel model() {
        return model;
    }

    /** Returns which equations to solve. */
    public Likelihood likelihood() {
        return likelihood;
    }

    /** Returns the tracker that the user chose. */
    public Tracker tracker() {
        return tracker;
    }

    /** Tells whether to test completeness even where that is costly. */
    public boolean verify() {
        return verify;
    }

    /** Returns the degree up to which completeness is worth testing without {@link #verify()}. */
    public int testedUpTo() {
        return testedUpTo;
    }

    /** Returns the number of paths after which, without {@link #verify()}, a test of completeness may be given up. */
    public long testPaths() {
        return testPaths;
    }

    /** Tells whether to prove the solutions distinct. */
    public boolean certify() {
        return certify;
    }

    /** Returns the number of solutions beyond which the search may be given up. */
    public int mostSolutions() {
        return mostSolutions;
    }

    /** Returns an earlier witness, perhaps partial, to go on from. If it meets the request, return it as it is. */
    public Optional<Witness> start() {
        return start;
    }

    /** Hands over the state of a long search, so that it can be resumed. Call it every few seconds. */
    public void checkpoint(Witness partial) {
        checkpoints.accept(partial);
    }

    /** Collects the parts of a {@link WitnessRequest}. Not thread-safe. */
    public static final class Builder {
        private final LinearModel model;
        private final Likelihood likelihood;
        private final Tracker tracker;
        private boolean verify;
        private int testedUpTo = 300;
        private long testPaths = Long.MAX_VALUE;
        private boolean certify;
        private int mostSolutions = Integer.MAX_VALUE;
        private Optional<Witness> start = Optional.empty();
        private Consumer<Witness> checkpoints = partial -> {};

        private Builder(LinearModel model, Likelihood likelihood, Tracker tracker) {
            this.model = model;
            this.likelihood = likelihood;
            this.tracker = tracker;
        }

        /** Sets {@link WitnessRequest#verify()}; off by default. */
        public Builder verify(boolean on) {
            verify = on;
            return this;
        }

        /** Sets {@link WitnessRequest#testedUpTo()}; 300 by default. */
        public Builder testedUpTo(int degree) {
            testedUpTo = degree;
            return this;
        }

        /** Sets {@link WitnessRequest#testPaths()}; no limit by default. */
        public Builder testPaths(long count) {
            testPaths = count;
            return this;
        }

        /** Sets {@link WitnessRequest#certify()}; off by default. */
        public Builder certify(boolean on) {
            certify = on;
            return this;
        }

        /** Sets {@link WitnessRequest#mostSolutions()}; no limit by default. */
        public Builder mostSolutions(int count) {
            mostSolutions = count;
            return this;
        }

        /** Sets {@link WitnessRequest#start()}. */
        public Builder start(Witness earlier) {
            start = Optional.of(earlier);
            return this;
        }

        /** Sets who receives {@link WitnessRequest#checkpoint}. */
        public Builder checkpoints(Consumer<Witness> receiver) {
            checkpoints = receiver;
            return this;
        }

        /** Returns the request. */
        public WitnessRequest build() {
            return new WitnessRequest(this);
        }
    }
}
