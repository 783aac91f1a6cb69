package org.lambdaplan.solver.internal.master;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;

/** Prices for a relaxation, and decides how much effort that is worth. No choice made here can make a bound false. */
public final class Pricer {
    /** Until the gap within the pool is this small, prices still move too much to be worth a long search. */
    private static final double POOL_SETTLED = 0.005;

    private static final long LARGEST_BUDGET = 1L << 40;

    final Relaxation relaxation;
    private final long firstBudget;
    /** Whether a longer working path can earn something back. Only then do guesses and lower prices shorten a search. */
    private final boolean releases;

    private long budget;
    private double affordableShare = 0.6;
    private boolean slow;

    public Pricer(Relaxation relaxation) {
        this.relaxation = relaxation;
        List<Connection> connections = relaxation.demands.connections;
        firstBudget = PricingRound.shortBudget(connections);
        budget = firstBudget;
        Problem problem = relaxation.pool.problem;
        releases = problem.sites.length > 0 || problem.isReleased(Protection.SHARED, 0);
    }

    /** Exact pricing is slow where a long path can release more than it costs, or where much capacity is free. */
    boolean isSlow() {
        return slow;
    }

    /** Prices every connection, which may raise the bound. The routes found are not yet in the pool. */
    PricingRound price(Prices prices, Deadline deadline) {
        PricingRound round = relaxation.price(prices, budget, deadline);
        slow = (releases && round.shareCutShort() > 0.2) || budget > 10 * firstBudget;
        if (!round.isComplete()) {
            searchLongerIfWorthIt(prices, deadline);
        }
        return round;
    }

    void addLikelyRoutes(Prices prices, double @Nullable [] hopPrices, Deadline deadline) {
        PricingRound.addLikelyRoutes(
                prices,
                relaxation.demands.connections,
                Math.max(PricingRound.FEWEST_STEPS, firstBudget / 10),
                hopPrices,
                deadline);
    }

    /** A longer search pays only once its being cut short is what holds the bound down. */
    private void searchLongerIfWorthIt(Prices prices, Deadline deadline) {
        double withinPool = relaxation.gapWithinPool(prices);
        if (withinPool > relaxation.roughGap() / 2) {
            return;
        }
        // Lower prices prove less, but the search ends sooner, so they give a bound meanwhile.
        Prices free = Prices.workingOnly(relaxation.pool);
        while (slow
                && releases
                && affordableShare < 0.99
                && relaxation
                        .price(free.towards(prices, affordableShare), budget, deadline)
                        .isComplete()) {
            affordableShare += (1 - affordableShare) / 3;
        }
        if (withinPool < POOL_SETTLED) {
            budget = Math.min(LARGEST_BUDGET, 3 * budget);
        }
    }
}
