package org.lincov.app;

import java.util.Map;
import org.lincov.api.InvalidInputException;
import org.lincov.api.model.MatrixFormat;
import org.lincov.api.model.ModelFiles;
import org.lincov.api.model.NamedMatrix;
import org.lincov.host.Lincov;

/**
 * Answers the names in specs from the inputs of a request.
 *
 * @param inputs by name
 * @param lincov has the formats of matrices
 * @param files answers all other names
 */
record InlineFiles(Map<String, InlineInput> inputs, Lincov lincov, ModelFiles files) implements ModelFiles {
    @Override
    public String text(String name) {
        InlineInput input = inputs.get(name);
        return input == null ? files.text(name) : input.asText();
    }

    @Override
    public NamedMatrix matrix(String name, String format, Map<String, String> options) {
        InlineInput input = inputs.get(name);
        return input == null
                ? files.matrix(name, format, options)
                : input.asMatrix(format, () -> installed(format), options);
    }

    private MatrixFormat installed(String id) {
        return lincov.extensions(MatrixFormat.class, problem -> {}).stream()
                .filter(format -> format.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("The matrix format '" + id + "' is not installed."));
    }
}
