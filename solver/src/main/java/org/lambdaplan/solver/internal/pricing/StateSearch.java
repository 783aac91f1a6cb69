package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Ends;
import org.lambdaplan.solver.internal.problem.IntList;

/**
 * The search where failed units release all that they hold, and no site fails alone. At {@link ReducedPrices} a route pays for its
 * working path in the failures that miss it, and for its backup in the others. A path grows from its source, and the links that it
 * passes by are failures that will miss it.
 */
final class StateSearch extends ConnectionSearch {
    /** By resource: its price in the failures that can no longer hit the path, and beyond any failure. */
    private final double[] weight;

    private final boolean[] visited;
    private final boolean[] onPath;
    private final IntList path = new IntList();
    /** By node: the fibres from it, and its end, that are still to be tried, with their bounds. */
    private final int[][] ways;

    private final double[][] bounds;
    private final double[] km;
    private final double[] anyLength;

    private Destination destination;
    private ReducedPrices prices;
    private double floor;
    private double[] kmAhead;

    @SuppressWarnings("NullAway.Init") // Each search sets its own destination and prices.
    StateSearch(SearchGuides guides, Deadline deadline) {
        super(guides, deadline);
        weight = new double[problem.resources];
        visited = new boolean[topology.nodes];
        onPath = new boolean[problem.resources];
        ways = Arrays.stream(topology.leaving)
                .map(fibres -> new int[fibres.length + 1])
                .toArray(int[][]::new);
        bounds = Arrays.stream(ways).map(own -> new double[own.length]).toArray(double[][]::new);
        km = Arrays.copyOf(topology.km, problem.resources);
        anyLength = new double[topology.nodes];
    }

    @Override
    void search(Connection connection) {
        for (Destination to : connection.destinations) {
            // Those of all targets together would fill the memory, so a search keeps only its last target's.
            if (prices == null || prices.ends != to.ends) {
                prices = connection.id.target() == null
                        ? guides.reducedAtSites(to.ends)
                        : new ReducedPrices(guides, to.ends);
            }
            floor = prices.floor(connection.source);
            if (floor + prices.ahead[connection.source] < best - tolerance) {
                destination = to;
                kmAhead = Double.isFinite(connection.workingReach) ? distances.to(to.ends, km) : anyLength;
                backup.start(to, prices.rows);
                System.arraycopy(prices.always, 0, weight, 0, weight.length);
                branch(connection.source, 0, 0);
            }
        }
    }

    /** The path has reached {@code node}, and its backup costs {@code backupSoFar}. */
    private void branch(int node, double length, double backupSoFar) {
        visited[node] = true;
        passBy(node, 1);
        int count = 0;
        int end = destination.ends.at[node];
        boolean mayGoOn = end == Ends.NOWHERE || destination.ends.nodes.length > 1;
        for (int fibre : topology.leaving[node]) {
            int next = topology.head[fibre];
            if (mayGoOn
                    && !visited[next]
                    && length + km[fibre] + kmAhead[next] <= destination.connection.workingReach) {
                miss(fibre, -1);
                insert(node, count++, fibre, paid() + weight[fibre] + prices.ahead[next]);
                miss(fibre, 1);
            }
        }
        if (end != Ends.NOWHERE) {
            insert(node, count++, end, paid() + weight[end]);
        }
        for (int index = 0; index < count && bounds[node][index] + backupSoFar < best - tolerance; index++) {
            if (isOutOfSteps()) {
                unexplored = Math.min(unexplored, bounds[node][index] + backupSoFar);
                break;
            }
            extend(ways[node][index], length, bounds[node][index]);
        }
        passBy(node, -1);
        visited[node] = false;
    }

    /** {@code working} bounds all but the backup's price. */
    private void extend(int resource, double length, double working) {
        countStep();
        path.add(resource);
        onPath[resource] = true;
        double backupPrice = backup.push(resource, best - tolerance - working);
        if (working + backupPrice < best - tolerance) {
            if (resource < topology.fibres) {
                miss(resource, -1);
                branch(topology.head[resource], length + km[resource], backupPrice);
                miss(resource, 1);
            } else {
                finish(backupPrice);
            }
        }
        backup.pop(resource);
        onPath[resource] = false;
        path.removeLast();
    }

    /** Keeps a node's ways in the order of their bounds. */
    private void insert(int node, int count, int way, double bound) {
        int at = count;
        for (; at > 0 && bounds[node][at - 1] > bound; at--) {
            ways[node][at] = ways[node][at - 1];
            bounds[node][at] = bounds[node][at - 1];
        }
        ways[node][at] = way;
        bounds[node][at] = bound;
    }

    /** A loop-free path leaves a node once. The links to nodes that it has visited are counted already. */
    private void passBy(int node, int times) {
        for (int fibre : topology.leaving[node]) {
            if (!visited[topology.head[fibre]]) {
                miss(fibre, times);
            }
        }
    }

    private void miss(int fibre, int times) {
        prices.rows.addTo(weight, problem.failures.alone[fibre], times);
    }

    private double paid() {
        double paid = floor;
        for (int index = 0; index < path.size(); index++) {
            paid += weight[path.get(index)];
        }
        return paid;
    }

    private void finish(double backupPrice) {
        double price = floor + backupPrice;
        for (int index = 0; index < path.size(); index++) {
            price += prices.inAll[path.get(index)];
        }
        price -= prices.rows.sum(backup.failuresHit(), onPath);
        if (price < best - tolerance) {
            accept(destination, path.toArray(), price);
        }
    }
}
