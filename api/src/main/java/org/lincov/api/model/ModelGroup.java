package org.lincov.api.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lincov.api.InvalidInputException;
import org.lincov.api.internal.Names;
import org.lincov.api.regression.Regression;

/**
 * One group's part of a model for several groups. Immutable.
 *
 * <p>The whole is an ordinary model over a copy of the variables for each group, whose Σ is block diagonal.
 *
 * @since 0.2.0
 */
public final class ModelGroup {
    private final String name;
    private final LinearModel model;
    private final List<Integer> parameters;

    private ModelGroup(String name, LinearModel model, List<Integer> parameters) {
        this.name = name;
        this.model = model;
        this.parameters = List.copyOf(parameters);
    }

    /** Returns the model in which each group has its own copy of a model's parameters. */
    public static LinearModel separate(LinearModel model, List<String> groups) {
        return join(model.name(), groups, group -> model, false);
    }

    /**
     * Returns the model in which each group has the given model, and parameters of the same name are one parameter.
     *
     * @param groups the groups in the order of the data, {@link Regression#groups}
     * @throws InvalidInputException unless there is one model for each group, and all have the same variables
     */
    public static LinearModel shared(Map<String, LinearModel> models, List<String> groups) {
        if (!models.keySet().equals(Set.copyOf(groups))) {
            throw new InvalidInputException(
                    "Give one model for each of the groups " + Names.listed(groups) + ". There are models for "
                            + Names.listed(models.keySet().stream().sorted().toList()) + ".");
        }
        Function<String, LinearModel> modelOf = group -> Objects.requireNonNull(models.get(group));
        String name = groups.stream()
                .map(group -> group + "=" + modelOf.apply(group).name())
                .collect(Collectors.joining(" "));
        return join(name, groups, modelOf, true);
    }

    private static LinearModel join(
            String name, List<String> groups, Function<String, LinearModel> modelOf, boolean shared) {
        List<String> variables = modelOf.apply(groups.get(0)).variables();
        List<String> all = Names.inGroups(variables, groups);
        Map<String, BasisMatrix.Builder> basis = new LinkedHashMap<>();
        List<ModelGroup> parts = new ArrayList<>();
        for (String group : groups) {
            LinearModel model = modelOf.apply(group);
            if (!model.variables().equals(variables)) {
                throw new InvalidInputException("The models of all groups must have the same variables.");
            }
            int offset = parts.size() * variables.size();
            List<Integer> positions = new ArrayList<>();
            model.statedBasis().forEach((parameter, matrix) -> {
                String key = shared
                        ? parameter
                        : Names.inGroups(List.of(parameter), List.of(group)).get(0);
                BasisMatrix.Builder joined = basis.computeIfAbsent(key, any -> BasisMatrix.builder(all.size()));
                for (int e = 0; e < matrix.entryCount(); e++) {
                    joined.set(offset + matrix.row(e), offset + matrix.column(e), matrix.value(e));
                }
                positions.add(List.copyOf(basis.keySet()).indexOf(key));
            });
            parts.add(new ModelGroup(group, model, positions));
        }
        LinearModel.Builder builder = LinearModel.builder(name, all).groups(parts);
        basis.forEach((parameter, matrix) -> builder.parameter(parameter, matrix.build()));
        builder.warnings(parts.stream()
                .flatMap(part -> part.model.warnings().stream())
                .distinct()
                .toList());
        builder.warningsAt(
                theta -> parts.stream().flatMap(part -> part.warningsAt(theta)).toList());
        if (!shared) {
            parts.get(0).model.description().ifPresent(builder::description);
        }
        if (parts.stream().allMatch(part -> part.model.hasVarianceComponents())) {
            builder.varianceComponents();
        }
        return builder.build();
    }

    private Stream<String> warningsAt(double[] wholeTheta) {
        if (parameters.size() != model.dimension()) {
            // The group's own model lacks some of the parameters, so its remarks would be about other values.
            return Stream.empty();
        }
        double[] theta = parameters.stream().mapToDouble(a -> wholeTheta[a]).toArray();
        return model.warningsAt(theta).stream().map(warning -> "In the group '" + name + "': " + warning);
    }

    /** Returns the level that names the group. */
    public String name() {
        return name;
    }

    /** Returns the group's own model, over the variables as the data names them. */
    public LinearModel model() {
        return model;
    }

    /** Returns the position in the whole model of each parameter of the group's {@link LinearModel#statedBasis}. */
    public List<Integer> parameters() {
        return parameters;
    }
}
