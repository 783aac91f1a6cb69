package org.lambdaplan.messaging.message;

import java.time.Instant;

/**
 * What one plan for many snapshots is made for.
 *
 * @param from the time of the first moment
 * @param to that of the last
 * @param snapshots more than {@code moments} where the history has merged some
 * @param merged the moments that are the maximum of several snapshots
 */
public record WindowSummary(Instant from, Instant to, int moments, long snapshots, int merged) {}
