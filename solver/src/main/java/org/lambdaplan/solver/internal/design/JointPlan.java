package org.lambdaplan.solver.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lambdaplan.solver.internal.fit.Capacities;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Snapshots;

/** Routings that together carry every snapshot, and the capacity that they need. Immutable. */
public final class JointPlan {
    /** In the order of their first use. */
    public final List<WholeRouting> routings = new ArrayList<>();
    /** By snapshot: its routing's position. The routing changes as seldom as it can. */
    public final int[] servedBy;
    /** By resource. */
    public final int[] capacity;

    public final double cost;

    /** Of the {@code candidates}, which must carry every snapshot, it keeps those that it uses. */
    JointPlan(Problem problem, Snapshots snapshots, List<WholeRouting> candidates) {
        servedBy = new int[snapshots.size()];
        for (int from = 0; from < servedBy.length; ) {
            WholeRouting longest = candidates.get(0);
            int end = from;
            for (WholeRouting routing : candidates) {
                int own = from;
                while (own < servedBy.length && routing.carries(snapshots.units[own])) {
                    own++;
                }
                if (own > end || (own == end && routings.contains(routing) && !routings.contains(longest))) {
                    longest = routing;
                    end = own;
                }
            }
            if (end == from) {
                throw new IllegalStateException("no routing carries a snapshot");
            }
            if (!routings.contains(longest)) {
                routings.add(longest);
            }
            Arrays.fill(servedBy, from, end, routings.indexOf(longest));
            from = end;
        }
        capacity = WholeRouting.need(routings, problem.resources);
        cost = Capacities.cost(problem.costs, capacity);
    }

    /** Every route, with the units that all routings together have on it. */
    Map<RoutePair, Double> flows() {
        Map<RoutePair, Double> flows = new LinkedHashMap<>();
        routings.forEach(
                routing -> routing.units().forEach((route, count) -> flows.merge(route, (double) count, Double::sum)));
        return flows;
    }
}
