package org.lincov.api.regression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Observation;
import org.lincov.api.internal.Formula;

/** Splits the columns of X into the weights and features of a {@link MeanDesign}, and computes a subject's features. */
final class Features {
    private static final int ANY_VARIABLE = -1;
    /** The work for each subject grows with the square of their number. */
    private static final int MOST_FEATURES = 2000;

    /** The product of some parts, at one variable if they change between a subject's visits. */
    private record Feature(List<MeanColumns.Part> parts, int variable) {}

    private final Map<Feature, Integer> positions =
            new LinkedHashMap<>(Map.of(new Feature(List.of(), ANY_VARIABLE), 0));
    private final DataSurvey survey;
    private final List<DataSurvey.Level> groups;
    private final int size;

    final MeanDesign design;

    /**
     * Lays out the design.
     *
     * @param variables those of all groups, one group after the other
     * @param forEachVariable whether each variable gets coefficients of its own for the columns
     */
    Features(List<MeanColumns.Column> columns, DataSurvey survey, List<String> variables, boolean forEachVariable) {
        this.survey = survey;
        groups = survey.groups();
        size = survey.observations.variables().size();
        int[] seen = IntStream.range(0, variables.size())
                .filter(v -> survey.isSeen(groups.get(v / size), v % size))
                .toArray();
        int count = columns.size() * (forEachVariable ? seen.length : 1);
        Formula.requireWithinLimit(count);
        String[] names = new String[count];
        int[][] feature = new int[variables.size()][count];
        double[][] weight = new double[variables.size()][count];
        for (int i = 0; i < seen.length; i++) {
            for (int c = 0; c < columns.size(); c++) {
                MeanColumns.Column column = columns.get(c);
                int j = forEachVariable ? c * seen.length + i : c;
                names[j] = forEachVariable
                        ? variables.get(seen[i]) + (column.parts().isEmpty() ? "" : ":" + column.name())
                        : column.name();
                weight[seen[i]][j] = weight(column, seen[i]);
                feature[seen[i]][j] = weight[seen[i]][j] == 0 ? 0 : position(column, seen[i] % size);
            }
        }
        design = new MeanDesign(List.of(names), positions.size(), feature, weight);
    }

    private double weight(MeanColumns.Column column, int variable) {
        return column.parts().stream()
                .filter(part -> survey.followsVariable(part.covariate()))
                .mapToDouble(
                        part -> part.at(survey.valueAt(groups.get(variable / size), variable % size, part.covariate())))
                .reduce(1, (x, y) -> x * y);
    }

    private int position(MeanColumns.Column column, int variable) {
        List<MeanColumns.Part> parts = column.parts().stream()
                .filter(part -> !survey.followsVariable(part.covariate()))
                .toList();
        boolean constant = parts.stream().allMatch(part -> survey.followsSubject(part.covariate()));
        if (positions.size() > MOST_FEATURES) {
            throw new InvalidInputException("The mean is too large: the columns that change between a subject's"
                    + " visits, times the visits, may be at most " + MOST_FEATURES + ".");
        }
        return positions.computeIfAbsent(
                new Feature(parts, constant ? ANY_VARIABLE : variable), key -> positions.size());
    }

    /** Returns the features of a subject that has values of these variables. Those of other variables are NaN. */
    double[] of(Observation subject, int[] used) {
        double[] values = new double[positions.size()];
        int next = 0;
        for (Feature feature : positions.keySet()) {
            int variable = feature.variable == ANY_VARIABLE ? used[0] : feature.variable;
            double product = Arrays.binarySearch(used, variable) >= 0 ? 1 : Double.NaN;
            for (MeanColumns.Part part : feature.parts) {
                product *= part.at(subject.covariate(part.covariate(), variable));
            }
            values[next++] = product;
        }
        return values;
    }
}
