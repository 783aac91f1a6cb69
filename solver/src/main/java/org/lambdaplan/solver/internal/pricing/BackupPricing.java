package org.lambdaplan.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.solver.internal.paths.PathSearch;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/**
 * Pricing that keeps the working paths in use, and looks only for better backups: one shortest path for each. It proves
 * nothing, but most of the routes that a matrix of demand needs differ only in their backup.
 */
public final class BackupPricing {
    private static final int CONNECTIONS_PER_TASK = 50;
    /** A route with less of its connection's units is not worth a search. */
    private static final double LEAST_SHARE = 0.02;

    private final Problem problem;
    private final RoutePool pool;
    private final FailureRows rows;
    private final PathSearch paths;
    private final double[] hopPrices;
    private final double[] weight;
    private final double[] unguided;

    private BackupPricing(RoutePool pool, FailureRows rows, double[] hopPrices) {
        this.hopPrices = hopPrices;
        this.pool = pool;
        this.rows = rows;
        problem = pool.problem;
        paths = new PathSearch(problem.topology);
        weight = new double[problem.resources];
        unguided = new double[problem.topology.nodes];
    }

    /**
     * Adds the routes found to the pool. The result does not depend on the number of cores.
     *
     * @param hopPrices by resource, what a backup pays on top. Rough prices leave most cells free, and without it backups would wander through them
     */
    public static void addRoutes(Prices prices, List<Connection> connections, double[] hopPrices, Deadline deadline) {
        RoutePool pool = prices.pool();
        FailureRows rows = new FailureRows(prices, resource -> true);
        IntStream.rangeClosed(0, connections.size() / CONNECTIONS_PER_TASK)
                .parallel()
                .mapToObj(task -> {
                    BackupPricing pricing = new BackupPricing(pool, rows, hopPrices);
                    List<RoutePair> found = new ArrayList<>();
                    connections.stream()
                            .skip((long) task * CONNECTIONS_PER_TASK)
                            .limit(deadline.passed() ? 0 : CONNECTIONS_PER_TASK)
                            .filter(connection -> connection.protection == Protection.SHARED)
                            .forEach(connection -> pricing.price(connection, found));
                    return found;
                })
                .toList()
                .forEach(found -> found.forEach(pool::add));
    }

    private void price(Connection connection, List<RoutePair> found) {
        List<int[]> tried = new ArrayList<>();
        double units =
                pool.of(connection).stream().mapToDouble(column -> column.flow).sum();
        for (Column column : pool.of(connection)) {
            RoutePair route = column.route;
            if (column.flow > LEAST_SHARE * units
                    && route.backup.length > 0
                    && tried.stream().noneMatch(working -> Arrays.equals(working, route.working))) {
                tried.add(route.working);
                weighFor(route);
                double toBeat = Arrays.stream(route.backup)
                                .mapToDouble(resource -> weight[resource])
                                .sum()
                        - Tolerances.PRICE * problem.costs.scale;
                IntList backup = new IntList();
                if (paths.find(
                                connection.source,
                                route.destination.ends,
                                connection.backupReach,
                                weight,
                                unguided,
                                toBeat,
                                backup)
                        < toBeat) {
                    found.add(new RoutePair(route.destination, route.working, backup.toReversedArray()));
                }
            }
        }
    }

    private void weighFor(RoutePair route) {
        System.arraycopy(hopPrices, 0, weight, 0, weight.length);
        for (int failure : problem.failures.toCover(route.destination, route.working)) {
            rows.addTo(weight, failure, 1);
            for (int resource : problem.failures.down[failure]) {
                weight[resource] = Double.POSITIVE_INFINITY;
            }
        }
    }
}
