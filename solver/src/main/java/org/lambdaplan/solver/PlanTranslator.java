package org.lambdaplan.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.replay.Remedies;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.solve.Incumbent;
import org.lambdaplan.solver.internal.whole.Assignment;

/** Between the solver's numbers and the model's names. */
final class PlanTranslator {
    private static final MathContext PROVEN_DIGITS = new MathContext(9);

    private final Problem problem;
    private final Topology topology;
    private final Set<String> measuredLinks;

    PlanTranslator(Problem problem) {
        this.problem = problem;
        topology = problem.topology;
        measuredLinks = topology.network.kmByLink().keySet();
    }

    /** The bound is passed on as the solver has it, so that the replay refuses one above the cost. */
    Plan toPlan(Incumbent incumbent, String solver, double seconds) {
        Assignment plan = incumbent.plan();
        int[] working = new int[problem.resources];
        plan.units.forEach(
                (route, count) -> Arrays.stream(route.working).forEach(resource -> working[resource] += count));
        List<FibreCapacity> fibres = new ArrayList<>();
        List<SiteCapacity> sites = new ArrayList<>();
        for (int resource = 0; resource < problem.resources; resource++) {
            int total = (int) plan.capacity[resource];
            int buy = Math.max(0, total - problem.costs.installed[resource]);
            if (problem.isSite(resource)) {
                sites.add(new SiteCapacity(topology.nodeId(problem.nodeOf(resource)), working[resource], total, buy));
            } else if (total > 0) {
                fibres.add(new FibreCapacity(
                        topology.link(resource).id(),
                        topology.nodeId(topology.tail(resource)),
                        topology.nodeId(topology.head[resource]),
                        working[resource],
                        total,
                        buy));
            }
        }
        double cost = withoutDust(plan.cost);
        double bound =
                Math.abs(incumbent.bound() - cost) <= 1e-11 * cost + 1e-8 ? cost : withoutDust(incumbent.bound());
        Double optimum = incumbent.relaxation().optimum();
        List<Exposure> exposed = exposure(incumbent.relaxation().demands);
        return new Plan(
                problem.scenario,
                problem.siteIds(),
                cost,
                fibres.stream().mapToLong(FibreCapacity::total).sum(),
                sites.stream().mapToLong(SiteCapacity::total).sum(),
                bound,
                cost == 0 ? 0 : (cost - bound) / cost,
                optimum == null ? null : new BigDecimal(optimum, PROVEN_DIGITS).doubleValue(),
                solver,
                Math.rint(seconds * 1e3) / 1e3,
                problem.rules,
                fibres,
                sites,
                routes(plan),
                exposed,
                Remedies.suggest(topology.network, problem.siteIds(), exposed));
    }

    /** The units on those of a plan's routes that this problem still allows. */
    Map<RoutePair, Integer> unitsOf(Plan plan) {
        Map<RoutePair, Integer> units = new LinkedHashMap<>();
        Set<String> nodes = topology.network.nodesById().keySet();
        for (Route route : plan.routes()) {
            if (nodes.contains(route.source()) && route.count() > 0) {
                int source = topology.node(route.source());
                RoutePair pair =
                        new RoutePair(source, resources(source, route.working()), resources(source, route.backup()));
                if (pair.working.length > 0 && problem.allows(pair)) {
                    units.merge(pair, route.count(), Integer::sum);
                }
            }
        }
        return units;
    }

    /** None where the path is absent, or no longer leads to a site. */
    private int[] resources(int source, @Nullable Path path) {
        if (path == null) {
            return new int[0];
        }
        int[] resources = new int[path.links().size() + 1];
        Set<Integer> visited = new HashSet<>(Set.of(source));
        int at = source;
        for (int hop = 0; hop < path.links().size(); hop++) {
            int first = topology.firstFibre(path.links().get(hop));
            resources[hop] = first < 0 || topology.tail(first) == at ? first : Topology.opposite(first);
            if (first < 0 || topology.tail(resources[hop]) != at || !visited.add(topology.head[resources[hop]])) {
                return new int[0];
            }
            at = topology.head[resources[hop]];
        }
        resources[resources.length - 1] = problem.siteAt[at];
        return problem.siteAt[at] < 0 ? new int[0] : resources;
    }

    private List<Route> routes(Assignment plan) {
        return plan.units.entrySet().stream()
                .sorted(Comparator.<Map.Entry<RoutePair, Integer>>comparingInt(entry -> entry.getKey().source)
                        .thenComparing(Map.Entry.comparingByValue(Comparator.reverseOrder())))
                .map(entry -> new Route(
                        topology.nodeId(entry.getKey().source),
                        entry.getValue(),
                        path(entry.getKey().working),
                        entry.getKey().backup.length == 0 ? null : path(entry.getKey().backup)))
                .toList();
    }

    private Path path(int[] resources) {
        List<String> links = Arrays.stream(resources, 0, resources.length - 1)
                .mapToObj(fibre -> topology.link(fibre).id())
                .toList();
        String site = topology.nodeId(problem.nodeOf(RoutePair.siteOf(resources)));
        if (measuredLinks.isEmpty() || !measuredLinks.containsAll(links)) {
            return Path.of(links, site);
        }
        double km = problem.km(resources);
        return new Path(links, site, Math.rint(km * 1e3) / 1e3, Math.rint(km / Rules.KM_PER_MS * 1e3) / 1e3);
    }

    private List<Exposure> exposure(Demands demands) {
        List<Exposure> exposed = new ArrayList<>();
        for (int source : demands.sources) {
            String id = topology.nodeId(source);
            problem.failures.exposing[source].stream()
                    .filter(failure -> !problem.failures.isOwnNode(failure, source))
                    .mapToObj(problem.failures::name)
                    .forEach(failure -> exposed.add(new Exposure(id, demands.at[source], failure)));
        }
        return exposed;
    }

    /** Sums of decimal prices pick up binary rounding errors, which nobody wants to read. */
    private static double withoutDust(double value) {
        return value < 1e7 ? Math.rint(value * 1e8) / 1e8 : value;
    }
}
