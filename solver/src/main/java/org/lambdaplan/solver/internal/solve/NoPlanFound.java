package org.lambdaplan.solver.internal.solve;

/** A search ended without a valid plan and without a proof that there is none. Users get it as a NoPlanYetException. */
public final class NoPlanFound extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoPlanFound(String message) {
        super(message);
    }
}
