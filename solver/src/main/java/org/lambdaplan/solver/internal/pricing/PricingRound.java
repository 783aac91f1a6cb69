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
    private static final double CAUTION = 0.9;
    private static final long QUICK_BUDGET = 1_000;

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
        return search(new SearchGuides(prices, 0), prices, sources, budget, deadline);
    }

    /** Adds routes from a quick search that proves nothing: it passes over long paths that could release much. */
    public static void addLikelyRoutes(Prices prices, int[] sources, Deadline deadline) {
        search(new SearchGuides(prices, CAUTION), prices, sources, QUICK_BUDGET, deadline)
                .addRoutes();
    }

    private static PricingRound search(
            SearchGuides guides, Prices prices, int[] sources, long budget, Deadline deadline) {
        PricingRound round = new PricingRound(prices, sources);

        AtomicInteger next = new AtomicInteger();
        int threads =
                Math.min(Runtime.getRuntime().availableProcessors(), 1 + sources.length / (2 * SOURCES_PER_THREAD));
        IntStream.range(0, threads).parallel().forEach(thread -> {
            RouteSearch search = new RouteSearch(guides, deadline);
            for (int index = next.getAndIncrement(); index < sources.length; index = next.getAndIncrement()) {
                round.quotes[index] = search.price(sources[index], prices.cheapestInPool(sources[index]), budget);
            }
        });
        return round;
    }

    /** The Lagrangian bound. It holds for any demand, by node: a source that was not priced counts as free. */
    public double bound(int[] demand) {
        double bound = prices.constant();
        for (int index = 0; index < sources.length; index++) {
            bound += demand[sources[index]] * quotes[index].floor();
        }
        return bound;
    }

    /** The sources that may have a route that beats the pool's. */
    public int[] improvable() {
        return IntStream.range(0, sources.length)
                .filter(index -> !quotes[index].routes().isEmpty() || !quotes[index].complete())
                .map(index -> sources[index])
                .toArray();
    }

    public boolean isComplete() {
        return shareCutShort() == 0;
    }

    public double shareCutShort() {
        return Arrays.stream(quotes).filter(quote -> !quote.complete()).count() / Math.max(1.0, quotes.length);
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
