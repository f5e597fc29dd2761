package org.lincov.api;

/** The input is valid, but no estimate exists or none was reached. The message says which, and why. */
public final class NoEstimateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the exception with a message for the user. */
    public NoEstimateException(String message) {
        super(message);
    }
}
