package org.lambdaplan.messaging;

/** A record's place in its topic. */
public record Position(int partition, long offset) {}
