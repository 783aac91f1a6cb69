package org.lambdaplan.solver.internal.master;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.routes.RoutePool;

/**
 * What is known of the linear relaxation's optimum: it lies between the best Lagrangian bound and the cost of the best
 * fractional plan. Both are worked out here, from prices and from flows, whichever method proposed them.
 */
public final class Relaxation {
    /** The relative gap at which the optimum counts as known. */
    public static final double EXACT = 1e-7;

    /** Until the gap within the pool is this small, prices still move too much to be worth a long search. */
    private static final double POOL_SETTLED = 0.005;

    private static final long FIRST_BUDGET = 1_000;
    private static final long LARGEST_BUDGET = 1L << 40;

    public final RoutePool pool;
    public final Demands demands;

    private PricingRound best;
    private double lower;
    private double upper = Double.POSITIVE_INFINITY;
    private double roughUpper;
    private boolean withinMaxima;
    private boolean slowToPrice;
    private long budget = FIRST_BUDGET;
    private double affordableShare = 0.6;

    /** Starts from the pool's flows, and from a round for an earlier demand where there is one. */
    public Relaxation(RoutePool pool, Demands demands, @Nullable PricingRound earlier, Deadline deadline) {
        this.pool = pool;
        this.demands = demands;
        best = earlier != null ? earlier : PricingRound.search(Prices.workingOnly(pool), demands.sources, 0, deadline);
        lower = best.bound(demands.at);
        recordFlows();
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    /** The round that proves {@link #lower()}. */
    public PricingRound proof() {
        return best;
    }

    public double gap() {
        return gapBetween(lower, upper);
    }

    /**
     * The gap with any capacity beyond a maximum at about its value, not at the penalty. A first-order method always leaves
     * a trace of that, which rounding removes and which would otherwise hide all progress.
     */
    double roughGap() {
        return roughGapAbove(lower);
    }

    /** The optimum, or null where it is not proven. */
    public @Nullable Double optimum() {
        return gap() <= EXACT && withinMaxima ? upper : null;
    }

    /** Exact pricing is slow where a long path can release more than it costs, or where much capacity is free. */
    boolean isSlowToPrice() {
        return slowToPrice;
    }

    /** What the gap would be at these prices if no route outside the pool were cheaper. */
    double gapWithinPool(Prices prices) {
        return roughGapAbove(prices.constant()
                + Arrays.stream(demands.sources)
                        .mapToDouble(source -> demands.at[source] * prices.cheapestInPool(source))
                        .sum());
    }

    /** Prices every source, and keeps the bound if it is the best. The routes found are not yet in the pool. */
    public PricingRound price(Prices prices, Deadline deadline) {
        PricingRound round = bound(prices, deadline);
        slowToPrice = round.shareCutShort() > 0.2 || budget > 10 * FIRST_BUDGET;
        // A longer search pays only once its being cut short is what holds the bound down.
        if (!round.isComplete() && gapWithinPool(prices) <= roughGap() / 4) {
            // Lower prices prove less, but the search ends sooner, so they give a bound meanwhile.
            Prices free = Prices.workingOnly(pool);
            while (affordableShare < 0.99
                    && bound(free.towards(prices, affordableShare), deadline).isComplete()) {
                affordableShare += (1 - affordableShare) / 3;
            }
            budget = gapWithinPool(prices) < POOL_SETTLED ? Math.min(LARGEST_BUDGET, 3 * budget) : budget;
        }
        return round;
    }

    private PricingRound bound(Prices prices, Deadline deadline) {
        PricingRound round = PricingRound.search(prices, demands.sources, budget, deadline);
        if (round.bound(demands.at) > lower) {
            lower = round.bound(demands.at);
            best = round;
        }
        return round;
    }

    private double roughGapAbove(double bound) {
        return Math.min(gapBetween(bound, upper), gapBetween(bound, roughUpper));
    }

    private double gapBetween(double bound, double cost) {
        // Each source's floor is given a little low, to be safe from rounding; that much is no gap.
        double dust = 1e-7 * pool.problem.costs.scale * demands.total;
        return Math.max(0, cost - bound - dust) / Math.max(cost, pool.problem.costs.scale);
    }

    /** Takes note of the fractional plan in the pool's flows. */
    public void recordFlows() {
        pool.carry(demands);
        Costs costs = pool.problem.costs;
        double[] capacities = pool.flowCapacities();
        roughUpper = costs.of(capacities);
        for (int resource = 0; resource < capacities.length; resource++) {
            double rough = Math.min(costs.penalty, 2 * best.prices.resourceValue[resource] + costs.scale);
            roughUpper -= (costs.penalty - rough) * costs.overflow(resource, capacities[resource]);
        }
        if (costs.of(capacities) <= upper) {
            upper = costs.of(capacities);
            withinMaxima = IntStream.range(0, capacities.length)
                    .allMatch(resource -> costs.overflow(resource, capacities[resource]) < 1e-6);
        }
    }
}
