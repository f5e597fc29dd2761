package org.lincov.formats.internal;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.lincov.api.Sample;
import org.lincov.api.SymmetricMatrix;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** Named values in a fixed order. In JSON, what is absent or not finite is null, and an enum is as users type it. */
public final class JsonObject {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final Map<String, Optional<?>> fields = new LinkedHashMap<>();

    /**
     * A value that is JSON already.
     *
     * @param json one line of it
     */
    public record Written(String json) {}

    /** Adds a number, text, boolean, enum constant, vector, matrix or object; a list of them; or an optional one. */
    public JsonObject put(String name, Object value) {
        fields.put(name, unwrapped(value));
        return this;
    }

    /** Adds a list with an object for each item. */
    public <T> JsonObject objects(String name, Collection<T> items, Function<T, JsonObject> object) {
        return put(name, items.stream().map(object).toList());
    }

    public Optional<?> get(String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    /** Returns the JSON text, as one line with its end. */
    @Override
    public String toString() {
        return text(this) + "\n";
    }

    /** Returns the JSON text of any value that {@link #put} takes, except an optional one. */
    public static String text(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            write(value, out);
        }
        // Such characters stand only inside strings, and JSON has the same escapes for them.
        return TextPage.printable(text.toString());
    }

    private static Optional<?> unwrapped(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.flatMap(JsonObject::unwrapped);
        } else if (value instanceof OptionalInt optional) {
            return optional.stream().boxed().findAny();
        } else if (value instanceof OptionalLong optional) {
            return optional.stream().boxed().findAny();
        } else if (value instanceof SymmetricMatrix matrix && matrix.size() > Sample.MAX_VARIABLES) {
            // Σ of one long draw would take up to 500 MB, and follows from θ and the user's own matrices.
            return Optional.empty();
        }
        return value instanceof OptionalDouble optional
                ? optional.stream().boxed().findAny()
                : Optional.of(value);
    }

    private static void write(Object value, JsonGenerator out) {
        if (value instanceof JsonObject object) {
            out.writeStartObject();
            object.fields.forEach((name, field) -> {
                out.writeName(name);
                field.ifPresentOrElse(present -> write(present, out), out::writeNull);
            });
            out.writeEndObject();
        } else if (value instanceof Written written) {
            out.writeRawValue(written.json);
        } else if (value instanceof SymmetricMatrix matrix) {
            write(Arrays.asList(matrix.toRows()), out);
        } else if (value instanceof double[] numbers) {
            out.writeStartArray();
            Arrays.stream(numbers).forEach(number -> writeReal(number, out));
            out.writeEndArray();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            items.forEach(item -> write(item, out));
            out.writeEndArray();
        } else if (value instanceof Double number) {
            writeReal(number, out);
        } else if (value instanceof Number number) {
            out.writeNumber(number.toString());
        } else if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else {
            out.writeString(value instanceof Enum<?> constant ? EnumNames.of(constant) : (String) value);
        }
    }

    private static void writeReal(double number, JsonGenerator out) {
        if (Double.isFinite(number)) {
            out.writeNumber(number);
        } else {
            out.writeNull();
        }
    }
}
