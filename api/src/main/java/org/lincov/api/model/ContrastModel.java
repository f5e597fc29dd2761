package org.lincov.api.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.internal.Contrasts;

/** Builds the image of a model under the differences to its first variable. */
final class ContrastModel {
    private ContrastModel() {}

    static LinearModel of(LinearModel model) {
        int n = model.size();
        List<String> variables = Contrasts.names(model.variables());
        Map<BasisMatrix, List<Integer>> sources = new LinkedHashMap<>();
        for (int a = 0; a < model.dimension(); a++) {
            double[] dense = model.basis().get(a).toArray();
            BasisMatrix image = BasisMatrix.of(Contrasts.of(SymmetricMatrix.of(n, (i, j) -> dense[i * n + j])));
            if (image.entryCount() > 0) {
                sources.computeIfAbsent(image, key -> new ArrayList<>()).add(a);
            }
        }
        List<String> warnings = new ArrayList<>(model.warnings());
        List<BasisMatrix> images = new ArrayList<>(sources.keySet());
        for (OptionalInt unseen = new Span(images).firstDependent();
                unseen.isPresent();
                unseen = new Span(images).firstDependent()) {
            List<Integer> dropped = Objects.requireNonNull(sources.remove(images.remove(unseen.getAsInt())));
            warnings.add("Contrasts cannot tell '" + name(model, dropped) + "' from the other parameters, so it is"
                    + " held at 0, and they are relative to that.");
        }
        LinearModel.Builder builder =
                LinearModel.builder(model.name(), variables).warnings(warnings);
        sources.forEach((image, merged) -> builder.parameter(name(model, merged), image));
        if (model.hasVarianceComponents() && warnings.size() == model.warnings().size()) {
            builder.varianceComponents();
        }
        if (model.notation(model.interiorPoint()).isPresent()) {
            List<List<Integer>> groups = List.copyOf(sources.values());
            builder.notation(theta ->
                    model.notation(lift(theta, groups, model.dimension())).orElseThrow());
        }
        return builder.build();
    }

    private static String name(LinearModel model, List<Integer> merged) {
        return merged.stream().map(model.parameters()::get).collect(Collectors.joining(" + "));
    }

    /** Returns a θ of the whole model with these contrasts: a sum goes to its first term, and the rest are 0. */
    private static double[] lift(double[] theta, List<List<Integer>> groups, int dimension) {
        double[] whole = new double[dimension];
        for (int a = 0; a < theta.length; a++) {
            whole[groups.get(a).get(0)] = theta[a];
        }
        return whole;
    }
}
