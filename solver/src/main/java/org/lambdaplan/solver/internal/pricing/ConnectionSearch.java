package org.lambdaplan.solver.internal.pricing;

import java.util.ArrayList;
import java.util.List;
import org.lambdaplan.solver.internal.paths.Distances;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * Exact pricing of one connection at a time, by branch and bound over working paths. The worst case is exponential. When the
 * budget or the time runs out, the least bound of what was left unexplored keeps the result valid. Not thread-safe.
 */
abstract sealed class ConnectionSearch permits RouteSearch, StateSearch {
    final Problem problem;
    final Topology topology;
    final SearchGuides guides;
    final BackupTracker backup;
    final Distances distances;
    final double tolerance;

    /** The price to beat. */
    double best;
    /** The least bound of the partial paths that were given up. */
    double unexplored;

    private final Deadline deadline;
    private List<RoutePair> found = new ArrayList<>();
    private long stepsLeft;

    ConnectionSearch(SearchGuides guides, Deadline deadline) {
        this.guides = guides;
        this.deadline = deadline;
        problem = guides.problem;
        topology = problem.topology;
        backup = new BackupTracker(guides);
        distances = new Distances(topology);
        tolerance = guides.tolerance;
    }

    static ConnectionSearch of(SearchGuides guides, Deadline deadline) {
        return guides.byStates ? new StateSearch(guides, deadline) : new RouteSearch(guides, deadline);
    }

    /** Offers the routes that beat {@link #best}. */
    abstract void search(Connection connection);

    /**
     * Looks for routes cheaper than {@code toBeat}, extending at most {@code budget} partial paths. Where that is not enough, it
     * tries up to {@code retries} lower prices by bisection, each with the same budget: ruling out a little less takes far fewer steps.
     */
    final PricingResult price(Connection connection, double toBeat, long budget, int retries) {
        found = new ArrayList<>();
        double proven = searchBelow(connection, toBeat, budget);
        double cheapest = best;
        double tooHigh = cheapest;
        for (int retry = 0;
                retry < retries
                        && (guides.byStates || !guides.releasesFibres)
                        && proven < cheapest - tolerance
                        && Double.isFinite(tooHigh)
                        && !deadline.passed();
                retry++) {
            double tried = (Math.max(0, proven) + tooHigh) / 2;
            proven = Math.max(proven, searchBelow(connection, tried, budget));
            cheapest = best < tried ? best : cheapest;
            tooHigh = Math.min(cheapest, proven < best - tolerance ? best : tooHigh);
        }
        boolean complete = proven >= cheapest - tolerance;
        double bound = Math.max(0, Math.min(proven, cheapest) - PricingRound.allowance(problem) * tolerance);
        return new PricingResult(found, bound, complete ? 0 : cheapest - Math.max(0, proven), complete);
    }

    final void countStep() {
        if (--stepsLeft % 1024 == 0 && deadline.passed()) {
            stepsLeft = -1;
        }
    }

    final boolean isOutOfSteps() {
        return stepsLeft < 0;
    }

    /** Takes a route that beats {@link #best}, with the backup that is tracked now. */
    final void accept(Destination destination, int[] working, double price) {
        best = price;
        found.add(new RoutePair(destination, working, backup.path()));
    }

    /** Returns a price, at most {@code cutoff}, that no route is below. */
    private double searchBelow(Connection connection, double cutoff, long budget) {
        best = cutoff;
        unexplored = Double.POSITIVE_INFINITY;
        stepsLeft = deadline.passed() ? 0 : budget;
        search(connection);
        return Math.min(best, unexplored);
    }
}
