package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import org.lambdaplan.solver.internal.paths.Distances;
import org.lambdaplan.solver.internal.problem.Ends;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * The prices for routes to some ends, where failed units release all that they hold. In each failure a unit then pays for one path,
 * and so at least its source's distance to the ends at that failure's values. This takes those distances out, and leaves what a
 * path pays beyond them: see "The bounds that prune pricing" in docs/mathematics.md.
 */
final class ReducedPrices {
    final Ends ends;
    /** What a path pays in each failure beyond the least. */
    final FailureRows rows;
    /** By resource: the part of its value that no failure bears. */
    final double[] always;
    /** By resource: its price to a working path that no failure hits. */
    final double[] inAll;
    /** By node: the least that a working path pays from there, beyond {@link #floor}. */
    final double[] ahead;

    private final Problem problem;
    /** By node: its distances in all the failures that leave it a way. */
    private final double[] floor;

    ReducedPrices(SearchGuides guides, Ends ends) {
        this.ends = ends;
        problem = guides.problem;
        Distances distances = new Distances(problem.topology);
        floor = new double[problem.topology.nodes];
        always = Arrays.copyOf(guides.resourceValue, problem.resources);
        double[] weight = new double[problem.resources];
        FailureRows.Builder reduced = new FailureRows.Builder(problem.failures.count);
        for (int failure = 0; failure < problem.failures.count; failure++) {
            if (guides.rows.start[failure] < guides.rows.start[failure + 1]) {
                guides.rows.addTo(always, failure, -1);
                Arrays.fill(weight, 0);
                guides.rows.addTo(weight, failure, 1);
                for (int resource : problem.failures.down[failure]) {
                    weight[resource] = Double.POSITIVE_INFINITY;
                }
                reduce(weight, distances.to(ends, weight), reduced);
            }
            reduced.endRow(failure);
        }
        rows = reduced.build();
        inAll = always.clone();
        for (int failure = 0; failure < problem.failures.count; failure++) {
            rows.addTo(inAll, failure, 1);
        }
        Arrays.setAll(always, resource -> Math.max(0, always[resource]) + guides.tieBreak);
        double[] leastAhead = always.clone();
        double[] beside = rows.besidePaths(problem);
        for (int fibre = 0; fibre < beside.length; fibre++) {
            leastAhead[fibre] += beside[fibre];
        }
        ahead = distances.to(ends, leastAhead);
    }

    /** What every route from this source pays. */
    double floor(int source) {
        return floor[source];
    }

    /** Where the failure cuts a node off, a path from it is down and pays nothing, and no other path passes it. */
    private void reduce(double[] weight, double[] distance, FailureRows.Builder reduced) {
        Topology topology = problem.topology;
        for (int node = 0; node < topology.nodes; node++) {
            if (Double.isFinite(distance[node])) {
                floor[node] += distance[node];
                for (int fibre : topology.leaving[node]) {
                    reduced.add(fibre, weight[fibre] + distance[topology.head[fibre]] - distance[node]);
                }
                if (ends.at[node] != Ends.NOWHERE) {
                    reduced.add(ends.at[node], weight[ends.at[node]] - distance[node]);
                }
            }
        }
    }
}
