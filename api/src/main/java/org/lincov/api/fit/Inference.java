package org.lincov.api.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.LinearModel;

/** The statistics of a fit to N observations. */
public final class Inference {
    /** In standard deviations. With this bias a test at 5 % rejects a true model about twice as often. */
    private static final double LARGEST_BIAS = 0.4;

    /** The covariance matrix of more parameters would take over 5 MB in every JSON result. */
    private static final int MOST_PARAMETERS_FOR_COVARIANCE = 500;

    private final double logLikelihood;
    private final OptionalDouble aic;
    private final OptionalDouble bic;
    private final OptionalDouble deviance;
    private final OptionalInt degreesOfFreedom;
    private final OptionalDouble pValue;
    private final Optional<double[]> standardErrors;
    private final Optional<SymmetricMatrix> sigmaStandardErrors;
    private final Optional<SymmetricMatrix> thetaCovariance;

    private final List<Coefficient> coefficients;
    private final List<Coefficient> combinations;
    private final Optional<SymmetricMatrix> coefficientCovariance;

    private final List<VarianceShare> varianceShares;

    private Inference(Builder builder) {
        varianceShares = builder.varianceShares;
        coefficients = builder.coefficients;
        coefficientCovariance = builder.coefficientCovariance;
        combinations = builder.combinations;
        thetaCovariance = builder.thetaCovariance;
        logLikelihood = builder.logLikelihood;
        aic = builder.aic;
        bic = builder.bic;
        deviance = builder.deviance;
        degreesOfFreedom = builder.degreesOfFreedom;
        pValue = builder.probability;
        standardErrors = builder.standardErrors;
        sigmaStandardErrors = builder.sigmaStandardErrors;
    }

    /** Starts with the log-likelihood alone. */
    public static Builder builder(double logLikelihood) {
        return new Builder(logLikelihood);
    }

    /** Returns the Gaussian log-likelihood, or the restricted one. For one S it is (N/2)(objective − n log 2π). */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** Returns −2 log-likelihood + 2m, where m counts θ, and also β if a formula is fitted by ML. */
    public OptionalDouble aic() {
        return aic;
    }

    /** Returns −2 log-likelihood + m log N. */
    public OptionalDouble bic() {
        return bic;
    }

    /** Returns twice the log-likelihood ratio against an unrestricted Σ; empty if S is singular. */
    public OptionalDouble deviance() {
        return deviance;
    }

    /** Returns the degrees of freedom of the deviance, n(n + 1)/2 − m. */
    public OptionalInt degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /** Returns the large-sample chi-squared p-value of the deviance. */
    public OptionalDouble pValue() {
        return pValue;
    }

    /** Returns the standard errors of θ from the expected information, or with missing values from the observed one. */
    public Optional<double[]> standardErrors() {
        return standardErrors.map(double[]::clone);
    }

    /** Returns the standard errors of the entries of Σ. */
    public Optional<SymmetricMatrix> sigmaStandardErrors() {
        return sigmaStandardErrors;
    }

    /**
     * Returns the covariance matrix of θ that the {@link #standardErrors} come from, for up to 500 parameters.
     *
     * @since 0.2.0
     */
    public Optional<SymmetricMatrix> thetaCovariance() {
        return thetaCovariance;
    }

    /**
     * Returns the linear combinations of the coefficients that the sample's request asks for, numbered from 1.
     *
     * @since 0.2.0
     */
    public List<Coefficient> combinations() {
        return combinations;
    }

    /**
     * Returns the coefficients of the mean, if the sample has a regression.
     *
     * @since 0.2.0
     */
    public List<Coefficient> coefficients() {
        return coefficients;
    }

    /**
     * Returns the covariance matrix of the coefficients, if there are any.
     *
     * @since 0.2.0
     */
    public Optional<SymmetricMatrix> coefficientCovariance() {
        return coefficientCovariance;
    }

    /**
     * Returns the share of each parameter, if the sample has a regression and the parameters are a few variances, each
     * of which adds to every variable.
     *
     * @since 0.2.0
     */
    public List<VarianceShare> varianceShares() {
        return varianceShares;
    }

    /**
     * Returns a warning if the sample, whose size must be known, is too small for the {@link #pValue}.
     *
     * @since 0.2.0
     */
    public List<String> warningsFor(Sample sample) {
        // For N ≫ n the mean deviance of a true model is too large by a share of about n/3N (Bartlett), and that is set
        // against the standard deviation √(2 df).
        double count = (double) sample.divisor().orElse(sample.size().orElseThrow());
        double excess = sample.variables().size() / (3 * count);
        return pValue.isPresent() && excess * Math.sqrt(degreesOfFreedom.orElse(0) / 2.0) > LARGEST_BIAS
                ? List.of("With so few rows for these variables the p-value is too small: it may reject a true model.")
                : List.of();
    }

    /** Collects the parts of an {@link Inference}. Not thread-safe. */
    public static final class Builder {
        private final double logLikelihood;
        private OptionalDouble aic = OptionalDouble.empty();
        private OptionalDouble bic = OptionalDouble.empty();
        private OptionalDouble deviance = OptionalDouble.empty();
        private OptionalInt degreesOfFreedom = OptionalInt.empty();
        private OptionalDouble probability = OptionalDouble.empty();
        private Optional<double[]> standardErrors = Optional.empty();
        private Optional<SymmetricMatrix> sigmaStandardErrors = Optional.empty();
        private Optional<SymmetricMatrix> thetaCovariance = Optional.empty();

        private List<Coefficient> combinations = List.of();
        private List<Coefficient> coefficients = List.of();
        private Optional<SymmetricMatrix> coefficientCovariance = Optional.empty();

        private List<VarianceShare> varianceShares = List.of();

        private Builder(double logLikelihood) {
            this.logLikelihood = logLikelihood;
        }

        /** Sets the two information criteria. */
        public Builder criteria(double akaike, double bayesian) {
            aic = OptionalDouble.of(akaike);
            bic = OptionalDouble.of(bayesian);
            return this;
        }

        /** Sets {@link Inference#deviance()}. */
        public Builder deviance(double value) {
            deviance = OptionalDouble.of(value);
            return this;
        }

        /** Sets {@link Inference#degreesOfFreedom()}. */
        public Builder degreesOfFreedom(int value) {
            degreesOfFreedom = OptionalInt.of(value);
            return this;
        }

        /** Sets {@link Inference#pValue()}. */
        public Builder pValue(double value) {
            probability = OptionalDouble.of(value);
            return this;
        }

        /** Sets the standard errors of θ and of Σ, and drops any earlier covariance matrix of θ. */
        public Builder standardErrors(double[] ofTheta, SymmetricMatrix ofSigma) {
            standardErrors = Optional.of(ofTheta.clone());
            sigmaStandardErrors = Optional.of(ofSigma);
            thetaCovariance = Optional.empty();
            return this;
        }

        /**
         * Sets the covariance matrix and the standard errors of θ, and those of Σ that follow from them.
         *
         * @param directions vectors d whose products ddᵀ add up to the covariance matrix of θ, such as the columns of
         * its Cholesky factor
         * @since 0.2.0
         */
        public Builder standardErrors(LinearModel model, double[][] directions) {
            double[] ofTheta = StandardErrors.norms(directions, step -> step, model.dimension());
            standardErrors(ofTheta, StandardErrors.ofSigma(model, directions, ofTheta));
            if (ofTheta.length <= MOST_PARAMETERS_FOR_COVARIANCE
                    && Arrays.stream(ofTheta).allMatch(Double::isFinite)) {
                thetaCovariance = Optional.of(sumOfProducts(directions, ofTheta.length));
            }
            return this;
        }

        private static SymmetricMatrix sumOfProducts(double[][] vectors, int size) {
            double[][] upper = new double[size][size];
            for (double[] vector : vectors) {
                for (int a = 0; a < size; a++) {
                    for (int b = a; b < size; b++) {
                        upper[a][b] += vector[a] * vector[b];
                    }
                }
            }
            return SymmetricMatrix.of(size, (a, b) -> upper[a][b]);
        }

        /**
         * Sets {@link Inference#combinations()}.
         *
         * @since 0.2.0
         */
        public Builder combinations(List<Coefficient> values) {
            combinations = List.copyOf(values);
            return this;
        }

        /**
         * Sets the coefficients of the mean and their covariance matrix.
         *
         * @since 0.2.0
         */
        public Builder coefficients(List<Coefficient> values, SymmetricMatrix covariance) {
            coefficients = List.copyOf(values);
            coefficientCovariance = Optional.of(covariance);
            return this;
        }

        /**
         * Sets {@link Inference#varianceShares()}.
         *
         * @since 0.2.0
         */
        public Builder varianceShares(List<VarianceShare> values) {
            varianceShares = List.copyOf(values);
            return this;
        }

        /** Returns the statistics. */
        public Inference build() {
            return new Inference(this);
        }
    }
}
