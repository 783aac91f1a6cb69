package org.lambdaplan.model.replay;

import static org.lambdaplan.model.replay.PlanFault.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.plan.SeriesSummary;

/** Holds a plan's routings against the snapshots: each must have a routing with at least its units on every connection. */
final class SeriesCheck {
    private final DemandSeries series;
    private final Plan plan;

    /** By routing, then by the series' connection. */
    private final List<long[]> units = new ArrayList<>();

    private final Map<String, Integer> listedUnder = new HashMap<>();

    /** {@code series} is as {@link #carried} gives it. */
    SeriesCheck(DemandSeries series, Plan plan, UnaryOperator<ConnectionId> canonical) {
        this.series = series;
        this.plan = plan;
        for (Routing routing : plan.allRoutings()) {
            Map<ConnectionId, Long> sums = new HashMap<>();
            for (Route route : routing.routes()) {
                require(route.count() > 0, () -> "a route from " + route.connection() + " has count " + route.count());
                sums.merge(canonical.apply(route.connection()), (long) route.count(), Long::sum);
            }
            require(
                    sums.values().stream().mapToLong(sum -> sum).sum() <= Limits.TOTAL_DEMAND,
                    () -> "a routing has more units than any demand may");
            routing.snapshots()
                    .forEach(id -> require(
                            listedUnder.put(id, units.size()) == null, () -> "snapshot " + id + " is listed twice"));
            units.add(series.connections().stream()
                    .mapToLong(id -> sums.getOrDefault(id, 0L))
                    .toArray());
        }
    }

    /** The snapshots that the plan must carry, as its rules read them. */
    static DemandSeries carried(DemandSeries series, Plan plan) {
        SeriesSummary summary = plan.series();
        List<String> leftOut = summary == null ? List.of() : summary.leftOut();
        require(!new HashSet<>(leftOut).containsAll(series.ids()), () -> "the plan leaves out every snapshot");
        return plan.rules().carried(series.without(leftOut));
    }

    void check() {
        for (int snapshot = 0; snapshot < series.size(); snapshot++) {
            check(snapshot);
        }
        SeriesSummary summary = plan.series();
        require(
                summary == null || summary.routings() == units.size(),
                () -> "the plan misstates its routings, which are " + units.size());
    }

    private void check(int snapshot) {
        String id = series.ids().get(snapshot);
        Integer listed = listedUnder.get(id);
        if (listed == null) {
            require(
                    units.stream().anyMatch(routing -> firstShort(routing, snapshot) < 0),
                    () -> "no routing carries snapshot " + id);
            return;
        }
        int connection = firstShort(units.get(listed), snapshot);
        require(
                connection < 0,
                () -> "the routing of snapshot " + id + " carries " + units.get(listed)[connection] + " units from "
                        + series.connections().get(connection) + ", whose demand is "
                        + series.units(snapshot, connection));
    }

    /** The first connection of which the routing has too few units, or -1. */
    private int firstShort(long[] routing, int snapshot) {
        for (int connection = 0; connection < routing.length; connection++) {
            if (routing[connection] < series.units(snapshot, connection)) {
                return connection;
            }
        }
        return -1;
    }
}
