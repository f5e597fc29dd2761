package org.lincov.api.regression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lincov.api.Observation;
import org.lincov.api.internal.Formula;

/**
 * Collects a {@link MeanProfile} for each group and each level of the factors whose effect changes over time. If no
 * factor's does, the first factor of the subjects divides them.
 */
final class ProfileSums {
    /** More curves than this cannot be told apart in a plot. */
    private static final int MOST_PROFILES = 7;

    private final DataSurvey survey;
    private final List<DataSurvey.Level> groups;
    private final MeanDesign design;
    private final int size;
    private final int[] factors;
    private final List<List<DataSurvey.Level>> levels;
    /** The key has the position of the group, then of each level, as its digits. */
    private final Map<Integer, Sums> sums = new TreeMap<>();

    ProfileSums(Formula formula, DataSurvey survey, MeanDesign design) {
        this.survey = survey;
        this.design = design;
        groups = survey.groups();
        size = survey.observations.variables().size();
        int[] wanted = dividingFactors(formula, survey);
        double profiles = Arrays.stream(wanted)
                .mapToDouble(factor -> survey.levels(factor).size())
                .reduce(groups.size(), (x, y) -> x * y);
        factors = profiles <= MOST_PROFILES ? wanted : new int[0];
        levels = Arrays.stream(factors).mapToObj(survey::levels).toList();
    }

    private static int[] dividingFactors(Formula formula, DataSurvey survey) {
        int[] covariates = formula.variables().stream()
                .mapToInt(variable -> survey.indexOf(variable.column()))
                .toArray();
        IntPredicate ofSubjects = v -> survey.isFactor(formula.variables().get(v))
                && survey.followsSubject(covariates[v])
                && !survey.followsVariable(covariates[v]);
        int[] withTime = formula.terms().stream()
                .filter(term -> term.stream().anyMatch(v -> survey.followsVariable(covariates[v])))
                .flatMapToInt(BitSet::stream)
                .filter(ofSubjects)
                .toArray();
        IntStream chosen = withTime.length > 0
                ? Arrays.stream(withTime)
                : IntStream.range(0, covariates.length).filter(ofSubjects).limit(1);
        return chosen.map(v -> covariates[v]).distinct().toArray();
    }

    void add(Observation subject, int group, int[] used, double[] features) {
        int key = group;
        for (int f = 0; f < factors.length; f++) {
            int level = 0;
            while (levels.get(f).get(level).code() != subject.covariate(factors[f], used[0])) {
                level++;
            }
            key = key * levels.get(f).size() + level;
        }
        sums.computeIfAbsent(key, any -> new Sums()).add(subject, used, features);
    }

    List<MeanProfile> profiles() {
        List<MeanProfile> profiles = new ArrayList<>();
        sums.forEach((key, collected) -> {
            Deque<String> names = new ArrayDeque<>();
            int rest = key;
            for (int f = factors.length - 1; f >= 0; f--) {
                names.addFirst(levels.get(f).get(rest % levels.get(f).size()).name());
                rest /= levels.get(f).size();
            }
            if (groups.size() > 1) {
                names.addFirst(groups.get(rest).name());
            }
            profiles.add(collected.profile(names.isEmpty() ? "all" : String.join(", ", names), rest));
        });
        return profiles;
    }

    private final class Sums {
        private final long[] seen = new long[size];
        private final double[] valueSums = new double[size];
        private final long[] featureCounts = new long[design.featureCount];
        private final double[] featureSums = new double[design.featureCount];

        void add(Observation subject, int[] used, double[] features) {
            for (int variable : used) {
                seen[variable]++;
                valueSums[variable] += subject.value(variable);
            }
            for (int f = 0; f < features.length; f++) {
                if (!Double.isNaN(features[f])) {
                    featureCounts[f]++;
                    featureSums[f] += features[f];
                }
            }
        }

        MeanProfile profile(String name, int group) {
            double[] features = new double[featureSums.length];
            Arrays.setAll(features, f -> featureSums[f] / featureCounts[f]);
            double[] means = new double[size];
            Arrays.setAll(means, v -> valueSums[v] / seen[v]);
            double[][] regressors = new double[size][];
            Arrays.setAll(
                    regressors,
                    v -> survey.isSeen(groups.get(group), v)
                            ? design.regressors(group * size + v, features)
                            : new double[0]);
            return new MeanProfile(name, seen, means, regressors);
        }
    }
}
