package org.lambdaplan.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/** Every connection priced once, on all cores. The result does not depend on which thread took which. */
public final class PricingRound {
    private static final int CONNECTIONS_PER_THREAD = 20;
    private static final int ROUTES_PER_CONNECTION = 3;
    /** The heuristic search takes the links ahead to cost at least this share of their value. */
    private static final double ASSUMED_SHARE = 0.9;

    private static final long STEPS_PER_SOURCE = 1_000;
    public static final long FEWEST_STEPS = 25;
    /** For a search that is given more than a short budget. */
    private static final int RETRIES = 4;

    public final Prices prices;
    public final List<Connection> connections;
    private final PricingResult[] results;

    private PricingRound(
            Prices prices,
            List<Connection> connections,
            double assumedShare,
            double @Nullable [] hopPrices,
            double tolerance,
            long budget,
            Deadline deadline) {
        this.prices = prices;
        this.connections = connections;
        results = new PricingResult[connections.size()];
        Map<Protection, SearchGuides> guides = new EnumMap<>(Protection.class);
        connections.forEach(connection -> guides.computeIfAbsent(
                connection.protection,
                protection -> new SearchGuides(prices, protection, assumedShare, hopPrices, tolerance)));
        // Grown here, so that the threads only read it.
        prices.cellValue();
        List<List<Integer>> batches = batches(connections);
        int retries = budget > shortBudget(connections) ? RETRIES : 0;
        AtomicInteger next = new AtomicInteger();
        int threads =
                Math.min(Runtime.getRuntime().availableProcessors(), 1 + results.length / (2 * CONNECTIONS_PER_THREAD));
        IntStream.range(0, threads).parallel().forEach(thread -> {
            Map<Protection, ConnectionSearch> searches = new EnumMap<>(Protection.class);
            guides.forEach((protection, shared) -> searches.put(protection, ConnectionSearch.of(shared, deadline)));
            for (int batch = next.getAndIncrement(); batch < batches.size(); batch = next.getAndIncrement()) {
                for (int index : batches.get(batch)) {
                    Connection connection = connections.get(index);
                    results[index] = Objects.requireNonNull(searches.get(connection.protection))
                            .price(
                                    connection,
                                    hopPrices == null
                                            ? prices.cheapestInPool(connection)
                                            : prices.cheapestInPool(connection, hopPrices),
                                    budget,
                                    retries);
                }
            }
        });
    }

    /** Positions in the list. One thread takes all the connections to a target, which share its {@link BackupCharges}. */
    private static List<List<Integer>> batches(List<Connection> connections) {
        Map<Object, List<Integer>> batches = new LinkedHashMap<>();
        for (int index = 0; index < connections.size(); index++) {
            Connection connection = connections.get(index);
            batches.computeIfAbsent(
                            connection.id.target() == null ? connection : connection.ends, unused -> new ArrayList<>())
                    .add(index);
        }
        return List.copyOf(batches.values());
    }

    /**
     * Looks for routes that beat those in the pool.
     *
     * @param tolerance by how much, as a share of a typical price
     * @param budget the steps that each connection gets
     */
    public static PricingRound search(
            Prices prices, List<Connection> connections, double tolerance, long budget, Deadline deadline) {
        return new PricingRound(prices, connections, 0, null, tolerance, budget, deadline);
    }

    /** Adds routes from a quick search that proves nothing: it passes over long paths that could release much. */
    public static void addLikelyRoutes(Prices prices, List<Connection> connections, Deadline deadline) {
        addLikelyRoutes(prices, connections, shortBudget(connections), null, deadline);
    }

    /** The same within a budget of steps for each connection. A backup pays any {@code hopPrices}, by resource, on top. */
    public static void addLikelyRoutes(
            Prices prices,
            List<Connection> connections,
            long budget,
            double @Nullable [] hopPrices,
            Deadline deadline) {
        new PricingRound(prices, connections, ASSUMED_SHARE, hopPrices, Tolerances.PRICE, budget, deadline).addRoutes();
    }

    /** The steps of a short search for each connection: a source's share, split among its connections. */
    public static long shortBudget(List<Connection> connections) {
        return Math.max(
                FEWEST_STEPS,
                STEPS_PER_SOURCE * Connection.countSources(connections) / Math.max(1, connections.size()));
    }

    /** How far below its cheapest route's price a complete search may put a connection's bound, in tolerances. */
    public static double allowance(Problem problem) {
        return 1 + 2 * problem.topology.nodes * SearchGuides.TIE_BREAK_SHARE;
    }

    /** The Lagrangian bound. It holds for any demand: a connection that was not priced counts as free. */
    public double bound(Demands demands) {
        double bound = prices.constant();
        for (int index = 0; index < results.length; index++) {
            bound += demands.of(connections.get(index)) * results[index].lowerBound();
        }
        return bound;
    }

    /** As {@link #lowerBounds()}, by {@link Connection#index}, with zero for the others. */
    public double[] leastPrices(int length) {
        double[] least = new double[length];
        for (int index = 0; index < results.length; index++) {
            if (connections.get(index).index < length) {
                least[connections.get(index).index] = results[index].lowerBound();
            }
        }
        return least;
    }

    /** For each connection that was priced, a price that none of its routes is below. */
    public Map<Connection, Double> lowerBounds() {
        Map<Connection, Double> bounds = new LinkedHashMap<>();
        for (int index = 0; index < results.length; index++) {
            bounds.put(connections.get(index), results[index].lowerBound());
        }
        return bounds;
    }

    /** The connections that may have a route that beats the pool's. */
    public List<Connection> improvable() {
        return IntStream.range(0, results.length)
                .filter(index -> !results[index].routes().isEmpty() || !results[index].complete())
                .mapToObj(connections::get)
                .toList();
    }

    /** What the bound loses to the searches that were cut short, if they have missed no route. */
    public double shortfall(Demands demands) {
        return IntStream.range(0, results.length)
                .mapToDouble(index -> demands.of(connections.get(index)) * results[index].shortfall())
                .sum();
    }

    public boolean isComplete() {
        return shareCutShort() == 0;
    }

    public double shareCutShort() {
        return Arrays.stream(results).filter(result -> !result.complete()).count() / Math.max(1.0, results.length);
    }

    /** Adds each connection's best few routes to the pool, and returns their columns. */
    public List<Column> addRoutes() {
        RoutePool pool = prices.pool();
        List<Column> added = new ArrayList<>();
        for (PricingResult result : results) {
            List<RoutePair> routes = result.routes();
            routes.subList(Math.max(0, routes.size() - ROUTES_PER_CONNECTION), routes.size())
                    .forEach(route -> added.add(pool.add(route)));
        }
        return added;
    }
}
