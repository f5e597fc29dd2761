package org.lincov.api.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lincov.api.Likelihood;
import org.lincov.api.NoEstimateException;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;
import org.lincov.api.regression.Regression;
import org.lincov.api.solve.Solutions;

/** The result of an estimator. */
public final class Fit {
    private final FitRequest request;
    private final String estimator;
    private final Optional<Likelihood> likelihood;
    private final List<Estimate> localMaxima;
    private final Guarantee guarantee;
    private final Optional<String> proof;
    private final boolean certified;
    private final Optional<SearchCount> search;
    private final Optional<Solutions> solutions;
    private final Optional<Inference> inference;
    private final Function<double[], OptionalDouble> objectiveAt;
    private final List<String> warnings;

    private Fit(Builder builder) {
        request = builder.request;
        estimator = builder.estimator;
        likelihood = builder.likelihood;
        localMaxima = List.copyOf(builder.localMaxima);
        guarantee = builder.guarantee;
        proof = builder.proof;
        certified = builder.certified;
        search = builder.search;
        solutions = builder.solutions;
        inference = builder.inference;
        objectiveAt = builder.objectiveAt;
        List<String> atEstimate = request.model().warningsAt(localMaxima.get(0).theta());
        warnings = request.warningsAnd(
                Stream.concat(atEstimate.stream(), builder.warnings.stream()).toList());
    }

    /**
     * Starts a result. By default it has no guarantee.
     *
     * @param request what was asked
     * @param estimator the id of the estimator that answers
     * @param best the estimate
     */
    public static Builder builder(FitRequest request, String estimator, Estimate best) {
        return new Builder(request, estimator, best);
    }

    /**
     * Returns the result of an estimator that has only θ to give. The host adds the statistics that are valid for it.
     *
     * @throws NoEstimateException if Σ is not positive definite there
     * @since 0.2.0
     */
    public static Fit of(FitRequest request, String estimator, double[] theta) {
        return builder(request, estimator, Estimate.of(request, theta)).build();
    }

    /** Returns a copy with more remarks for the user. */
    public Fit withWarnings(List<String> more) {
        return toBuilder().warnings(more).build();
    }

    /**
     * Starts a copy.
     *
     * @since 0.2.0
     */
    public Builder toBuilder() {
        Builder copy = builder(request, estimator, localMaxima.get(0))
                .otherMaxima(localMaxima.subList(1, localMaxima.size()))
                .guarantee(guarantee)
                .objectiveAt(objectiveAt)
                .warnings(warnings);
        copy.likelihood = likelihood;
        copy.proof = proof;
        copy.certified = certified;
        copy.search = search;
        copy.solutions = solutions;
        copy.inference = inference;
        return copy;
    }

    /** Returns the model. */
    public LinearModel model() {
        return request.model();
    }

    /** Returns the sample. */
    public Sample sample() {
        return request.sample();
    }

    /** Tells whether the parameters were held at 0 or above. Those at the bound are exactly 0. */
    public boolean nonnegative() {
        return request.nonnegative();
    }

    /** Returns the id of the estimator. */
    public String estimator() {
        return estimator;
    }

    /**
     * Returns the {@linkplain Estimator#likelihood likelihood that the estimator maximises}, if any. The guarantee and
     * the local maxima are those of that likelihood.
     *
     * @since 0.2.0
     */
    public Optional<Likelihood> likelihood() {
        return likelihood;
    }

    /** Returns the estimated parameters, in the order of the model's. */
    public double[] theta() {
        return localMaxima.get(0).theta();
    }

    /** Returns the estimated covariance matrix. With groups it is block diagonal; see {@link #groupSigmas}. */
    public SymmetricMatrix sigma() {
        return localMaxima.get(0).sigma();
    }

    /**
     * Returns the estimated covariance matrix of each group, in the order of the levels; empty without groups.
     *
     * @since 0.2.0
     */
    public Map<String, SymmetricMatrix> groupSigmas() {
        Map<String, SymmetricMatrix> sigmas = new LinkedHashMap<>();
        int size = sample().variables().size();
        for (String group : sample().regression().map(Regression::groups).orElse(List.of())) {
            int first = sigmas.size() * size;
            sigmas.put(group, SymmetricMatrix.of(size, (i, j) -> sigma().get(first + i, first + j)));
        }
        return Collections.unmodifiableMap(sigmas);
    }

    /**
     * Returns −log det Σ − tr(SΣ⁻¹) at the estimate, for every estimator. Where there is no S, it is twice the
     * log-likelihood for each complete subject's worth of values, less a constant.
     */
    public double objective() {
        return localMaxima.get(0).objective();
    }

    /**
     * Returns the {@link #objective} at another θ; empty outside the cone, or if the estimator does not give it.
     *
     * @since 0.2.0
     */
    public OptionalDouble objectiveAt(double[] theta) {
        return objectiveAt.apply(theta.clone());
    }

    /** Returns why the estimate is the global maximum of the estimator's own objective. */
    public Guarantee guarantee() {
        return guarantee;
    }

    /**
     * Returns the name of the argument behind the guarantee, such as {@code tangent} or {@code moments}; empty if there
     * is no guarantee. Unlike the guarantees, these names may become more.
     *
     * @since 0.2.0
     */
    public Optional<String> proof() {
        return guarantee == Guarantee.NONE
                ? Optional.empty()
                : Optional.of(
                        proof.orElse(guarantee.name().toLowerCase(Locale.ROOT).replace('_', '-')));
    }

    /**
     * Tells whether interval arithmetic has confirmed that the estimate is the global maximum.
     *
     * @since 0.2.0
     */
    public boolean isCertified() {
        return certified && guarantee != Guarantee.NONE;
    }

    /**
     * Returns the count of local searches, if the estimator gives it.
     *
     * @since 0.2.0
     */
    public Optional<SearchCount> search() {
        return search;
    }

    /** Returns the positive definite local maxima that were found, best first; the first is the estimate. */
    public List<Estimate> localMaxima() {
        return localMaxima;
    }

    /** Returns the complex critical points, if a solver was used. */
    public Optional<Solutions> solutions() {
        return solutions;
    }

    /** Returns the statistics of the fit, if the sample size is known and the estimator gives them. */
    public Optional<Inference> inference() {
        return inference;
    }

    /** Returns what the user should know, including the warnings of the sample and the model. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return estimator + " of " + model() + ": " + localMaxima.get(0) + ", guarantee " + guarantee;
    }

    /** Collects the parts of a {@link Fit}. Not thread-safe. */
    public static final class Builder {
        private final FitRequest request;
        private final String estimator;
        private final List<Estimate> localMaxima = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();
        private Guarantee guarantee = Guarantee.NONE;
        private Optional<String> proof = Optional.empty();
        private Optional<Likelihood> likelihood = Optional.empty();
        private boolean certified;
        private Optional<SearchCount> search = Optional.empty();
        private Optional<Solutions> solutions = Optional.empty();
        private Optional<Inference> inference = Optional.empty();
        private Function<double[], OptionalDouble> objectiveAt = theta -> OptionalDouble.empty();

        private Builder(FitRequest request, String estimator, Estimate best) {
            this.request = request;
            this.estimator = estimator;
            localMaxima.add(best);
        }

        /** Adds lower local maxima, best first. */
        public Builder otherMaxima(List<Estimate> others) {
            localMaxima.addAll(others);
            return this;
        }

        /**
         * Sets {@link Fit#likelihood()}. The host does this from the estimator's own statement.
         *
         * @since 0.2.0
         */
        public Builder likelihood(Likelihood value) {
            likelihood = Optional.of(value);
            return this;
        }

        /** Sets {@link Fit#guarantee()}. */
        public Builder guarantee(Guarantee value) {
            guarantee = value;
            return this;
        }

        /**
         * Sets {@link Fit#proof()}. By default it is the name of the guarantee.
         *
         * @since 0.2.0
         */
        public Builder proof(String name) {
            proof = Optional.of(name);
            return this;
        }

        /**
         * Sets {@link Fit#isCertified()}.
         *
         * @since 0.2.0
         */
        public Builder certified(boolean value) {
            certified = value;
            return this;
        }

        /**
         * Sets {@link Fit#search()}.
         *
         * @since 0.2.0
         */
        public Builder search(SearchCount value) {
            search = Optional.of(value);
            return this;
        }

        /** Sets {@link Fit#solutions()}. */
        public Builder solutions(Solutions value) {
            solutions = Optional.of(value);
            return this;
        }

        /** Sets {@link Fit#inference()}. */
        public Builder inference(Inference value) {
            inference = Optional.of(value);
            return this;
        }

        /**
         * Gives the thread-safe function behind {@link Fit#objectiveAt}, with which a report plots rival maxima.
         *
         * @since 0.2.0
         */
        public Builder objectiveAt(Function<double[], OptionalDouble> function) {
            objectiveAt = function;
            return this;
        }

        /** Adds warnings. */
        public Builder warnings(List<String> more) {
            warnings.addAll(more);
            return this;
        }

        /** Returns the fit. */
        public Fit build() {
            return new Fit(this);
        }
    }
}
