package org.lambdaplan.solver.internal.solve;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.lambdaplan.solver.internal.fit.CapacitySearch;
import org.lambdaplan.solver.internal.fit.Router;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.whole.Annealer;
import org.lambdaplan.solver.internal.whole.Assignment;

/** Turns the relaxation's flows, or an earlier plan, into whole plans for the incumbent. */
final class Rounding {
    private static final long MOST_MOVES = 120_000;
    private static final int SWEEPS_TO_KEEP_ROUTES = 40;

    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Deadline deadline;
    private boolean hasAnnealed;

    Rounding(Incumbent incumbent, long seed, Deadline deadline) {
        this.incumbent = incumbent;
        this.deadline = deadline;
        relaxation = incumbent.relaxation();
        random = new SplittableRandom(seed);
    }

    static Assignment ofFlows(Relaxation relaxation) {
        return Assignment.rounding(relaxation.pool, relaxation.demands, column -> column.flow);
    }

    /** Offers the rounded flows, and returns them. */
    Assignment roundFlows() {
        Assignment rounded = ofFlows(relaxation);
        incumbent.offer(rounded);
        return rounded;
    }

    /** A run is short, so every solve gets one, even where rounding alone meets the gap. */
    boolean isWorthAnnealing() {
        return !(hasAnnealed && incumbent.isGoodEnough()) && !deadline.passed();
    }

    /** One run, which does not stop early at the wanted gap. */
    void anneal(Assignment start, int sweeps) {
        hasAnnealed = true;
        Annealer annealer = new Annealer(relaxation, start, Map.of(), random);
        incumbent.offer(annealer.run(sweeps, incumbent.bound(), deadline));
        if (!incumbent.isGoodEnough()) {
            // Small demands need routes that no fractional plan would use.
            PricingRound.addLikelyRoutes(annealer.prices(), relaxation.demands.connections, deadline);
        }
    }

    /** Gives up capacity one step at a time, and looks for new routes around it. It suits demands of a few units, which round worst. */
    void squeeze() {
        Assignment plan = incumbent.plan();
        Problem problem = relaxation.pool.problem;
        if (!plan.isValid() || plan.units.isEmpty() || !isWorthAnnealing() || !Router.fitsInMemory(problem)) {
            return;
        }
        int connections = 1
                + plan.units.keySet().stream()
                        .mapToInt(route -> route.connection.index)
                        .max()
                        .orElseThrow();
        long moves = Math.min(MOST_MOVES, 20L * problem.resources * problem.resources);
        Router router = new Router(problem, connections, plan.units.keySet(), random);
        WholeRouting found = new CapacitySearch(router, List.of(router.routing(plan.units)))
                .run(moves, incumbent.goal(), deadline)
                .get(0);
        incumbent.offer(new Assignment(relaxation.pool, found.units()));
    }

    /** Whether an earlier plan's routes meet the gap as they are, with each connection's units scaled to its demand. */
    boolean reuse(Map<RoutePair, Integer> earlier) {
        return prefer(scaled(earlier));
    }

    /** Whether they meet it after moving a few units. */
    boolean repair(Map<RoutePair, Integer> earlier) {
        Assignment scaled = scaled(earlier);
        return prefer(scaled)
                || prefer(new Annealer(relaxation, scaled, earlier, random)
                        .run(SWEEPS_TO_KEEP_ROUTES, incumbent.goal(), deadline));
    }

    private Assignment scaled(Map<RoutePair, Integer> earlier) {
        earlier.keySet().forEach(relaxation.pool::add);
        return Assignment.rounding(
                relaxation.pool, relaxation.demands, column -> earlier.getOrDefault(column.route, 0));
    }

    /** Within the gap, this plan wins over a cheaper one. */
    private boolean prefer(Assignment plan) {
        boolean goodEnough = incumbent.isGoodEnough(plan);
        if (goodEnough) {
            incumbent.replace(plan);
        } else {
            incumbent.offer(plan);
        }
        return goodEnough;
    }
}
