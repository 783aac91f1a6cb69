package org.lambdaplan.solver.internal.paths;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.problem.Ends;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * The lightest path from a source to one of some ends within a reach: A*, and where its path is too long, label setting over
 * weight and length. Weights are by resource, not negative, and infinite for what must be avoided. Not thread-safe.
 */
public final class PathSearch {
    public static final double NO_PATH = Double.POSITIVE_INFINITY;

    /** A guide that promises less than this share of the cutoff is no help. */
    private static final double WEAK_GUIDE = 0.2;

    private record Label(
            int node,
            int fibre,
            double weight,
            double km,
            @Nullable Label previous) {}

    private final Topology topology;
    private final TwoWaySearch twoWays;
    private final NodeHeap heap;
    private final double[] distance;
    private final int[] enteredBy;
    private final long[] labelledIn;
    private final long[] settledIn;
    private final double[] unguided;
    private long search;

    public PathSearch(Topology topology) {
        this.topology = topology;
        twoWays = new TwoWaySearch(topology);
        heap = new NodeHeap(topology.fibres + 1);
        distance = new double[topology.nodes];
        enteredBy = new int[topology.nodes];
        labelledIn = new long[topology.nodes];
        settledIn = new long[topology.nodes];
        unguided = new double[topology.nodes];
    }

    /** The path's resources in order, or none. */
    public int[] find(int source, Ends ends, double reach, double[] weight) {
        IntList path = new IntList();
        find(source, ends, reach, weight, unguided, NO_PATH, path);
        return path.toReversedArray();
    }

    /**
     * Returns the path's weight, or {@link #NO_PATH} where none is lighter than {@code cutoff}.
     *
     * @param reach in km
     * @param guide by node, distances to the ends under weights that are nowhere higher
     * @param path receives the resources from the end backwards
     */
    public double find(
            int source, Ends ends, double reach, double[] weight, double[] guide, double cutoff, IntList path) {
        path.clear();
        boolean fromBothEnds = ends.nodes.length == 1
                && ends.nodes[0] != source
                && guide[source] <= WEAK_GUIDE * cutoff
                && cutoff < NO_PATH;

        double found = fromBothEnds
                ? fromBothEnds(source, ends, weight, cutoff, path)
                : forward(source, ends, weight, guide, cutoff, path);
        double km = 0;
        for (int index = 1; index < path.size() && Double.isFinite(reach); index++) {
            km += topology.km[path.get(index)];
        }
        return km <= reach ? found : findWithinReach(source, ends, reach, weight, guide, cutoff, path);
    }

    private double fromBothEnds(int source, Ends ends, double[] weight, double cutoff, IntList path) {
        double atEnd = weight[ends.resources[0]];
        path.add(ends.resources[0]);
        double found = atEnd < cutoff ? twoWays.find(source, ends.nodes[0], weight, cutoff - atEnd, path) : NO_PATH;
        if (found == NO_PATH) {
            path.clear();
        }
        return found + atEnd;
    }

    private double forward(int source, Ends ends, double[] weight, double[] guide, double cutoff, IntList path) {
        search++;
        heap.clear();
        distance[source] = 0;
        labelledIn[source] = search;
        heap.add(source, guide[source]);
        double best = cutoff;
        int end = -1;
        while (!heap.isEmpty() && heap.leastKey() < best) {
            int node = heap.removeLeast();
            if (settledIn[node] == search) {
                continue;
            }
            settledIn[node] = search;
            double reached = distance[node];
            if (ends.at[node] != Ends.NOWHERE && reached + weight[ends.at[node]] < best) {
                best = reached + weight[ends.at[node]];
                end = node;
            }
            for (int fibre : topology.leaving[node]) {
                int next = topology.head[fibre];
                double further = reached + weight[fibre];
                if (further + guide[next] < best
                        && (labelledIn[next] != search || (further < distance[next] && settledIn[next] != search))) {
                    labelledIn[next] = search;
                    distance[next] = further;
                    enteredBy[next] = fibre;
                    heap.add(next, further + guide[next]);
                }
            }
        }
        if (end < 0) {
            return NO_PATH;
        }
        path.add(ends.at[end]);
        for (int node = end; node != source; node = topology.tail(enteredBy[node])) {
            path.add(enteredBy[node]);
        }
        return best;
    }

    private double findWithinReach(
            int source, Ends ends, double reach, double[] weight, double[] guide, double cutoff, IntList path) {
        path.clear();
        double[] shortestKm = distance;
        Arrays.fill(shortestKm, Double.POSITIVE_INFINITY);
        PriorityQueue<Label> open =
                new PriorityQueue<>(Comparator.comparingDouble(label -> label.weight + guide[label.node]));
        open.add(new Label(source, -1, 0, 0, null));
        double best = cutoff;
        Label end = null;
        for (Label label = open.poll(); label != null && label.weight + guide[label.node] < best; label = open.poll()) {
            // A node's labels come lightest first, so a later one is of use only if it is shorter.
            if (label.km >= shortestKm[label.node]) {
                continue;
            }
            shortestKm[label.node] = label.km;
            if (ends.at[label.node] != Ends.NOWHERE && label.weight + weight[ends.at[label.node]] < best) {
                best = label.weight + weight[ends.at[label.node]];
                end = label;
            }
            for (int fibre : topology.leaving[label.node]) {
                int next = topology.head[fibre];
                double km = label.km + topology.km[fibre];
                if (km <= reach && km < shortestKm[next] && label.weight + weight[fibre] + guide[next] < best) {
                    open.add(new Label(next, fibre, label.weight + weight[fibre], km, label));
                }
            }
        }
        if (end == null) {
            return NO_PATH;
        }
        path.add(ends.at[end.node]);
        for (Label label = end; label.previous != null; label = label.previous) {
            path.add(label.fibre);
        }
        return best;
    }
}
