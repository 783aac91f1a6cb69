package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.availability.PairSearch.Pair;
import org.lambdaplan.model.availability.RiskGraph.Edge;
import org.lambdaplan.model.availability.RiskGraph.End;
import org.lambdaplan.model.availability.RiskGraph.Way;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/**
 * Seeks the one link to build for a connection. On offer are the network's unbuilt candidates, a second link beside each that
 * stands, and with geography those to near nodes and straight to the connection's ends.
 */
final class NewLinks {
    private static final int NEAREST = 6;
    private static final int SHORTEST_TRIED = 2;

    /** A link, and the paths that it allows. */
    record Found(Edge link, Pair pair) {}

    private final List<Node> nodes;
    private final Set<String> ids;
    private final Risks risks;
    private final RiskGraph graph;
    private final List<Edge> offers = new ArrayList<>();

    NewLinks(Network network, Risks risks, RiskGraph graph) {
        nodes = network.nodes();
        ids = network.linksById().keySet();
        this.risks = risks;
        this.graph = graph;
        offers.addAll(graph.unbuilt);
        graph.built.forEach(edge -> offers.add(edge(edge.a(), edge.b(), edge.km(), edge.hazard())));
        for (int node = 0; node < nodes.size(); node++) {
            offers.addAll(straight(node, IntStream.range(0, nodes.size())));
        }
    }

    /** The shortest link found that brings the downtime within {@code allowed}, or else the one that lowers it most. */
    @Nullable
    Found best(PairSearch search, Pair now, double allowed) {
        List<Edge> links = new ArrayList<>(offers);
        links.addAll(straight(search.source, search.ends.stream().mapToInt(End::node)));
        double[] estimates = estimates(links, search, now);
        Set<Integer> tried = new LinkedHashSet<>();
        IntStream.range(0, links.size())
                .filter(link -> estimates[link] <= allowed)
                .boxed()
                .sorted(Comparator.comparingDouble(link -> links.get(link).km()))
                .limit(SHORTEST_TRIED)
                .forEach(tried::add);
        IntStream.range(0, links.size())
                .boxed()
                .min(Comparator.comparingDouble(link -> estimates[link]))
                .ifPresent(tried::add);
        Found best = null;
        for (int index : tried) {
            Edge link = links.get(index);
            graph.tryOut(link);
            Pair pair = search.best(false);
            graph.tryOut(null);
            boolean takesIt = pair != null
                    && (pair.working().edges().contains(link)
                            || pair.backup().edges().contains(link));
            if (pair != null && takesIt && (best == null || pair.down() < best.pair.down())) {
                best = new Found(link, pair);
                if (pair.down() <= allowed) {
                    break;
                }
            }
        }
        return best;
    }

    /** By link: roughly the downtime, if one of the present paths stays and the other takes that link. */
    private double[] estimates(List<Edge> links, PairSearch search, Pair now) {
        double[] least = new double[links.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (Way kept : List.of(now.working(), now.backup())) {
            graph.hazard[graph.riskOfTrial()] = 0;
            graph.weighAgainst(kept, 0);
            double broken = graph.chanceBroken(kept);
            double[] before = graph.distances(List.of(new End(search.source, new int[0])));
            double[] after = graph.distances(search.ends);
            for (int index = 0; index < least.length; index++) {
                Edge link = links.get(index);
                double own = graph.weight(link.risks())
                        + (Risks.has(link.risks(), graph.riskOfTrial()) ? link.hazard() * broken : 0);
                double around = Math.min(before[link.a()] + after[link.b()], before[link.b()] + after[link.a()]);
                least[index] = Math.min(least[index], own + around);
            }
        }
        return least;
    }

    private List<Edge> straight(int from, IntStream others) {
        List<Map.Entry<Integer, Double>> lengths = new ArrayList<>();
        others.filter(to -> to != from && !graph.areNeighbours(from, to)).forEach(to -> {
            Double km = nodes.get(from).kmTo(nodes.get(to));
            if (km != null) {
                lengths.add(Map.entry(to, km));
            }
        });
        return lengths.stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(NEAREST)
                .map(near -> edge(from, near.getKey(), near.getValue(), risks.hazardOfKm(near.getValue())))
                .toList();
    }

    private Edge edge(int one, int other, double km, double hazard) {
        String a = nodes.get(Math.min(one, other)).id();
        String b = nodes.get(Math.max(one, other)).id();
        String stem = Link.PROPOSED + a + "-" + b;
        String id = stem;
        for (int number = 2; ids.contains(id); number++) {
            id = stem + "-" + number;
        }
        int[] ofEnds = Risks.union(risks.ofNode(a), risks.ofNode(b));
        return new Edge(
                id, graph.position(a), graph.position(b), km, hazard, Risks.union(ofEnds, new int[] {graph.riskOfTrial()
                }));
    }
}
