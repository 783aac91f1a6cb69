package org.lambdaplan.solver.internal.fit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Tolerances;

/** Fits a routing within limits, and where the {@link Router} cannot, raises the limit that stood most in its way for the price. */
public final class Extension {
    private static final int SINGLE_STEPS = 3;

    private final Router router;
    private final Costs costs;

    public Extension(Router router) {
        this.router = router;
        costs = router.problem.costs;
    }

    /**
     * A routing of exactly {@code demand}, or null where none was found within the ceilings and the budget.
     *
     * @param limit is raised by what is bought, also where that is in vain
     * @param ceiling by resource: how far its limit may be raised
     */
    public @Nullable WholeRouting fit(
            WholeRouting start,
            int[] demand,
            int[] limit,
            int[] ceiling,
            double budget,
            int patience,
            Deadline deadline) {
        router.begin(start, demand, limit);
        double left = budget;
        for (int round = 0; !router.negotiate(deadline.passed() ? 0 : patience); round++) {
            // Where much is missing, buying it one step at a time would take long.
            for (int step = 0; step <= round / SINGLE_STEPS && router.totalOverflow() > 0; step++) {
                int resource = mostInTheWay(limit, ceiling, left);
                if (resource < 0) {
                    return null;
                }
                left -= raise(resource, raised(resource, limit, ceiling, deadline.passed()), limit, ceiling);
            }
            Arrays.setAll(router.congestion.setbacks, resource -> router.congestion.setbacks[resource] / 2);
        }
        return router.lots.copy(false);
    }

    /** Returns the price. */
    private double raise(int resource, int raised, int[] limit, int[] ceiling) {
        double price = Capacities.costOfRaising(costs, limit, resource, raised);
        limit[resource] = raised;
        int[] room = Capacities.paidFor(costs, limit);
        for (int other = 0; other < limit.length; other++) {
            limit[other] = Math.min(room[other], ceiling[other]);
            router.setLimit(other, limit[other]);
        }
        router.congestion.setbacks[resource] /= 2;
        return price;
    }

    private int mostInTheWay(int[] limit, int[] ceiling, double budget) {
        int chosen = -1;
        double best = 0;
        for (int resource = 0; resource < limit.length; resource++) {
            int weight = router.congestion.setbacks[resource] + (router.overflow(resource) > 0 ? 1 : 0);
            if (weight > 0 && limit[resource] < ceiling[resource]) {
                int raised = raised(resource, limit, ceiling, false);
                double price = Capacities.costOfRaising(costs, limit, resource, raised);
                double merit = weight
                        * (0.5 + router.random.nextDouble())
                        / (Capacities.costOfRaising(costs, limit, resource, limit[resource] + 1)
                                + Tolerances.LIBRARY * costs.scale);
                if (price <= budget && merit > best) {
                    best = merit;
                    chosen = resource;
                }
            }
        }
        return chosen;
    }

    /** By half of its overflow, since more moves may still resolve the rest. */
    private int raised(int resource, int[] limit, int[] ceiling, boolean atOnce) {
        return Math.min(ceiling[resource], limit[resource] + Math.max(1, router.overflow(resource) / (atOnce ? 1 : 2)));
    }
}
