package org.lambdaplan.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/** Every source priced once, on all cores. The result does not depend on which thread took which source. */
public final class PricingRound {
    private static final int SOURCES_PER_THREAD = 20;
    private static final int ROUTES_PER_SOURCE = 3;

    public final Prices prices;
    private final int[] sources;
    private final Quote[] quotes;

    private PricingRound(Prices prices, int[] sources) {
        this.prices = prices;
        this.sources = sources;
        quotes = new Quote[sources.length];
    }

    /** Looks for routes that beat those in the pool, with {@code budget} steps for each source. */
    public static PricingRound search(Prices prices, int[] sources, long budget, Deadline deadline) {
        PricingRound round = new PricingRound(prices, sources);
        SearchGuides guides = new SearchGuides(prices);
        AtomicInteger next = new AtomicInteger();
        int threads =
                Math.min(Runtime.getRuntime().availableProcessors(), 1 + sources.length / (2 * SOURCES_PER_THREAD));
        IntStream.range(0, threads).parallel().forEach(thread -> {
            RouteSearch search = new RouteSearch(guides, deadline);
            for (int index = next.getAndIncrement(); index < sources.length; index = next.getAndIncrement()) {
                round.quotes[index] = search.price(sources[index], cheapest(prices, sources[index]), budget);
            }
        });
        return round;
    }

    /** The least price among a source's routes in the pool. */
    public static double cheapest(Prices prices, int source) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (Column column : prices.pool().of(source)) {
            cheapest = Math.min(cheapest, prices.of(column));
        }
        return cheapest;
    }

    /** The Lagrangian bound. It holds for any demand, by node: a source that was not priced counts as free. */
    public double bound(int[] demand) {
        double bound = prices.constant();
        for (int index = 0; index < sources.length; index++) {
            bound += demand[sources[index]] * quotes[index].floor();
        }
        return bound;
    }

    /** What the bound would be if no route outside the pool were cheaper. */
    public double boundWithinPool(int[] demand) {
        return prices.constant()
                + Arrays.stream(sources)
                        .mapToDouble(source -> demand[source] * cheapest(prices, source))
                        .sum();
    }

    /** The sources that may have a route that beats the pool's. */
    public int[] improvable() {
        return IntStream.range(0, sources.length)
                .filter(index -> !quotes[index].routes().isEmpty() || !quotes[index].complete())
                .map(index -> sources[index])
                .toArray();
    }

    public boolean isComplete() {
        return Arrays.stream(quotes).allMatch(Quote::complete);
    }

    /** Adds each source's best few routes to the pool, and returns their columns. */
    public List<Column> addRoutes() {
        RoutePool pool = prices.pool();
        List<Column> added = new ArrayList<>();
        for (Quote quote : quotes) {
            List<RoutePair> routes = quote.routes();
            routes.subList(Math.max(0, routes.size() - ROUTES_PER_SOURCE), routes.size())
                    .forEach(route -> added.add(pool.add(route)));
        }
        return added;
    }
}
