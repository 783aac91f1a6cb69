package org.lambdaplan.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Ends;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Topology;

/** Routes, between the solver's numbers and the model's names. */
final class RouteTranslator {
    private final Problem problem;
    private final Topology topology;
    private final Set<String> measuredLinks;
    private IdentityHashMap<Map<RoutePair, Integer>, List<Route>> translated = new IdentityHashMap<>();

    RouteTranslator(Problem problem) {
        this.problem = problem;
        topology = problem.topology;
        measuredLinks = topology.network.kmByLink().keySet();
    }

    /** A routing that the last call had too gets the same list again, which spares translating and replaying it. */
    List<List<Route>> routings(List<Map<RoutePair, Integer>> routings) {
        IdentityHashMap<Map<RoutePair, Integer>, List<Route>> before = translated;
        translated = new IdentityHashMap<>();
        return routings.stream()
                .map(units -> translated.computeIfAbsent(
                        units,
                        unused -> Objects.requireNonNullElseGet(before.get(units), () -> List.copyOf(routes(units)))))
                .toList();
    }

    /** In the demand's order, and each connection's fullest route first. */
    private List<Route> routes(Map<RoutePair, Integer> units) {
        return units.entrySet().stream()
                .sorted(Comparator.<Map.Entry<RoutePair, Integer>>comparingInt(
                                entry -> entry.getKey().connection.source)
                        .thenComparing(entry -> entry.getKey().connection.id)
                        .thenComparing(Map.Entry.comparingByValue(Comparator.reverseOrder())))
                .map(entry -> new Route(
                        entry.getKey().connection.id,
                        entry.getValue(),
                        path(entry.getKey().working),
                        entry.getKey().backup.length == 0 ? null : path(entry.getKey().backup)))
                .toList();
    }

    /** The units on those of a plan's routes that this problem still allows. */
    Map<RoutePair, Integer> unitsOf(List<Route> routes) {
        Map<RoutePair, Integer> units = new LinkedHashMap<>();
        Set<String> nodes = topology.network.nodesById().keySet();
        Set<String> classes = problem.rules.classes().keySet();
        for (Route route : routes) {
            ConnectionId id = route.connection();
            boolean known =
                    nodes.containsAll(id.nodes()) && (id.trafficClass() == null || classes.contains(id.trafficClass()));
            // A plan from before duplex may have the opposite connection, which is no more.
            if (known && route.count() > 0 && (!problem.duplex || id.equals(id.undirected()))) {
                for (Destination destination : problem.connection(id).destinations) {
                    RoutePair pair = new RoutePair(
                            destination,
                            resources(destination, route.working()),
                            resources(destination, route.backup()));
                    if (pair.working.length > 0 && problem.allows(pair)) {
                        units.merge(pair, route.count(), Integer::sum);
                    }
                }
            }
        }
        return units;
    }

    /** None where the path is absent, or no longer leads to the destination. */
    private int[] resources(Destination destination, @Nullable Path path) {
        if (path == null) {
            return new int[0];
        }
        int[] resources = new int[path.links().size() + 1];
        int at = destination.connection.source;
        Set<Integer> visited = new HashSet<>(Set.of(at));
        for (int hop = 0; hop < path.links().size(); hop++) {
            int first = topology.firstFibre(path.links().get(hop));
            resources[hop] = first < 0 || topology.tail(first) == at ? first : Topology.opposite(first);
            if (first < 0 || topology.tail(resources[hop]) != at || !visited.add(topology.head[resources[hop]])) {
                return new int[0];
            }
            at = topology.head[resources[hop]];
        }
        resources[resources.length - 1] = destination.ends.at[at];
        return destination.ends.at[at] == Ends.NOWHERE ? new int[0] : resources;
    }

    private Path path(int[] resources) {
        List<String> links = Arrays.stream(resources, 0, resources.length - 1)
                .mapToObj(fibre -> topology.link(fibre).id())
                .toList();
        int end = RoutePair.endOf(resources);
        String site = problem.isSite(end) ? topology.nodeId(problem.nodeOf(end)) : null;
        if (measuredLinks.isEmpty() || !measuredLinks.containsAll(links)) {
            return Path.of(links, site);
        }
        double km = problem.km(resources);
        return new Path(links, site, Math.rint(km * 1e3) / 1e3, Math.rint(km / Rules.KM_PER_MS * 1e3) / 1e3);
    }
}
