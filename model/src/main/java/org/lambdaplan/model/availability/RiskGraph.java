package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Failure;

/** The links that stand once a plan is built, and one more on trial, with the paths that fail least together with another. */
final class RiskGraph {
    /** A link between numbered nodes. {@code km} is NaN where unknown, and {@code risks} include those that never happen. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared by value.
    record Edge(String id, int a, int b, double km, double hazard, int[] risks) {
        int otherEnd(int node) {
            return node == a ? b : a;
        }
    }

    /** Where a path may end, and the failures of the site there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared by value.
    record End(int node, int[] risks) {}

    /** A path, with all the failures that break it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared by value.
    record Way(List<Edge> edges, End end, int[] risks) {
        double km() {
            return edges.stream().mapToDouble(Edge::km).sum();
        }
    }

    private record Label(
            int node,
            double weight,
            @Nullable Edge edge,
            @Nullable Label previous) {}

    /** Makes the shorter of two equally safe paths win. */
    private static final double WEIGHT_OF_A_HOP = 1e-14;

    final List<Edge> built = new ArrayList<>();
    final List<Edge> unbuilt = new ArrayList<>();
    /** The failures' hazards, and last that of the link on trial. */
    final double[] hazard;
    /** Likewise, whether the plan's scenario must survive them. */
    final boolean[] planned;

    private final Map<String, Integer> positions = new HashMap<>();
    private final List<List<Edge>> touching = new ArrayList<>();
    private final double[] weights;
    private @Nullable Edge trial;

    RiskGraph(Network network, Plan plan, Risks risks, List<Failure> survived) {
        hazard = Arrays.copyOf(risks.hazard, risks.hazard.length + 1);
        weights = new double[hazard.length];
        planned = new boolean[hazard.length];
        survived.forEach(failure -> planned[risks.position(failure.id())] = true);
        planned[hazard.length - 1] = plan.scenario().linksFail();
        network.nodes().forEach(node -> {
            positions.put(node.id(), touching.size());
            touching.add(new ArrayList<>());
        });
        Set<String> loaded = new HashSet<>();
        plan.links().stream().filter(fibre -> fibre.total() > 0).forEach(fibre -> loaded.add(fibre.link()));
        Set<String> unrated = new HashSet<>(risks.unratedLinks);
        Map<String, Double> lengths = network.kmByLink();
        for (Link link : network.links()) {
            if (!unrated.contains(link.id()) && !Objects.equals(link.max(), 0)) {
                Edge edge = new Edge(
                        link.id(),
                        position(link.a()),
                        position(link.b()),
                        lengths.getOrDefault(link.id(), Double.NaN),
                        hazard[risks.position("link:" + link.id())],
                        risks.ofLink(link.id()));
                (link.openingCost() == null || loaded.contains(link.id()) ? built : unbuilt).add(edge);
            }
        }
        built.forEach(this::add);
    }

    int position(String node) {
        return Objects.requireNonNull(positions.get(node), node);
    }

    boolean areNeighbours(int node, int other) {
        return touching.get(node).stream().anyMatch(edge -> edge.otherEnd(node) == other);
    }

    /** The number of the failure of a link that the network does not have. */
    int riskOfTrial() {
        return hazard.length - 1;
    }

    /** Puts a link on trial in place of the last, or none. */
    void tryOut(@Nullable Edge edge) {
        if (trial != null) {
            touching.get(trial.a).remove(trial);
            touching.get(trial.b).remove(trial);
        }
        trial = edge;
        if (edge != null) {
            hazard[riskOfTrial()] = edge.hazard;
            add(edge);
        }
    }

    /**
     * Weighs each failure by what it adds to the time that a path and {@code other} are both broken, to first order. With no
     * other, by its own hazard. One of the scenario's that breaks both weighs {@code penalty} more.
     */
    void weighAgainst(@Nullable Way other, double penalty) {
        int[] shared = other == null ? new int[0] : other.risks;
        double broken = other == null ? 1 : chanceBroken(other);
        for (int risk = 0; risk < weights.length; risk++) {
            weights[risk] = hazard[risk] * broken;
        }
        for (int risk : shared) {
            weights[risk] = hazard[risk] + (planned[risk] ? penalty : 0);
        }
    }

    double chanceBroken(Way way) {
        return Hazards.of(hazard, way.risks, null).bothBroken();
    }

    double weight(int[] risks) {
        double sum = WEIGHT_OF_A_HOP;
        for (int risk : risks) {
            sum += weights[risk];
        }
        return sum;
    }

    /** The lightest path to one of the ends, or null where it reaches none. */
    @Nullable
    Way lightest(int source, List<End> ends) {
        Label label = search(ends, source, new double[touching.size()]);
        if (label == null) {
            return null;
        }
        List<Edge> edges = new ArrayList<>();
        int[] risks = {};
        for (; label.edge != null && label.previous != null; label = label.previous) {
            edges.add(label.edge);
            risks = Risks.union(risks, label.edge.risks);
        }
        int last = label.node;
        End end = ends.stream().filter(one -> one.node == last).findFirst().orElseThrow();
        return new Way(edges, end, Risks.union(risks, end.risks));
    }

    /** By node: the weight of the lightest path to one of the ends. */
    double[] distances(List<End> ends) {
        double[] distance = new double[touching.size()];
        search(ends, -1, distance);
        return distance;
    }

    private @Nullable Label search(List<End> ends, int goal, double[] distance) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        PriorityQueue<Label> open = new PriorityQueue<>((one, other) -> Double.compare(one.weight, other.weight));
        for (End end : ends) {
            distance[end.node] = weight(end.risks);
            open.add(new Label(end.node, distance[end.node], null, null));
        }
        for (Label label = open.poll(); label != null; label = open.poll()) {
            if (label.node == goal) {
                return label;
            }
            for (Edge edge : label.weight > distance[label.node] ? List.<Edge>of() : touching.get(label.node)) {
                int next = edge.otherEnd(label.node);
                double weight = label.weight + weight(edge.risks);
                if (weight < distance[next]) {
                    distance[next] = weight;
                    open.add(new Label(next, weight, edge, label));
                }
            }
        }
        return null;
    }

    private void add(Edge edge) {
        touching.get(edge.a).add(edge);
        touching.get(edge.b).add(edge);
    }
}
