package org.lambdaplan.model.plan;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.IfAbsent;

/**
 * The share of the time that a plan's units are up, with any number of failures at once. Any real rule for who gets spare
 * capacity that does not suffice lies between {@code low} and {@code high}.
 *
 * @param low the mean over all units, where every unit that contends for spare capacity is down
 * @param high the same, where only units with no intact path are down. It is exact
 * @param error with 99.9% confidence, {@code low} is within this of the figure from listing every state; 0 where it is exact
 * @param connections in the order of the routes
 * @param causes the links, sites, nodes and risk groups that cause most downtime, the worst first
 * @param pairs likewise the pairs of them
 * @param missed the connections whose {@code low} is under their class's target, the worst first
 * @param basis what was assumed and how it was worked out; null in plans of other tools
 */
public record Availability(
        double low,
        double high,
        @IfAbsent("0") double error,
        List<ConnectionAvailability> connections,
        @IfAbsent("[]") List<DowntimeCause> causes,
        @IfAbsent("[]") List<DowntimeCause> pairs,
        @IfAbsent("[]") List<MissedTarget> missed,
        @Nullable AvailabilityBasis basis) {
    /** In a year of 365 days. */
    public static final double MINUTES_A_YEAR = 525_600;

    /** Copies the lists. */
    public Availability {
        connections = List.copyOf(connections);
        causes = List.copyOf(causes);
        pairs = List.copyOf(pairs);
        missed = List.copyOf(missed);
    }

    /**
     * Turns an availability into downtime.
     *
     * @param availability from 0 to 1
     * @return minutes a year
     */
    public static double minutesDown(double availability) {
        return (1 - availability) * MINUTES_A_YEAR;
    }

    /**
     * Picks the connections with most downtime.
     *
     * @param most how many
     * @return those with the least {@code low}, the worst first
     */
    public List<ConnectionAvailability> worst(int most) {
        return connections.stream()
                .sorted(Comparator.comparingDouble(ConnectionAvailability::low))
                .limit(most)
                .toList();
    }
}
