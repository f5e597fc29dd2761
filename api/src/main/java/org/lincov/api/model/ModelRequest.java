package org.lincov.api.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lincov.api.Attributes;
import org.lincov.api.InvalidInputException;
import org.lincov.api.Sample;
import org.lincov.api.internal.AttributeSizes;
import org.lincov.api.internal.Names;

/** What a family builds a model from: the part of the spec after the colon, and the variables of the input. */
public final class ModelRequest {
    private final String argument;
    private final List<String> variables;
    private final boolean partOfGroups;
    private final Optional<Attributes> attributes;
    private final Optional<ModelFiles> files;

    private ModelRequest(
            String argument,
            List<String> variables,
            boolean partOfGroups,
            Optional<Attributes> attributes,
            Optional<ModelFiles> files) {
        this.partOfGroups = partOfGroups;
        this.argument = argument;
        this.variables = variables;
        this.attributes = attributes;
        this.files = files;
    }

    /** Returns a request; {@code variables} is empty where there is no input. */
    public static ModelRequest of(String argument, List<String> variables) {
        return new ModelRequest(
                argument.strip(),
                variables.isEmpty() ? List.of() : Names.distinct(variables, "variable"),
                false,
                Optional.empty(),
                Optional.empty());
    }

    /**
     * Returns this request for one group among several that share parameters by name.
     *
     * @since 0.2.0
     */
    public ModelRequest asPartOfGroups() {
        return new ModelRequest(argument, variables, true, attributes, files);
    }

    /**
     * Returns this request for variables that are the rows of a table, with these attributes.
     *
     * @since 0.2.0
     */
    public ModelRequest withAttributes(Attributes ofVariables) {
        return new ModelRequest(
                argument,
                variables,
                partOfGroups,
                Optional.of(AttributeSizes.checked(ofVariables, variables.size())),
                files);
    }

    /**
     * Returns this request with access to files. The host gives it to every family.
     *
     * @since 0.2.0
     */
    public ModelRequest withFiles(ModelFiles access) {
        return new ModelRequest(argument, variables, partOfGroups, attributes, Optional.of(access));
    }

    /**
     * Returns the other columns of the table, if the variables are its rows.
     *
     * @since 0.2.0
     */
    public Optional<Attributes> attributes() {
        return attributes;
    }

    /**
     * Returns the access to the files that the spec names; see {@link ModelFamily#readsOwnFiles}.
     *
     * @throws InvalidInputException if the request has none
     * @since 0.2.0
     */
    public ModelFiles files() {
        return files.orElseThrow(() -> new InvalidInputException("This request has no access to files."));
    }

    /**
     * Reads the argument as a list of texts, decimal numbers, files and options, as in {@code batch,range=2.5}.
     *
     * @throws InvalidInputException if an item is empty
     * @since 0.2.0
     */
    public List<SpecItem> items() {
        return SpecItem.listOf(argument);
    }

    /**
     * Tells whether other groups may tell apart parameters that this model cannot. A family whose basis can be
     * dependent then ends with {@link LinearModel.Builder#buildPart}. Any function of θ that it gives to the builder
     * gets the parameters that are kept.
     *
     * @since 0.2.0
     */
    public boolean isPartOfGroups() {
        return partOfGroups;
    }

    /** Returns the text after the colon, or the content of the file if the spec says {@code @FILE}. May be empty. */
    public String argument() {
        return argument;
    }

    /**
     * Reads the argument as whole numbers and options, as in {@code 5,9,seed=2}.
     *
     * @param mostNumbers how many plain numbers may come
     * @param options the names that may stand before an equals sign
     * @throws InvalidInputException if the argument holds anything else
     */
    public SpecArguments arguments(int mostNumbers, String... options) {
        return new SpecArguments(argument, mostNumbers, List.of(options));
    }

    /** Returns the variables of the input, or an empty list if there is no input. */
    public List<String> variables() {
        return variables;
    }

    /**
     * Returns the variables of a model whose spec may state their number: the input's, or else "1", "2", and so on.
     *
     * @throws InvalidInputException if the number differs from the input's, is out of range, or is given by neither
     */
    public List<String> variables(OptionalInt statedSize) {
        if (statedSize.isEmpty()) {
            if (variables.isEmpty()) {
                throw new InvalidInputException("The spec must state the size, as there is no input to give it.");
            }
            return variables;
        }
        int size = statedSize.getAsInt();
        if (size < 1 || size > Math.max(Sample.MAX_VARIABLES, variables.size())) {
            throw new InvalidInputException(
                    "The size must be between 1 and " + Sample.MAX_VARIABLES + ", not " + size + ".");
        }
        if (!variables.isEmpty() && variables.size() != size) {
            throw new InvalidInputException("The model has size " + size + ", but the input has " + variables.size()
                    + " variables: " + Names.listed(variables) + ". Correct the size or choose the columns.");
        }
        return variables.isEmpty() ? Names.numbered(size) : variables;
    }

    /**
     * Finds the variables that the labels of a spec, such as the leaves of a tree, stand for.
     *
     * @throws InvalidInputException if a label names no variable of the input
     */
    public LabelMatch match(List<String> labels) {
        return new LabelMatch(labels, variables, attributes.isPresent());
    }

    /**
     * Returns the position of each variable among distinct names, which may be more and in any order. An underscore
     * matches a space.
     *
     * @throws InvalidInputException if a variable is not among them, or the table has two columns that could name it
     * @since 0.2.0
     */
    public int[] positionsIn(List<String> names) {
        return new SubsetMatch(names).positions(variables, attributes);
    }

    /**
     * Returns the part of a matrix that belongs to the variables, in their order, as {@link #positionsIn} finds it. A
     * matrix without names must have a row for each variable, and gets a warning.
     *
     * @throws InvalidInputException if the matrix does not fit the variables
     * @since 0.2.0
     */
    public NamedMatrix select(NamedMatrix matrix) {
        if (!matrix.names().isEmpty()) {
            int[] rows = positionsIn(matrix.names());
            List<String> numbered = SubsetMatch.areOnlyNumbered(variables, attributes)
                    ? List.of("The rows of the data have no names, so the first is taken to be its '1', and so on.")
                    : List.of();
            return NamedMatrix.of(variables, (i, j) -> matrix.get(rows[i], rows[j]))
                    .withWarnings(matrix.warnings())
                    .withWarnings(numbered);
        }
        if (matrix.size() != variables.size()) {
            throw new InvalidInputException("It has " + matrix.size() + " rows without names, but there are "
                    + variables.size() + " variables. Name its rows.");
        }
        return NamedMatrix.of(variables, matrix::get)
                .withWarnings(matrix.warnings())
                .withWarnings(List.of("It has no names, so its rows are taken to be in the order of the data."));
    }
}
