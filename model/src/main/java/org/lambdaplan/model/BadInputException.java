package org.lambdaplan.model;

/** Input that cannot be used. The message names the place and the cause, and is fit to show to a user. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
