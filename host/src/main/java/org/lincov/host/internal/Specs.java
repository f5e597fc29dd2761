package org.lincov.host.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lincov.api.Attributes;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.internal.Names;
import org.lincov.api.internal.Transposed;
import org.lincov.api.model.LinearModel;
import org.lincov.api.model.ModelFamily;
import org.lincov.api.model.ModelFiles;
import org.lincov.api.model.ModelGroup;
import org.lincov.api.model.ModelRequest;
import org.lincov.api.regression.Regression;
import org.lincov.host.internal.plugins.Catalog;

/** Turns a spec, {@code family[:argument]} or {@code family:@FILE}, into a model. */
final class Specs {

    private static final Pattern LEVEL = Pattern.compile("[^:=]+=");

    private Specs() {}

    /** Returns a model for each spec, or for each run of specs LEVEL=SPEC that names every group once. */
    static List<LinearModel> models(Catalog catalog, ModelFiles files, List<String> specs, Sample sample) {
        List<String> groups = sample.regression().map(Regression::groups).orElse(List.of());
        List<LinearModel> models = new ArrayList<>();
        Map<String, LinearModel> run = new HashMap<>();
        for (String spec : specs) {
            Optional<String> level = groups.stream()
                    .filter(group -> spec.startsWith(group + "="))
                    .max(Comparator.comparingInt(String::length));
            if (level.isEmpty() && LEVEL.matcher(spec).lookingAt()) {
                throw new InvalidInputException("The model '" + spec + "' starts with a level, but "
                        + (groups.isEmpty()
                                ? "there are no groups. Give the setting 'group'."
                                : "the groups are " + Names.listed(groups) + "."));
            }
            if (!run.isEmpty() && level.map(run::containsKey).orElse(true)) {
                models.add(ModelGroup.shared(run, groups));
                run.clear();
            }
            level.ifPresentOrElse(
                    name -> run.put(
                            name,
                            model(
                                    catalog,
                                    files,
                                    spec.substring(name.length() + 1),
                                    sample.variables(),
                                    sample.attributes(),
                                    true)),
                    () -> models.add(model(catalog, files, spec, sample.variables(), sample.attributes(), false)));
        }
        if (!run.isEmpty()) {
            models.add(ModelGroup.shared(run, groups));
        }
        return models;
    }

    static LinearModel model(Catalog catalog, ModelFiles files, String spec, List<String> variables) {
        return model(catalog, files, spec, variables, Optional.empty(), false);
    }

    private static LinearModel model(
            Catalog catalog,
            ModelFiles files,
            String spec,
            List<String> variables,
            Optional<Attributes> attributes,
            boolean partOfGroups) {
        String[] parts = spec.split(":", 2);
        ModelFamily family = catalog.family(parts[0].strip());
        String argument = parts.length == 2 ? parts[1].strip() : "";
        boolean fromFile = argument.startsWith("@") && !family.readsOwnFiles();
        ModelRequest plain = ModelRequest.of(fromFile ? files.text(argument.substring(1)) : argument, variables)
                .withFiles(files);
        ModelRequest request = attributes.map(plain::withAttributes).orElse(plain);
        LinearModel model;
        try {
            model = family.create(partOfGroups ? request.asPartOfGroups() : request);
        } catch (InvalidInputException e) {
            String source = fromFile ? " in " + argument.substring(1) : "";
            boolean oneColumn = variables.size() == 1
                    && attributes.isEmpty()
                    && !String.valueOf(e.getMessage()).contains("'transpose'");
            String syntax = " (Syntax: " + family.syntax() + ")";
            throw new InvalidInputException(
                    "Bad " + family.id() + " model" + source + ". " + e.getMessage()
                            + (oneColumn ? Transposed.ONE_COLUMN : "") + syntax,
                    e);
        } catch (RuntimeException | LinkageError e) {
            throw new IllegalStateException("The model family '" + family.id() + "' failed: " + e, e);
        }
        if (model == null || !(variables.isEmpty() || model.variables().equals(variables))) {
            throw new InvalidInputException("The model family '" + family.id()
                    + "' is faulty: it did not return a model over the variables " + Names.listed(variables) + ".");
        }
        return model;
    }

    static Stream<String> enumerate(Catalog catalog, String list) {
        String[] parts = list.split(":", 2);
        ModelFamily family = catalog.family(parts[0].strip());
        return family.enumerate(ModelRequest.of(parts.length == 2 ? parts[1] : "", List.of()))
                .map(argument -> family.id() + ":" + argument);
    }
}
