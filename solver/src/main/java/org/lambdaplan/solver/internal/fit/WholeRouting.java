package org.lambdaplan.solver.internal.fit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.whole.Assignment;

/** Whole units on routes, and the capacity that they need. Immutable. */
public final class WholeRouting {
    final Footprint[] routes;
    final int[] counts;

    /** By resource: its highest load. Not to be changed. */
    public final int[] need;
    /** By {@link Connection#index}: its units. Not to be changed. */
    public final int[] carried;

    private @Nullable Map<RoutePair, Integer> units;

    WholeRouting(Footprint[] routes, int[] counts, int[] need, int[] carried) {
        this.routes = routes;
        this.counts = counts;
        this.need = need;
        this.carried = carried;
    }

    /** {@code connections} is the length of {@link #carried}. */
    public static WholeRouting of(Problem problem, int connections, Assignment plan) {
        int[] carried = new int[connections];
        plan.units.forEach((route, count) -> carried[route.connection.index] += count);
        return new WholeRouting(
                plan.units.keySet().stream()
                        .map(route -> new Footprint(problem, route))
                        .toArray(Footprint[]::new),
                plan.units.values().stream().mapToInt(count -> count).toArray(),
                Arrays.stream(plan.capacity)
                        .mapToInt(capacity -> (int) capacity)
                        .toArray(),
                carried);
    }

    /** Always the same map. */
    public Map<RoutePair, Integer> units() {
        if (units == null) {
            Map<RoutePair, Integer> made = new LinkedHashMap<>();
            for (int index = 0; index < routes.length; index++) {
                made.put(routes[index].route, counts[index]);
            }
            units = Collections.unmodifiableMap(made);
        }
        return units;
    }

    /** Whether it has at least these units, by {@link Connection#index}. */
    public boolean carries(int[] demand) {
        for (int connection = 0; connection < demand.length; connection++) {
            if (demand[connection] > (connection < carried.length ? carried[connection] : 0)) {
                return false;
            }
        }
        return true;
    }

    public boolean fits(int[] limit) {
        for (int resource = 0; resource < need.length; resource++) {
            if (need[resource] > limit[resource]) {
                return false;
            }
        }
        return true;
    }

    /** By resource: the most that any of them needs. */
    public static int[] need(Collection<WholeRouting> routings, int resources) {
        int[] most = new int[resources];
        for (WholeRouting routing : routings) {
            for (int resource = 0; resource < resources; resource++) {
                most[resource] = Math.max(most[resource], routing.need[resource]);
            }
        }
        return most;
    }
}
