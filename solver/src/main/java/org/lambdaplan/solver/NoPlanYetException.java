package org.lambdaplan.solver;

/** A solve was cancelled or ran out of time before it had any valid plan. One may still exist. */
public final class NoPlanYetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoPlanYetException(String message) {
        super(message);
    }
}
