package org.lambdaplan.solver;

/** Lets another thread end a solve early. The solve then behaves as if its time limit had come. */
public final class Cancellation {
    private volatile boolean cancelled;

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
