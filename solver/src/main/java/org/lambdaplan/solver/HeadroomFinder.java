package org.lambdaplan.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.replay.Tariff;
import org.lambdaplan.model.replay.Verifier;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.design.Growth;
import org.lambdaplan.solver.internal.fit.Capacities;
import org.lambdaplan.solver.internal.fit.Router;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.problem.CostCurve;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.solve.NoPlanFound;

/** Asks how much of a demand fits in what a network has without a purchase, and replays the routing that it finds. */
final class HeadroomFinder {
    private static final int MOST_BOTTLENECKS = 8;
    /** Of the highest value, below which a resource is no bottleneck. */
    private static final double LEAST_SHARE = 0.05;

    private final Network network;
    private final Problem problem;
    private final int[] capacity;

    private HeadroomFinder(Network network, List<String> sites, Scenario scenario, Rules rules) {
        this.network = network;
        problem = Problem.of(new Topology(network), sites, scenario, rules);
        Tariff tariff = new Tariff(network, rules);
        capacity = new int[problem.resources];
        for (int resource = problem.noServer - 1; resource >= 0; resource--) {
            capacity[resource] = usable(resource, tariff);
        }
        for (int fibre = 0; problem.duplex && fibre < problem.topology.fibres; fibre += 2) {
            capacity[fibre] = Math.min(capacity[fibre], capacity[fibre + 1]);
            capacity[fibre + 1] = 0;
        }
    }

    static Headroom find(
            Network network,
            Demand demand,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            SolveOptions options) {
        Deadline deadline = Deadline.in(settings.timeLimit(), options.cancellation()::isCancelled);
        ScenarioPlanner.requireSites(network, demand, sites);
        settings.requireFits(network);
        HeadroomFinder finder = new HeadroomFinder(network, sites, scenario, settings.rules());
        Problem problem = finder.problem;
        Demands demands = new Demands(problem, demand);
        Plan previous = options.previous();
        if (demands.total == 0) {
            return new Headroom(
                    scenario, Headroom.Verdict.CARRIED, null, null, List.of(), "There is no demand to carry.");
        }
        if (!Router.fitsInMemory(problem)) {
            return new Headroom(
                    scenario,
                    Headroom.Verdict.UNKNOWN,
                    -1.0,
                    null,
                    List.of(),
                    "The network has too many links and failures for this question.");
        }
        try {
            Map<RoutePair, Integer> start =
                    previous == null ? Map.of() : new RouteTranslator(problem).unitsOf(previous.routes());
            return finder.answer(new Growth(problem, demands, finder.capacity, settings, deadline).find(start));
        } catch (NoPlanException none) {
            return new Headroom(
                    scenario,
                    Headroom.Verdict.NOT_CARRIED,
                    -1.0,
                    -1.0,
                    List.of(),
                    "No capacity would carry this demand: " + none.getMessage() + ".");
        } catch (NoPlanFound none) {
            return new Headroom(
                    scenario,
                    Headroom.Verdict.UNKNOWN,
                    -1.0,
                    null,
                    List.of(),
                    "It is not known whether this demand is carried: " + none.getMessage() + ".");
        }
    }

    /** Units without a price count as there, unless the network says how many are. */
    private int usable(int resource, Tariff tariff) {
        Resource named = new Resource(problem.linkId(resource), problem.nodeId(resource));
        List<CapacityModule> modules = tariff.modules(named);
        Link link = problem.isSite(resource) ? null : problem.topology.link(resource);
        boolean counted = link == null
                ? network.nodes().get(problem.nodeOf(resource)).installedServers() != null
                : link.installed() != null || link.installedBack() != null || tariff.linkOpening(link.id()) > 0;
        long units = tariff.price(named) > 0 || (counted && modules.isEmpty())
                ? tariff.installed(named)
                : CostCurve.UNLIMITED;
        long room = modules.isEmpty() ? CostCurve.UNLIMITED : CapacityModule.installedRoom(modules);
        return (int) Math.min(Math.min(units, room), problem.costs.curve[resource].maximum);
    }

    private Headroom answer(Growth.Result found) {
        replay(found.routing());
        Headroom.Verdict verdict = found.factor() >= 1
                ? Headroom.Verdict.CARRIED
                : found.impossible() ? Headroom.Verdict.NOT_CARRIED : Headroom.Verdict.UNKNOWN;
        Double growth = Double.isFinite(found.factor())
                ? Math.floor((found.factor() - 1) * 1e3 + Tolerances.ZERO_FLOW) / 1e3
                : null;
        Double limit = Double.isFinite(found.limit()) ? Math.ceil((found.limit() - 1) * 1e3) / 1e3 + 0.0 : null;
        double least = LEAST_SHARE * Arrays.stream(found.value()).max().orElse(0);
        List<Headroom.Bottleneck> bottlenecks = IntStream.range(0, problem.noServer)
                .boxed()
                .filter(resource -> found.value()[resource] > least && capacity[resource] != CostCurve.UNLIMITED)
                .sorted(Comparator.comparingDouble(resource -> -found.value()[resource] * (1 + capacity[resource])))
                .limit(MOST_BOTTLENECKS)
                .map(resource ->
                        new Headroom.Bottleneck(problem.linkId(resource), problem.nodeId(resource), capacity[resource]))
                .toList();
        return new Headroom(problem.scenario, verdict, growth, limit, bottlenecks, note(verdict, growth, limit));
    }

    private String note(Headroom.Verdict verdict, @Nullable Double growth, @Nullable Double limit) {
        String under = " this demand under " + problem.scenario;
        if (growth == null) {
            return "What is built carries" + under + ", and nothing limits its growth.";
        }
        return switch (verdict) {
            case CARRIED ->
                "What is built carries" + under + ", if it may be rerouted. "
                        + (growth > 0
                                ? "Every connection could grow by " + percent(growth)
                                : "No routing was found with more on every connection")
                        + (limit == null ? "." : ", and no routing allows more than " + percent(limit) + ".");
            case NOT_CARRIED ->
                "What is built does not carry" + under + ", however it is routed. A routing was found for "
                        + percent(1 + growth) + " of it.";
            case UNKNOWN ->
                "No routing was found that carries" + under + ", though one may exist. One was found for "
                        + percent(1 + growth) + " of it.";
        };
    }

    private static String percent(double share) {
        return Numbers.plain(Math.rint(share * 1e3) / 10) + "%";
    }

    /** The routing must be a valid plan for its own units, and need no more than is there. */
    private void replay(WholeRouting routing) {
        Map<ConnectionId, Integer> units = new HashMap<>();
        routing.units().forEach((route, count) -> units.merge(route.connection.id, count, Integer::sum));
        Demand carried = Demand.of(units);
        Problem priced = problem.withSteps();
        PlanTranslator.Substance substance = new PlanTranslator.Substance(
                List.of(routing.units()),
                routing.need,
                new Demands(problem, carried),
                Capacities.cost(priced.costs, routing.need),
                0);
        Verifier.verify(
                network,
                carried,
                new JointTranslator(priced, new RouteTranslator(problem), List.of(), List.of()).draft(substance));
        if (!routing.fits(capacity)) {
            throw new IllegalStateException("a routing exceeds what is built, which is a fault in lambdaplan");
        }
    }
}
