package org.lambdaplan.solver.internal.paths;

import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * Dijkstra's algorithm from both ends at once. A backup's weights are zero nearly everywhere, with a dear ring around its source or
 * its end. From one side alone, the search would cover the whole network before it paid for the far ring. Not thread-safe.
 */
final class TwoWaySearch {
    private final Topology topology;
    private final Side forward;
    private final Side backward;
    private long search;
    private double best;
    private int meeting;

    private final class Side {
        /** 1 where each step is weighed by the opposite fibre. */
        final int against;

        final NodeHeap heap = new NodeHeap(topology.fibres + 1);
        final double[] distance = new double[topology.nodes];
        final int[] enteredBy = new int[topology.nodes];
        final long[] labelledIn = new long[topology.nodes];

        /** As it was when the two sides met. A later label of that node, lighter by a rounding error, could lead through the other half. */
        int toMeeting;

        Side(int against) {
            this.against = against;
        }

        void start(int node) {
            heap.clear();
            heap.add(node, 0);
            distance[node] = 0;
            labelledIn[node] = search;
        }

        /** The fibres from the meeting back to where this side started, each in the path's direction. */
        void trace(int start, IntList path) {
            for (int node = meeting, fibre = toMeeting;
                    node != start;
                    node = topology.tail(fibre), fibre = enteredBy[node]) {
                path.add(fibre ^ against);
            }
        }

        void step(Side other, double[] weight) {
            double reached = heap.leastKey();
            int node = heap.removeLeast();
            if (reached > distance[node]) {
                return;
            }
            double limit = best - other.heap.leastKey();
            for (int fibre : topology.leaving[node]) {
                int next = topology.head[fibre];
                double further = reached + weight[fibre ^ against];
                boolean meets = other.labelledIn[next] == search && further + other.distance[next] < best;
                if ((further < limit || meets) && (labelledIn[next] != search || further < distance[next])) {
                    labelledIn[next] = search;
                    distance[next] = further;
                    enteredBy[next] = fibre;
                    heap.add(next, further);
                    if (meets) {
                        best = further + other.distance[next];
                        meeting = next;
                        forward.toMeeting = forward.enteredBy[next];
                        backward.toMeeting = backward.enteredBy[next];
                    }
                }
            }
        }
    }

    TwoWaySearch(Topology topology) {
        this.topology = topology;
        forward = new Side(0);
        backward = new Side(1);
    }

    /** Adds the fibres to {@code path}, the last first, and returns their weight, or infinity where none is below the cutoff. The ends differ. */
    double find(int source, int target, double[] weight, double cutoff, IntList path) {
        search++;
        best = cutoff;
        meeting = -1;
        forward.start(source);
        backward.start(target);
        for (boolean ahead = true;
                !forward.heap.isEmpty()
                        && !backward.heap.isEmpty()
                        && forward.heap.leastKey() + backward.heap.leastKey() < best;
                ahead = !ahead) {
            (ahead ? forward : backward).step(ahead ? backward : forward, weight);
        }
        if (meeting < 0) {
            return Double.POSITIVE_INFINITY;
        }
        int first = path.size();
        backward.trace(target, path);
        path.reverseFrom(first);
        forward.trace(source, path);
        return best;
    }
}
