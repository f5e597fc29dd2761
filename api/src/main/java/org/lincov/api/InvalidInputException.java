package org.lincov.api;

/** The caller's model, data or options cannot be used. The message names the cause and, if there is one, the cure. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the exception with a message for the user. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Creates the exception with a message for the user and the failure behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
