package org.lambdaplan.solver.internal.paths;

import java.util.Arrays;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.SuurballeKDisjointShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * Suurballe's cheapest pair of link-disjoint paths, from JGraphT. That takes simple graphs only, so each further
 * parallel fibre passes through a vertex of its own. One more vertex stands for "any site".
 */
final class DisjointPairs {
    private final Problem problem;
    private final Topology topology;
    private final Graph<Integer, DefaultWeightedEdge> graph =
            new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    private final int anySite;

    DisjointPairs(Problem problem, double[] weight) {
        this.problem = problem;
        topology = problem.topology;
        anySite = topology.nodes + topology.fibres;
        for (int fibre = 0; fibre < topology.fibres; fibre++) {
            if (graph.containsEdge(topology.tail(fibre), topology.head[fibre])) {
                connect(topology.tail(fibre), topology.nodes + fibre, weight[fibre] / 2);
                connect(topology.nodes + fibre, topology.head[fibre], weight[fibre] / 2);
            } else {
                connect(topology.tail(fibre), topology.head[fibre], weight[fibre]);
            }
        }
        for (int site = topology.fibres; site < problem.resources; site++) {
            connect(problem.nodeOf(site), anySite, weight[site]);
        }
    }

    /** Up to two paths, the cheaper first. With {@link Distances#ANY_SITE} they end at different sites. */
    List<int[]> find(int source, int site) {
        int target = site == Distances.ANY_SITE ? anySite : problem.nodeOf(site);
        if (source == target || !graph.containsVertex(source)) {
            return List.of();
        }
        try {
            return new SuurballeKDisjointShortestPaths<>(graph)
                    .getPaths(source, target, 2).stream()
                            .map(this::resources)
                            .filter(path -> isLoopFree(source, path))
                            .toList();
        } catch (IllegalArgumentException roundingError) {
            // Its reduced weights can fall just below zero, which its Dijkstra refuses. Other routes will do.
            return List.of();
        }
    }

    private void connect(int from, int to, double weight) {
        graph.addVertex(from);
        graph.addVertex(to);
        graph.setEdgeWeight(graph.addEdge(from, to), weight);
    }

    private int[] resources(GraphPath<Integer, DefaultWeightedEdge> path) {
        IntList resources = new IntList();
        List<Integer> vertices = path.getVertexList();
        int at = vertices.get(0);
        for (int vertex : vertices) {
            if (vertex != at && vertex != anySite) {
                int fibre = vertex >= topology.nodes ? vertex - topology.nodes : firstFibre(at, vertex);
                resources.add(fibre);
                at = topology.head[fibre];
            }
        }
        resources.add(problem.siteAt[at]);
        return resources.toArray();
    }

    private int firstFibre(int from, int to) {
        return Arrays.stream(topology.leaving[from])
                .filter(fibre -> topology.head[fibre] == to)
                .findFirst()
                .orElseThrow();
    }

    private boolean isLoopFree(int source, int[] path) {
        int hops = path.length - 1;
        return Arrays.stream(path, 0, hops)
                        .map(fibre -> topology.head[fibre])
                        .filter(node -> node != source)
                        .distinct()
                        .count()
                == hops;
    }
}
