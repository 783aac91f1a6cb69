package org.lambdaplan.web;

/** Ends a request with a problem document. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public ProblemException(int status, String detail) {
        super(detail);
        this.status = status;
    }

    public static ProblemException notFound(String detail) {
        return new ProblemException(404, detail);
    }

    public Problem problem() {
        return Problem.of(status, String.valueOf(getMessage()));
    }
}
