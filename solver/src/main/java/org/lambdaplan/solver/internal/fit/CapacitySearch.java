package org.lambdaplan.solver.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.problem.Asset;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Tolerances;

/**
 * Simulated annealing over what is bought. A move gives up one step of capacity: a module, a link, or some wavelengths or
 * servers. Each routing that used it is fitted anew, buying elsewhere for no more than the move may cost.
 */
public final class CapacitySearch {
    /** As a share of the price of the step that a move gives up. */
    private static final double FIRST_TEMPERATURE = 0.2;

    private static final double LAST_TEMPERATURE = 0.04;

    /** The share of the moves on an asset that close it altogether. */
    private static final double CLOSE = 0.05;
    /** How often a full step is passed over. */
    private static final double FULL = 0.9;

    private static final int PATIENCE = 100;

    private final Router router;
    private final Extension extension;
    private final Costs costs;
    private final SplittableRandom random;
    private final int[] maxima;

    private final List<Integer> order;

    private WholeRouting[] routings;
    private int[] need;
    private int[] paidFor;
    private double cost;

    private List<WholeRouting> best;
    private double bestCost;

    /** The routings keep to the maxima. */
    public CapacitySearch(Router router, List<WholeRouting> start) {
        this.router = router;
        extension = new Extension(router);
        costs = router.problem.costs;
        random = router.random;
        maxima = Capacities.maxima(costs);
        routings = start.toArray(WholeRouting[]::new);
        need = WholeRouting.need(start, maxima.length);
        paidFor = Capacities.paidFor(costs, need);
        cost = Capacities.cost(costs, need);
        order = new ArrayList<>(IntStream.range(0, start.size()).boxed().toList());
        best = start;
        bestCost = cost;
    }

    /** The cheapest routings that it passes in so many of the router's moves. It stops at once at a cost of {@code goal} or less. */
    public List<WholeRouting> run(long moves, double goal, Deadline deadline) {
        long first = router.moves();
        for (long tries = 0; bestCost > goal && !deadline.passed(); tries++) {
            double progress = Math.max(tries, router.moves() - first) / (double) moves;
            if (progress >= 1) {
                break;
            }
            step(FIRST_TEMPERATURE * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress), deadline);
        }
        return best;
    }

    private void step(double temperature, Deadline deadline) {
        int resource = random.nextInt(need.length);
        int[] ceiling = maxima.clone();
        if (!lower(resource, ceiling)) {
            return;
        }
        int[] limit = paidFor.clone();
        Arrays.setAll(limit, other -> Math.min(limit[other], ceiling[other]));
        double lowered = Capacities.cost(costs, limit);
        double allowed = cost
                - temperature * (cost - lowered) * StrictMath.log(random.nextDouble())
                + Tolerances.SAME_COST * cost;

        WholeRouting[] next = routings.clone();
        for (int position = 0; position < next.length; position++) {
            int index = order.get(position);
            if (!next[index].fits(limit)) {
                WholeRouting fitted = extension.fit(
                        next[index],
                        next[index].carried,
                        limit,
                        ceiling,
                        allowed - Capacities.cost(costs, limit),
                        PATIENCE,
                        deadline);
                if (fitted == null) {
                    // What was hard once is tried first from now on.
                    Collections.rotate(order.subList(0, position + 1), 1);
                    return;
                }
                next[index] = fitted;
            }
        }

        routings = next;
        need = WholeRouting.need(List.of(next), need.length);
        paidFor = Capacities.paidFor(costs, need);
        cost = Capacities.cost(costs, need);
        if (cost < bestCost - Tolerances.SAME_COST * bestCost) {
            bestCost = cost;
            best = List.of(next);
        }
    }

    /** Sets the ceilings of a move at this resource. Emptier steps are tried more often. */
    private boolean lower(int resource, int[] ceiling) {
        Asset asset = costs.assetOf[resource];
        boolean paysForUnits = need[resource] > costs.curve[resource].free();
        if (asset != null && !(paysForUnits && random.nextBoolean())) {
            int used = Capacities.need(asset, need);
            int below = random.nextDouble() < CLOSE && asset.cost(used) > 0 ? asset.room(0) : asset.stepBelow(used);
            if (below < 0
                    || random.nextDouble() < FULL * (used - below) / (Math.min(asset.room(used), 2.0 * used) - below)) {
                return false;
            }
            Arrays.stream(asset.carriers).forEach(carrier -> ceiling[carrier] = Math.min(ceiling[carrier], below));
            return true;
        }
        ceiling[resource] = need[resource] - Math.max(1, need[resource] >> (6 + random.nextInt(6)));
        return paysForUnits;
    }
}
