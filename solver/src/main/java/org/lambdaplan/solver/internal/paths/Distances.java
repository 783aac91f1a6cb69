package org.lambdaplan.solver.internal.paths;

import java.util.Arrays;
import org.lambdaplan.solver.internal.problem.Ends;
import org.lambdaplan.solver.internal.problem.Topology;

/** Dijkstra's algorithm on arrays, from one node to all or from all to some ends. Weights are not negative. */
public final class Distances {

    private final Topology topology;
    private final NodeHeap heap;

    public Distances(Topology topology) {
        this.topology = topology;
        heap = new NodeHeap(topology.fibres + topology.nodes + 1);
    }

    /** Fills {@code distance}, by node. Nodes at {@code cutoff} or beyond get some value that is no less than it. */
    public void from(int source, double[] weight, double cutoff, double[] distance) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        heap.clear();
        distance[source] = 0;
        heap.add(source, 0);
        spread(weight, 0, cutoff, distance);
    }

    /** By node: the least weight of a path to one of the ends, the end's own weight included. */
    public double[] to(Ends ends, double[] weight) {
        double[] distance = new double[topology.nodes];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        heap.clear();
        for (int node : ends.nodes) {
            distance[node] = weight[ends.at[node]];
            heap.add(node, distance[node]);
        }
        spread(weight, 1, Double.POSITIVE_INFINITY, distance);
        return distance;
    }

    /** By node: the least weight of a path to this one. */
    public double[] to(int node, double[] weight) {
        double[] distance = new double[topology.nodes];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        heap.clear();
        distance[node] = 0;
        heap.add(node, 0);
        spread(weight, 1, Double.POSITIVE_INFINITY, distance);
        return distance;
    }

    /** {@code against} is 1 to weigh each step by the opposite fibre, and otherwise 0. */
    private void spread(double[] weight, int against, double cutoff, double[] distance) {
        while (!heap.isEmpty() && heap.leastKey() < cutoff) {
            double reached = heap.leastKey();
            int node = heap.removeLeast();
            if (reached > distance[node]) {
                continue;
            }
            for (int fibre : topology.leaving[node]) {
                double further = reached + weight[fibre ^ against];
                if (further < distance[topology.head[fibre]]) {
                    distance[topology.head[fibre]] = further;
                    heap.add(topology.head[fibre], further);
                }
            }
        }
    }
}
