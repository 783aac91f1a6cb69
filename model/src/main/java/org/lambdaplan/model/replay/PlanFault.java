package org.lambdaplan.model.replay;

import java.util.function.Supplier;

/** A plan breaks the model or misreports itself. */
public final class PlanFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Refuses a plan.
     *
     * @param message what is wrong with it
     */
    public PlanFault(String message) {
        super(message);
    }

    static void require(boolean holds, Supplier<String> fault) {
        if (!holds) {
            throw new PlanFault(fault.get());
        }
    }
}
