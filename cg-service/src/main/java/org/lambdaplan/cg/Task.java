package org.lambdaplan.cg;

import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.solver.Cancellation;

/** A job that this replica has been given, and what may cut it short. */
final class Task {
    /** A job that crashes the process is given up after this many starts. */
    static final int MOST_ATTEMPTS = 3;

    private final Job job;
    private final int partition;
    private final int earlierAttempts;
    private final Runnable acknowledgement;
    private final Cancellation cancellation = new Cancellation();
    private volatile boolean started;

    Task(Job job, int partition, int earlierAttempts, Runnable acknowledgement) {
        this.job = job;
        this.partition = partition;
        this.earlierAttempts = earlierAttempts;
        this.acknowledgement = acknowledgement;
    }

    Job job() {
        return job;
    }

    int partition() {
        return partition;
    }

    int earlierAttempts() {
        return earlierAttempts;
    }

    /** A crash takes down every job in the process. Running the last attempt alone puts the blame on the right one. */
    boolean needsIsolation() {
        return earlierAttempts == MOST_ATTEMPTS - 1;
    }

    Cancellation cancellation() {
        return cancellation;
    }

    /** Whether the ledger counts this attempt, and the job is not finished yet. */
    boolean isUnderWay() {
        return started;
    }

    void setUnderWay(boolean value) {
        started = value;
    }

    /** Lets Kafka forget the job. */
    void acknowledge() {
        acknowledgement.run();
    }
}
