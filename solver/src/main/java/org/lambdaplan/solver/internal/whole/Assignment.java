package org.lambdaplan.solver.internal.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/**
 * Whole units on routes, and the capacity that they need. Immutable.
 */
public final class Assignment {
    public final Map<RoutePair, Integer> units;
    /** By resource. */
    public final double[] capacity;
    /** With the penalty for any capacity beyond a maximum. */
    public final double cost;
    /** The resources that need more than their maximum. A plan is valid when there are none. */
    public final List<Integer> overflowing;

    public Assignment(RoutePool pool, Map<RoutePair, Integer> units) {
        this.units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
        List<Column> columns = units.keySet().stream().map(pool::add).toList();
        double[] needed = pool.capacities(columns, column -> units.getOrDefault(column.route, 0));
        capacity = needed;
        cost = pool.problem.costs.of(needed);
        overflowing = IntStream.range(0, needed.length)
                .filter(resource -> pool.problem.costs.curve[resource].overflow(needed[resource]) > 0)
                .boxed()
                .toList();
    }

    /**
     * Splits each connection's demand over its routes in proportion to {@code share}, by largest remainders. One with no
     * share anywhere goes by the columns' flows. A tied one takes only the destination with the most.
     */
    public static Assignment rounding(RoutePool pool, Demands demands, ToDoubleFunction<Column> share) {
        return new Assignment(pool, split(pool, demands, share));
    }

    /** The units of {@link #rounding}. */
    public static Map<RoutePair, Integer> split(RoutePool pool, Demands demands, ToDoubleFunction<Column> share) {
        Map<RoutePair, Integer> units = new LinkedHashMap<>();
        for (Connection connection : demands.connections) {
            List<Column> columns = pool.of(connection);
            ToDoubleFunction<Column> weight = columns.stream().anyMatch(column -> share.applyAsDouble(column) > 0)
                    ? share
                    : column -> column.flow;
            split(
                    connection.hasTieToChoose() ? toMainDestination(columns, weight) : columns,
                    demands.of(connection),
                    weight,
                    units);
        }
        return units;
    }

    /** Tells the routes that units could move to without breaking this plan's ties. */
    public Predicate<RoutePair> keepsTies() {
        Set<Destination> taken = units.keySet().stream()
                .filter(route -> route.connection.hasTieToChoose())
                .map(route -> route.destination)
                .collect(Collectors.toSet());
        return route -> !route.connection.hasTieToChoose() || taken.contains(route.destination);
    }

    public boolean isValid() {
        return overflowing.isEmpty();
    }

    /** A valid plan beats any other, and then the cheaper wins. */
    public boolean beats(Assignment other) {
        return isValid() == other.isValid() ? cost < other.cost - Tolerances.SAME_COST * other.cost : isValid();
    }

    private static List<Column> toMainDestination(List<Column> columns, ToDoubleFunction<Column> share) {
        return columns.stream()
                .collect(Collectors.groupingBy(
                        column -> column.route.destination, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingDouble(
                        group -> group.stream().mapToDouble(share).sum()))
                .orElseThrow();
    }

    private static void split(
            List<Column> columns, int demand, ToDoubleFunction<Column> share, Map<RoutePair, Integer> units) {
        List<Column> used = new ArrayList<>(columns.stream()
                .filter(column -> share.applyAsDouble(column) > 0)
                .toList());
        double unitsPerShare = demand / used.stream().mapToDouble(share).sum();
        ToDoubleFunction<Column> exact =
                column -> unitsPerShare * share.applyAsDouble(column) + Tolerances.LIBRARY / 10;
        int left = demand
                - used.stream()
                        .mapToInt(column -> (int) exact.applyAsDouble(column))
                        .sum();
        used.sort(Comparator.comparingDouble(column -> -(exact.applyAsDouble(column) % 1)));
        for (Column column : used) {
            int count = (int) exact.applyAsDouble(column) + (left-- > 0 ? 1 : 0);
            if (count > 0) {
                units.put(column.route, count);
            }
        }
    }
}
