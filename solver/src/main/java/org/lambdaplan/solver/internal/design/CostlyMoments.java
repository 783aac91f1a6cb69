package org.lambdaplan.solver.internal.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.solver.internal.paths.NodeHeap;
import org.lambdaplan.solver.internal.paths.PathSearch;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.problem.Tolerances;

/**
 * Picks the snapshots to leave out, the same for every scenario. All demand takes its cheapest path, and a snapshot counts by the
 * price of the capacity that it needs beyond what would do for all but the highest few: on each fibre and site, and in total.
 */
public final class CostlyMoments {
    private final Snapshots snapshots;
    private final double[] price;
    /** By {@link Connection#index}: the carriers of its path. */
    private final int[][] paths;

    private CostlyMoments(Problem problem, Snapshots snapshots) {
        this.snapshots = snapshots;
        price = Arrays.stream(problem.costs.price)
                .map(own -> own + Tolerances.LIBRARY * problem.costs.scale)
                .toArray();
        paths = new int[snapshots.width()][0];
        PathSearch search = new PathSearch(problem.topology);
        for (Connection connection : snapshots.peaks.connections) {
            paths[connection.index] = Arrays.stream(
                            search.find(connection.source, connection.ends, Double.POSITIVE_INFINITY, price))
                    .filter(resource -> resource != problem.noServer)
                    .map(problem::carrier)
                    .toArray();
        }
    }

    /** So many positions, in the order of time. At least one snapshot must be left. */
    public static List<Integer> choose(Problem problem, Snapshots snapshots, int count) {
        CostlyMoments moments = new CostlyMoments(problem.withSteps(), snapshots);
        double[] enough = moments.highest(count + 1);
        double[] excess = new double[snapshots.size()];
        for (int snapshot = 0; snapshot < excess.length; snapshot++) {
            double[] costs = moments.costs(snapshot);
            for (int part = 0; part < costs.length; part++) {
                excess[snapshot] += Math.max(0, costs[part] - enough[part]);
            }
            excess[snapshot] += Tolerances.ZERO_FLOW * costs[costs.length - 1];
        }
        return IntStream.range(0, excess.length)
                .boxed()
                .sorted(Comparator.comparingDouble(snapshot -> -excess[snapshot]))
                .limit(count)
                .sorted()
                .toList();
    }

    /** For each entry of {@link #costs}, its value of this rank from the top. */
    private double[] highest(int rank) {
        NodeHeap[] top = Stream.generate(() -> new NodeHeap(rank + 1))
                .limit(price.length + 1L)
                .toArray(NodeHeap[]::new);
        for (int snapshot = 0; snapshot < snapshots.size(); snapshot++) {
            double[] costs = costs(snapshot);
            for (int part = 0; part < costs.length; part++) {
                top[part].add(snapshot, costs[part]);
                if (snapshot >= rank) {
                    top[part].removeLeast();
                }
            }
        }
        return Arrays.stream(top).mapToDouble(NodeHeap::leastKey).toArray();
    }

    /** By resource, and last their sum. */
    private double[] costs(int snapshot) {
        double[] costs = new double[price.length + 1];
        for (int connection = 0; connection < paths.length; connection++) {
            for (int resource : paths[connection]) {
                costs[resource] += price[resource] * snapshots.units[snapshot][connection];
            }
        }
        costs[price.length] = Arrays.stream(costs).sum();
        return costs;
    }
}
