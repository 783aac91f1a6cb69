package org.lambdaplan.location.demand;

import java.time.Instant;

/** A snapshot without its demand. */
public record SnapshotRef(String id, Instant time, Instant receivedAt) {}
