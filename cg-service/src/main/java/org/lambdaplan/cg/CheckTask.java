package org.lambdaplan.cg;

import org.lambdaplan.messaging.message.Check;
import org.lambdaplan.solver.Cancellation;

/** A check that this replica has been given. {@code acknowledgement} lets Kafka forget it. */
record CheckTask(Check check, int partition, long offset, Runnable acknowledgement, Cancellation cancellation) {}
