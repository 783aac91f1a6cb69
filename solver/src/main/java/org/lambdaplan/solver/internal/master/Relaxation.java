package org.lambdaplan.solver.internal.master;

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

    private static final long FIRST_BUDGET = 1_000;
    private static final long LARGEST_BUDGET = 1L << 40;

    public final RoutePool pool;
    public final Demands demands;

    private PricingRound best;
    private double lower;
    private double upper = Double.POSITIVE_INFINITY;
    private boolean withinMaxima;
    private long budget = FIRST_BUDGET;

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
        return (upper - lower) / Math.max(upper, pool.problem.costs.scale * Math.max(1, demands.total));
    }

    /** The optimum, or null where it is not proven. */
    public @Nullable Double optimum() {
        return gap() <= EXACT && withinMaxima ? upper : null;
    }

    /** Prices every source, and keeps the bound if it is the best. The routes found are not yet in the pool. */
    public PricingRound price(Prices prices, Deadline deadline) {
        PricingRound round = PricingRound.search(prices, demands.sources, budget, deadline);
        double bound = round.bound(demands.at);
        if (bound > lower) {
            lower = bound;
            best = round;
        }
        // A longer search pays only once its being cut short is what holds the bound down.
        if (!round.isComplete() && upper - round.boundWithinPool(demands.at) < (upper - lower) / 4) {
            budget = Math.min(LARGEST_BUDGET, 2 * budget);
        }
        return round;
    }

    /** Takes note of the fractional plan in the pool's flows. */
    public void recordFlows() {
        pool.carry(demands);
        Costs costs = pool.problem.costs;
        double[] capacities = pool.flowCapacities();
        if (costs.of(capacities) <= upper) {
            upper = costs.of(capacities);
            withinMaxima = IntStream.range(0, capacities.length)
                    .allMatch(resource -> costs.overflow(resource, capacities[resource]) < 1e-6);
        }
    }
}
