package org.lambdaplan.model.replay;

/** A plan breaks the model or misreports itself. */
public final class PlanFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PlanFault(String message) {
        super(message);
    }
}
