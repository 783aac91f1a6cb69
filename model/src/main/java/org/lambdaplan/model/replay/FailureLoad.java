package org.lambdaplan.model.replay;

/** The load that one failure puts on a resource. */
public record FailureLoad(String failure, int load) {}
