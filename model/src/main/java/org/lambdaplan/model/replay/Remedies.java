package org.lambdaplan.model.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.Remedy;

/**
 * Finds, for each exposed connection, the shortest new link that keeps it connected in all of the failures
 * that cut it off. The new link is taken to lie in no risk group.
 */
public final class Remedies {
    /** The two sides that a new link must join during one failure. */
    record Cut(BitSet stranded, BitSet served) {}

    record Span(Node from, Node to, double length) {}

    private final Network network;
    private final Function<ConnectionId, List<String>> ends;
    private final Connectivity connectivity;
    private final Map<Failure, Connectivity.During> during = new HashMap<>();
    private final Map<List<Cut>, List<Span>> shortestByCuts = new HashMap<>();

    Remedies(Network network, Function<ConnectionId, List<String>> ends) {
        this.network = network;
        this.ends = ends;
        connectivity = new Connectivity(network);
    }

    /**
     * Suggests links where every anycast source may use every site.
     *
     * @param network the one planned
     * @param sites the plan's
     * @param exposed the plan's
     * @return one remedy for each exposed connection
     */
    public static List<Remedy> suggest(Network network, List<String> sites, List<Exposure> exposed) {
        return suggest(
                network,
                sites,
                exposed,
                connection -> connection.target() == null ? sites : List.of(connection.target()));
    }

    /**
     * Suggests links.
     *
     * @param network the one planned
     * @param sites the plan's
     * @param exposed the plan's
     * @param ends by connection, the nodes at which it may end: its target, its class's sites, or the one that it is tied to
     * @return one remedy for each exposed connection
     */
    public static List<Remedy> suggest(
            Network network, List<String> sites, List<Exposure> exposed, Function<ConnectionId, List<String>> ends) {
        if (exposed.isEmpty()) {
            return List.of();
        }
        Remedies remedies = new Remedies(network, ends);
        Map<String, Failure> failures =
                Failure.all(network, sites).stream().collect(Collectors.toMap(Failure::id, failure -> failure));
        return exposed.stream()
                .collect(Collectors.groupingBy(Exposure::connection, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(risks -> remedies.suggest(
                        risks.get(0),
                        risks.stream().map(risk -> failures.get(risk.failure())).toList()))
                .toList();
    }

    private Remedy suggest(Exposure risk, List<Failure> failures) {
        ConnectionId connection = risk.connection();
        List<String> causes = failures.stream().map(Failure::id).toList();
        List<Cut> cuts =
                failures.stream().map(failure -> cut(connection, failure)).toList();
        return shortestByCuts.computeIfAbsent(cuts, this::shortest).stream()
                .map(span -> new Remedy(
                        connection, risk.units(), causes, span.from.id(), span.to.id(), span.from.kmTo(span.to)))
                .findFirst()
                .orElseGet(() -> new Remedy(connection, risk.units(), causes, null, null, null));
    }

    private Cut cut(ConnectionId connection, Failure failure) {
        Connectivity.During parts = during.computeIfAbsent(failure, connectivity::during);
        BitSet stranded = parts.reachedFrom(List.of(connection.source()));
        BitSet served = parts.reachedFrom(ends.apply(connection).stream()
                .filter(end -> connection.target() != null || !failure.sites().contains(end))
                .toList());
        failure.nodes().stream().map(connectivity::position).forEach(node -> {
            stranded.clear(node);
            served.clear(node);
        });
        return new Cut(stranded, served);
    }

    /** The one shortest link that bridges every cut, or none. */
    List<Span> shortest(List<Cut> cuts) {
        Cut smallest = cuts.stream()
                .min(Comparator.comparingInt(cut -> cut.stranded.cardinality()))
                .orElseThrow();
        List<Span> spans = new ArrayList<>();
        smallest.stranded.stream().forEach(start -> {
            BitSet across = (BitSet) smallest.served.clone();
            for (Cut cut : cuts) {
                across.and(cut.stranded.get(start) ? cut.served : cut.served.get(start) ? cut.stranded : new BitSet());
            }
            Node from = network.nodes().get(start);
            across.stream()
                    .mapToObj(network.nodes()::get)
                    .map(to -> new Span(from, to, distance(from, to)))
                    .min(Comparator.comparingDouble(Span::length))
                    .ifPresent(spans::add);
        });
        return spans.stream().min(Comparator.comparingDouble(Span::length)).stream()
                .toList();
    }

    /** Nodes without a position count as far apart, and of those, the ones that a link already joins as the nearest. */
    private double distance(Node from, Node to) {
        Double km = from.kmTo(to);
        double known = km != null ? km : Math.hypot(difference(from.x(), to.x()), difference(from.y(), to.y()));
        return Double.isInfinite(known) && connectivity.areNeighbours(from.id(), to.id()) ? Double.MAX_VALUE : known;
    }

    private static double difference(@Nullable Double from, @Nullable Double to) {
        return from == null || to == null ? Double.POSITIVE_INFINITY : from - to;
    }
}
