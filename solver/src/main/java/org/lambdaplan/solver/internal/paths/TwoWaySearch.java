package org.lambdaplan.solver.internal.paths;

import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * A shortest path from both ends at once, on buckets. A backup's weights are zero nearly everywhere, with a dear ring around its source or
 * its end. From one side alone, the search would cover the whole network before it paid for the far ring. Not thread-safe.
 */
final class TwoWaySearch {
    private final Topology topology;
    private final Side forward;
    private final Side backward;
    private long search;
    private double best;
    private int meeting;
    /** By node: where the path that is being checked enters it, if it does. */
    private final int[] position;

    private final class Side {
        /** 1 where each step is weighed by the opposite fibre. */
        final int against;

        final NodeBuckets open = new NodeBuckets(topology.nodes);
        final double[] distance = new double[topology.nodes];
        final int[] enteredBy = new int[topology.nodes];
        final long[] labelledIn = new long[topology.nodes];

        Side(int against) {
            this.against = against;
        }

        void start(int node) {
            open.clear(best);
            open.add(node, 0);
            distance[node] = 0;
            labelledIn[node] = search;
        }

        /** The fibres from the meeting back to where this side started, each in the path's direction. */
        void trace(int start, IntList path) {
            for (int node = meeting, fibre = enteredBy[node];
                    node != start;
                    node = topology.tail(fibre), fibre = enteredBy[node]) {
                path.add(fibre ^ against);
            }
        }

        void step(Side other, double[] weight) {
            int node = open.remove();
            double reached = distance[node];
            double limit = best - other.open.leastKey();
            for (int fibre : topology.leaving[node]) {
                int next = topology.head[fibre];
                double further = reached + weight[fibre ^ against];
                boolean meets = other.labelledIn[next] == search && further + other.distance[next] < best;
                if ((further < limit || meets) && (labelledIn[next] != search || further < distance[next])) {
                    labelledIn[next] = search;
                    distance[next] = further;
                    enteredBy[next] = fibre;
                    open.add(next, further);
                    if (meets) {
                        best = further + other.distance[next];
                        meeting = next;
                    }
                }
            }
        }
    }

    TwoWaySearch(Topology topology) {
        this.topology = topology;
        forward = new Side(0);
        backward = new Side(1);
        position = new int[topology.nodes];
    }

    /** Adds the fibres to {@code path}, the last first, and returns their weight, or infinity where none is below the cutoff. The ends differ, and the cutoff is finite. */
    double find(int source, int target, double[] weight, double cutoff, IntList path) {
        search++;
        best = cutoff;
        meeting = -1;
        forward.start(source);
        backward.start(target);
        while (forward.open.leastKey() + backward.open.leastKey() < best) {
            // The side within a ring has the shorter front, and soon reaches the ring.
            boolean ahead = forward.open.size() <= backward.open.size();
            (ahead ? forward : backward).step(ahead ? backward : forward, weight);
        }
        if (meeting < 0) {
            return Double.POSITIVE_INFINITY;
        }
        int first = path.size();
        backward.trace(target, path);
        path.reverseFrom(first);
        forward.trace(source, path);
        dropLoops(path, first);
        return best;
    }

    /** The two halves can cross where a loop weighs nothing. The fibres from {@code first} on run from the target back to the source. */
    private void dropLoops(IntList path, int first) {
        int size = first;
        for (int index = first; index < path.size(); index++) {
            int fibre = path.get(index);
            position[topology.head[fibre]] = size;
            path.set(size++, fibre);
            int earlier = position[topology.tail(fibre)];
            if (earlier >= first && earlier < size && topology.head[path.get(earlier)] == topology.tail(fibre)) {
                size = earlier;
            }
        }
        while (path.size() > size) {
            path.removeLast();
        }
    }
}
