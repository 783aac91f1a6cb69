package org.lambdaplan.model.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;

/** A network's fibres by number, as in {@link Multipliers}, with the shortest paths that checking a bound needs. */
final class FibreGraph {
    /** A path from the start, by its last step. The step is a fibre, or a site's server where the path ends. */
    record Label(
            int node,
            int resource,
            double weight,
            double km,
            @Nullable Label previous) {
        /** The path's weight at other weights. */
        double weighedBy(double[] weights) {
            return previous == null ? 0 : weights[resource] + previous.weighedBy(weights);
        }
    }

    static final int NOWHERE = -1;
    private static final Comparator<Label> LIGHTEST_FIRST = (one, other) -> Double.compare(one.weight, other.weight);

    final int fibres;
    final int[] head;
    final int[][] leaving;
    final double[] km;

    FibreGraph(Network network, Connectivity nodes) {
        fibres = 2 * network.links().size();
        head = new int[fibres];
        km = new double[fibres];
        Map<String, Double> lengths = network.kmByLink();
        List<List<Integer>> out = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.nodes().size())
                .toList();
        for (int fibre = 0; fibre < fibres; fibre++) {
            Link link = network.links().get(fibre / 2);
            String from = fibre % 2 == 0 ? link.a() : link.b();
            head[fibre] = nodes.position(link.otherEnd(from));
            km[fibre] = lengths.getOrDefault(link.id(), 0.0);
            out.get(nodes.position(from)).add(fibre);
        }
        leaving = out.stream()
                .map(list -> list.stream().mapToInt(fibre -> fibre).toArray())
                .toArray(int[][]::new);
    }

    /** By node: the least weight of a path from the start. */
    double[] distances(int start, double[] weights) {
        return spread(queue(start), weights, 0);
    }

    /** By node: the least weight of a path to an end, that end's own included. */
    double[] distancesTo(int[] endAt, double[] weights) {
        PriorityQueue<Label> open = new PriorityQueue<>(LIGHTEST_FIRST);
        for (int node = 0; node < endAt.length; node++) {
            if (endAt[node] != NOWHERE) {
                open.add(new Label(node, NOWHERE, weights[endAt[node]], 0, null));
            }
        }
        return spread(open, weights, 1);
    }

    /** {@code backwards} is 1 to weigh each step by the opposite fibre. */
    private double[] spread(PriorityQueue<Label> open, double[] weights, int backwards) {
        double[] distance = new double[leaving.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        for (Label label = open.poll(); label != null; label = open.poll()) {
            if (label.weight < distance[label.node]) {
                distance[label.node] = label.weight;
                for (int fibre : leaving[label.node]) {
                    if (distance[head[fibre]] == Double.POSITIVE_INFINITY) {
                        open.add(new Label(head[fibre], fibre, label.weight + weights[fibre ^ backwards], 0, null));
                    }
                }
            }
        }
        return distance;
    }

    /**
     * The lightest path to an end within the reach, or null where none is lighter than the cutoff.
     *
     * @param endAt by node: the resource that a path takes by ending there, or {@link #NOWHERE}
     */
    @Nullable
    Label lightest(int start, int[] endAt, double[] weights, double reach, double cutoff) {
        double[] shortest = new double[leaving.length];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        PriorityQueue<Label> open = queue(start);
        for (Label label = open.poll(); label != null && label.weight < cutoff; label = open.poll()) {
            if (label.node == NOWHERE) {
                return label;
            }
            // Labels come lightest first, so a node's later one is of use only if it is shorter.
            if (label.km < shortest[label.node]) {
                shortest[label.node] = label.km;
                int end = endAt[label.node];
                if (end != NOWHERE) {
                    open.add(new Label(NOWHERE, end, label.weight + weights[end], label.km, label));
                }
                for (int fibre : leaving[label.node]) {
                    double length = Double.isFinite(reach) ? label.km + km[fibre] : 0;
                    if (length <= reach && length < shortest[head[fibre]] && label.weight + weights[fibre] < cutoff) {
                        open.add(new Label(head[fibre], fibre, label.weight + weights[fibre], length, label));
                    }
                }
            }
        }
        return null;
    }

    private static PriorityQueue<Label> queue(int start) {
        PriorityQueue<Label> open = new PriorityQueue<>(LIGHTEST_FIRST);
        open.add(new Label(start, NOWHERE, 0, 0, null));
        return open;
    }
}
