package org.lambdaplan.solver;

import java.util.function.BooleanSupplier;

/** Lets another thread end a solve early. The solve then behaves as if its time limit had come. */
public final class Cancellation {
    private final BooleanSupplier leader;
    private volatile boolean cancelled;

    public Cancellation() {
        this(() -> false);
    }

    /** One that is also cancelled whenever {@code leader} says so. */
    Cancellation(BooleanSupplier leader) {
        this.leader = leader;
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled || leader.getAsBoolean();
    }
}
