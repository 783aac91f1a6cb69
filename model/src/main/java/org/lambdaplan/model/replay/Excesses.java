package org.lambdaplan.model.replay;

import java.util.ArrayList;
import java.util.List;

/**
 * Where failed units release all that they hold, a unit pays for one path in each failure. This splits those prices into the least
 * that any path to some ends pays, and each resource's excess over that. See "The bounds that prune pricing" in docs/mathematics.md.
 */
final class Excesses {
    /** By node: the sum of its least prices, over the failures that leave it a way. */
    final double[] least;
    /** By failure. */
    final List<List<Multipliers.Share>> shares = new ArrayList<>();
    /** By resource: the part of its value that no failure bears. */
    final double[] unborne;
    /** By node: the least that a working path pays from there, beyond {@link #least}. */
    final double[] ahead;

    private final FibreGraph graph;

    Excesses(FibreGraph graph, Multipliers prices, int[] endAt) {
        this.graph = graph;
        least = new double[endAt.length];
        unborne = prices.value.clone();
        for (int failure = 0; failure < prices.failures.size(); failure++) {
            double[] weights = new double[unborne.length];
            for (Multipliers.Share share : prices.shares.get(failure)) {
                weights[share.resource()] = share.value();
                unborne[share.resource()] = Math.max(0, unborne[share.resource()] - share.value());
            }
            prices.down.get(failure).forEach(resource -> weights[resource] = Double.POSITIVE_INFINITY);
            shares.add(prices.shares.get(failure).isEmpty() ? List.of() : split(weights, endAt));
        }
        ahead = graph.distancesTo(endAt, leastWeights());
    }

    private List<Multipliers.Share> split(double[] weights, int[] endAt) {
        double[] distance = graph.distancesTo(endAt, weights);
        List<Multipliers.Share> excesses = new ArrayList<>();
        for (int node = 0; node < distance.length; node++) {
            if (Double.isFinite(distance[node])) {
                least[node] += distance[node];
                for (int fibre : graph.leaving[node]) {
                    keep(fibre, weights[fibre] + distance[graph.head[fibre]] - distance[node], excesses);
                }
                if (endAt[node] != FibreGraph.NOWHERE) {
                    keep(endAt[node], weights[endAt[node]] - distance[node], excesses);
                }
            }
        }
        return excesses;
    }

    private static void keep(int resource, double excess, List<Multipliers.Share> excesses) {
        if (excess > 0 && Double.isFinite(excess)) {
            excesses.add(new Multipliers.Share(resource, excess));
        }
    }

    /** A path takes at most one more link at each end of a fibre, and pays for the fibre in the failures of the others. */
    private double[] leastWeights() {
        double[] weights = unborne.clone();
        double[][] greatest = new double[2][graph.fibres];
        for (int link = 0; link < graph.fibres / 2; link++) {
            for (Multipliers.Share share : shares.get(link)) {
                int fibre = share.resource();
                int side = fibre >= graph.fibres
                        ? -1
                        : touches(link, graph.head[fibre]) ? 0 : touches(link, graph.head[fibre ^ 1]) ? 1 : -1;
                if (side >= 0) {
                    weights[fibre] += Math.min(share.value(), greatest[side][fibre]);
                    greatest[side][fibre] = Math.max(share.value(), greatest[side][fibre]);
                }
            }
        }
        return weights;
    }

    private boolean touches(int link, int node) {
        return graph.head[2 * link] == node || graph.head[2 * link + 1] == node;
    }
}
