package org.lincov.app;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lincov.api.InvalidInputException;
import org.lincov.api.SymmetricMatrix;
import org.lincov.api.model.NamedMatrix;
import org.lincov.formats.DataFrame;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/**
 * Reads the messages of docs/protocol.md. Each method starts at the first token of its value and ends at the last, and
 * raises an {@link InvalidInputException} if the value has another form.
 */
final class RequestParser {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final JsonParser json;
    /** The field that was begun last, for messages. */
    private String field = "";

    /**
     * The request that a message is about.
     *
     * @param id that of the request
     * @param cancels whether the message cancels the request, and else it is the request
     */
    record Address(long id, boolean cancels) {}

    private RequestParser(JsonParser json) {
        this.json = json;
    }

    /** Reads a request only as far as its id. */
    static Address address(byte[] line) {
        return read(line, RequestParser::address);
    }

    static Request parse(byte[] line) {
        return read(line, RequestParser::request);
    }

    private static <T> T read(byte[] line, Function<RequestParser, T> part) {
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), line)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new InvalidInputException("A message must be a JSON object.");
            }
            return part.apply(new RequestParser(json));
        } catch (JacksonException e) {
            throw new InvalidInputException("The message is not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    private Address address() {
        while (nextField()) {
            if (field.equals("id") || field.equals("cancel")) {
                require(JsonToken.VALUE_NUMBER_INT, "a whole number");
                return new Address(json.getLongValue(), field.equals("cancel"));
            }
            json.skipChildren();
        }
        throw new InvalidInputException("A message needs the field 'id' or 'cancel'.");
    }

    private Request request() {
        List<String> arguments = List.of();
        Map<String, InlineInput> inputs = new HashMap<>();
        Path directory = Path.of("");
        boolean html = false;
        while (nextField()) {
            switch (field) {
                case "id" -> json.skipChildren();
                case "arguments" -> arguments = strings();
                case "inputs" -> addInputs(inputs);
                case "directory" -> directory = path();
                case "html" -> html = truth();
                default -> throw unknownField("A request", "id, arguments, inputs, directory and html");
            }
        }
        if (json.nextToken() != null) {
            throw new InvalidInputException("A line must hold only one message.");
        }
        if (arguments.isEmpty()) {
            throw new InvalidInputException("A request needs the field 'arguments', with a command.");
        }
        return new Request(arguments, inputs, directory.toAbsolutePath(), html);
    }

    private void addInputs(Map<String, InlineInput> inputs) {
        require(JsonToken.START_OBJECT, "an object");
        while (nextField()) {
            String name = field;
            try {
                inputs.put(name, input(name));
            } catch (InvalidInputException e) {
                throw new InvalidInputException(name + ": " + e.getMessage(), e);
            }
        }
    }

    private InlineInput input(String name) {
        require(JsonToken.START_OBJECT, "an object");
        List<InlineInput> given = new ArrayList<>();
        while (nextField()) {
            given.add(
                    switch (field) {
                        case "table" -> new InlineInput.Table(name, table());
                        case "matrix" -> new InlineInput.Matrix(name, matrix());
                        case "text" -> new InlineInput.Text(name, string());
                        default -> throw unknownField("An input", "table, matrix or text");
                    });
        }
        if (given.size() != 1) {
            throw new InvalidInputException("An input needs exactly one of the fields table, matrix and text.");
        }
        return given.get(0);
    }

    private DataFrame table() {
        require(JsonToken.START_OBJECT, "an object");
        DataFrame.Builder table = DataFrame.builder();
        while (nextField()) {
            switch (field) {
                case "columns" -> forEachItem(() -> addColumn(table));
                case "rowNames" -> table.rowNames(strings());
                default -> throw unknownField("A table", "columns and rowNames");
            }
        }
        return table.build();
    }

    private void addColumn(DataFrame.Builder table) {
        field = "columns";
        require(JsonToken.START_OBJECT, "a list of objects");
        String name = null;
        double[] numbers = null;
        List<@Nullable String> cells = null;
        List<String> levels = null;
        while (nextField()) {
            switch (field) {
                case "name" -> name = string();
                case "numbers" -> numbers = numbers();
                case "strings" -> cells = cells();
                case "levels" -> levels = strings();
                default -> throw unknownField("A column", "name, numbers, strings and levels");
            }
        }
        if (name != null && numbers != null && cells == null && levels == null) {
            table.numbers(name, numbers);
        } else if (name == null || numbers != null || cells == null) {
            throw new InvalidInputException(
                    "A column needs a name, and either numbers, or strings with or without levels.");
        } else if (levels == null) {
            table.text(name, cells);
        } else {
            table.factor(name, cells, levels);
        }
    }

    private NamedMatrix matrix() {
        require(JsonToken.START_OBJECT, "an object");
        List<double[]> rows = new ArrayList<>();
        List<String> names = null;
        while (nextField()) {
            switch (field) {
                case "rows" -> forEachItem(() -> rows.add(numbers()));
                case "names" -> names = strings();
                default -> throw unknownField("A matrix", "rows and names");
            }
        }
        if (rows.isEmpty() || (names != null && names.size() != rows.size())) {
            throw new InvalidInputException("A matrix needs rows, and either no names or one for each row.");
        }
        SymmetricMatrix matrix = SymmetricMatrix.of(rows.toArray(double[][]::new));
        return names == null ? NamedMatrix.unnamed(rows.size(), matrix::get) : NamedMatrix.of(names, matrix::get);
    }

    /** Moves to the next value of the object that is not null, and tells whether there is one. */
    private boolean nextField() {
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            field = Objects.requireNonNull(json.currentName());
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                return true;
            }
        }
        return false;
    }

    private void forEachItem(Runnable read) {
        require(JsonToken.START_ARRAY, "a list");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            read.run();
        }
    }

    private double[] numbers() {
        DoubleStream.Builder numbers = DoubleStream.builder();
        forEachItem(() -> numbers.add(number()));
        return numbers.build().toArray();
    }

    private double number() {
        if (json.currentToken().isNumeric()) {
            return json.getDoubleValue();
        }
        if (json.hasToken(JsonToken.VALUE_STRING) && json.getString().matches("-?Infinity")) {
            return Double.parseDouble(json.getString());
        }
        require(JsonToken.VALUE_NULL, "numbers");
        return Double.NaN;
    }

    private List<@Nullable String> cells() {
        List<@Nullable String> cells = new ArrayList<>();
        forEachItem(() -> cells.add(json.hasToken(JsonToken.VALUE_NULL) ? null : string()));
        return cells;
    }

    private List<String> strings() {
        List<String> strings = new ArrayList<>();
        forEachItem(() -> strings.add(string()));
        return strings;
    }

    private String string() {
        require(JsonToken.VALUE_STRING, "text in quotes");
        return json.getString();
    }

    private boolean truth() {
        if (!json.hasToken(JsonToken.VALUE_TRUE)) {
            require(JsonToken.VALUE_FALSE, "true or false");
        }
        return json.getBooleanValue();
    }

    private Path path() {
        try {
            return Path.of(string());
        } catch (InvalidPathException e) {
            throw new InvalidInputException("The field '" + field + "' is not the name of a folder.", e);
        }
    }

    private void require(JsonToken token, String content) {
        if (!json.hasToken(token)) {
            throw new InvalidInputException("The field '" + field + "' must hold " + content + ".");
        }
    }

    private InvalidInputException unknownField(String owner, String known) {
        return new InvalidInputException(
                owner + " has no field '" + field + "' in this version. It has " + known + ".");
    }
}
