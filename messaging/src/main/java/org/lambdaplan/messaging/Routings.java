package org.lambdaplan.messaging;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;

/** Chooses among the routings of a plan for many snapshots. */
public final class Routings {
    private Routings() {}

    /** The plan with only the routing that has most of the demand's units, as a start for a search. */
    public static Plan closestTo(Demand demand, Plan plan) {
        if (plan.routings().isEmpty()) {
            return plan;
        }
        Map<ConnectionId, Integer> wanted = demand.byConnection();
        return plan.withRoutes(Collections.max(
                        plan.allRoutings(), Comparator.comparingLong(routing -> covered(wanted, routing.routes())))
                .routes());
    }

    /** Whether the routes have at least the demand's units on every connection. */
    public static boolean cover(Demand demand, List<Route> routes) {
        return covered(demand.byConnection(), routes) == demand.total();
    }

    private static long covered(Map<ConnectionId, Integer> wanted, List<Route> routes) {
        Map<ConnectionId, Integer> carried = new HashMap<>();
        routes.forEach(route -> carried.merge(route.connection(), route.count(), Integer::sum));
        return wanted.entrySet().stream()
                .mapToLong(one -> Math.min(one.getValue(), carried.getOrDefault(one.getKey(), 0)))
                .sum();
    }
}
