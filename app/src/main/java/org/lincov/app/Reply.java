package org.lincov.app;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lincov.api.InvalidInputException;
import org.lincov.formats.internal.JsonObject;

/**
 * What {@link Server} answers to a request. The components are the fields of docs/protocol.md.
 *
 * @param status the exit status
 * @param result the text of a JSON object
 * @param text the result for people
 * @param html the report
 * @param warnings with settings as options
 * @param error the message, if the status is not 0
 */
record Reply(
        int status,
        Optional<String> result,
        String text,
        Optional<String> html,
        List<String> warnings,
        Optional<String> error) {
    /** The status that a shell reports after Ctrl-C. */
    private static final int CANCELLED = 130;

    static String failure(OptionalLong id, int status, String message) {
        return new Reply(status, Optional.empty(), "", Optional.empty(), List.of(), Optional.of(message)).line(id);
    }

    static String refusal(OptionalLong id, InvalidInputException cause) {
        return failure(id, LincovCommand.BAD_INPUT, String.valueOf(cause.getMessage()));
    }

    static String cancelled(OptionalLong id) {
        return failure(id, CANCELLED, "The request was cancelled.");
    }

    String line(OptionalLong id) {
        return new JsonObject()
                .put("id", id)
                .put("status", status)
                .put("result", result.map(json -> new JsonObject.Written(json.strip())))
                .put("text", text)
                .put("html", html)
                .put("warnings", warnings)
                .put("error", error)
                .toString();
    }
}
