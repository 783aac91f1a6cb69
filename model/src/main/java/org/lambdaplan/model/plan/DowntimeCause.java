package org.lambdaplan.model.plan;

import java.util.List;

/**
 * The downtime that one failure or a pair causes, by the low availability. For one failure it is what would be saved if it
 * never happened. For a pair it is the time that both are down, for the units that those two take down and neither does alone.
 * Causes overlap, so they do not add up to the plan's downtime.
 *
 * @param failures one or two, named as in {@code link:L7}
 * @param minutes a year, as the mean over all units
 * @param units those that are down while nothing else has failed; for a pair, without those that either takes down alone
 * @param contending the part of {@code units} that has an intact backup, and contends for spare capacity
 */
public record DowntimeCause(List<String> failures, double minutes, long units, long contending) {
    /** Copies the list. */
    public DowntimeCause {
        failures = List.copyOf(failures);
    }
}
