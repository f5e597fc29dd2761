package org.lincov.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lincov.api.internal.AttributeSizes;
import org.lincov.api.internal.Names;

/**
 * Data as recorded: an {@link Observation} for each subject, with nothing dropped, centred or coded. The subjects
 * come from a {@link Source} and need not fit in memory. A {@link SampleRequest} turns them into a {@link Sample}.
 * Immutable, if the source is.
 *
 * @since 0.2.0
 */
public final class Observations {
    private final List<String> variables;
    private final List<Covariate> covariates;
    private final Source source;
    private final List<String> warnings;
    private final Optional<Attributes> attributes;
    /** What messages call the subjects, in the plural. */
    final String subjectNoun;

    /** A column that describes the subjects, such as their age or their treatment. Immutable. */
    public static final class Covariate {
        private final String name;
        private final List<String> levels;
        private final boolean inOrder;

        private Covariate(String name, List<String> levels, boolean inOrder) {
            this.inOrder = inOrder;
            this.name = name;
            this.levels = List.copyOf(levels);
        }

        /** Returns a factor with these levels, which results sort, or a numeric covariate if there are none. */
        public static Covariate of(String name, List<String> levels) {
            return new Covariate(name, levels, false);
        }

        /** Returns a factor whose coefficients and groups follow this order, so the first level is the reference. */
        public static Covariate inOrder(String name, List<String> levels) {
            return new Covariate(name, levels, true);
        }

        /** Tells whether results keep the order of the levels. */
        public boolean isInOrder() {
            return inOrder;
        }

        /** Returns the name of the column. */
        public String name() {
            return name;
        }

        /** Returns the values of a factor; empty if the covariate is a number. */
        public List<String> levels() {
            return levels;
        }
    }

    /** Where the subjects come from: a file, a simulation, or a list as {@code list::forEach}. */
    @FunctionalInterface
    public interface Source {
        /** Hands over every subject. Each call must give the same ones in the same order. */
        void forEach(Consumer<Observation> action);
    }

    private Observations(
            List<String> variables,
            List<Covariate> covariates,
            Source source,
            String noun,
            List<String> warnings,
            Optional<Attributes> attributes) {
        this.attributes = attributes;
        this.variables = Names.distinct(variables, "variable");
        this.covariates = List.copyOf(covariates);
        this.source = source;
        this.subjectNoun = noun;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the observations of a source, which is not read yet. The variables need distinct names. */
    public static Observations of(List<String> variables, List<Covariate> covariates, Source source) {
        return new Observations(variables, covariates, source, "rows", List.of(), Optional.empty());
    }

    /** Returns a copy with this plural, such as "patients", in place of the word "rows" in messages. */
    public Observations withSubjectNoun(String plural) {
        return new Observations(variables, covariates, source, plural, warnings, attributes);
    }

    /** Returns a copy with more remarks on how the data was read, which results pass on to the user. */
    public Observations withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Observations(variables, covariates, source, subjectNoun, all, attributes);
    }

    /**
     * Returns a copy whose variables are the rows of a table, with these attributes, and whose subjects are draws.
     * With a formula for the mean, it may have {@link Sample#MAX_DRAW_LENGTH} variables.
     */
    public Observations withAttributes(Attributes ofVariables) {
        return new Observations(
                variables,
                covariates,
                source,
                subjectNoun,
                warnings,
                Optional.of(AttributeSizes.checked(ofVariables, variables.size())));
    }

    /** Returns the attributes of the variables, if these are the rows of a table. */
    public Optional<Attributes> attributes() {
        return attributes;
    }

    /** Returns the names of the variables, in the order of each observation's values. */
    public List<String> variables() {
        return variables;
    }

    /** Returns the covariates, in the order in which each observation has them. */
    public List<Covariate> covariates() {
        return covariates;
    }

    /** Returns the remarks on how the data was read. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Goes through the subjects, which may read a whole file.
     *
     * @throws InvalidInputException if an observation does not fit the variables and the covariates
     */
    public void forEach(Consumer<Observation> action) {
        source.forEach(observation -> action.accept(checked(observation)));
    }

    private Observation checked(Observation observation) {
        for (double[] own : observation.covariates) {
            if (observation.values.length != variables.size() || own.length != covariates.size()) {
                throw new InvalidInputException("Every observation must have " + variables.size() + " values and "
                        + covariates.size() + " covariates.");
            }
            for (int c = 0; c < own.length; c++) {
                int levels = covariates.get(c).levels().size();
                if (levels > 0 && (own[c] < 0 || own[c] >= levels || own[c] > Math.floor(own[c]))) {
                    throw new InvalidInputException(
                            "The factor '" + covariates.get(c).name() + "' has no level at position " + own[c] + ".");
                }
            }
        }
        return observation;
    }
}
