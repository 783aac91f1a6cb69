package org.lambdaplan.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Certificate;
import org.lambdaplan.model.plan.DesignSummary;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.plan.Estimates;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.ModuleCount;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.replay.Remedies;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.solve.Incumbent;
import org.lambdaplan.solver.internal.solve.Solve;
import org.lambdaplan.solver.internal.whole.Assignment;

/** From the solver's numbers to a plan in the model's names. */
final class PlanTranslator {
    /** Two more than are proven, so that rounding takes none of those. */
    private static final MathContext OPTIMUM_DIGITS = new MathContext(9);

    private final Problem problem;
    private final Topology topology;
    private final RouteTranslator routes;

    PlanTranslator(Problem problem, RouteTranslator routes) {
        this.problem = problem;
        topology = problem.topology;
        this.routes = routes;
    }

    /**
     * What any plan is made of.
     *
     * @param routings the units on each route, for each routing
     * @param capacity by resource
     * @param demands the highest units of each connection
     * @param bound passed on as the solver has it, so that the replay refuses one above the cost
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Substance(
            List<Map<RoutePair, Integer>> routings, int[] capacity, Demands demands, double cost, double bound) {}

    /** What a finished solve adds to a draft. */
    record Finish(
            String solver,
            double seconds,
            Ending ending,
            @Nullable Double lpValue,
            @Nullable Certificate certificate,
            @Nullable Estimates estimates) {}

    /** What only some plans have. {@code served} are the snapshots of each routing but the first. */
    record Extras(
            List<List<String>> served,
            @Nullable SeriesSummary series,
            List<ModuleCount> modules,
            @Nullable DesignSummary design) {
        static final Extras NONE = new Extras(List.of(), null, List.of(), null);
    }

    /** Just what the replay checks. */
    Plan draft(Incumbent incumbent) {
        return toPlan(substance(incumbent), null, Extras.NONE);
    }

    Plan finished(Solve.Result result, double seconds, boolean withCertificate) {
        Incumbent incumbent = result.incumbent();
        Double optimum = incumbent.relaxation().optimum(incumbent.cost());
        PriceTranslator prices = new PriceTranslator(incumbent.relaxation().proof(), incumbent.relaxation().demands);
        return toPlan(
                substance(incumbent),
                new Finish(
                        result.solver(),
                        seconds,
                        result.ending(),
                        optimum == null ? null : new BigDecimal(optimum, OPTIMUM_DIGITS).doubleValue(),
                        withCertificate ? new Certificate(prices.values(true), prices.leastPrices()) : null,
                        withCertificate ? prices.estimates(incumbent.plan()) : null),
                Extras.NONE);
    }

    /** Without {@code finish}, a draft. */
    Plan toPlan(Substance plan, @Nullable Finish finish, Extras extras) {
        int[] working = workingLoads(plan.routings);
        List<FibreCapacity> fibres = fibres(working, plan.capacity);
        List<SiteCapacity> sites = sites(working, plan.capacity);
        double cost = toDecimal(plan.cost);
        double bound = statedBound(plan.cost, plan.bound);
        Map<ConnectionId, Destination> taken = new HashMap<>();
        plan.routings.forEach(
                units -> units.keySet().forEach(route -> taken.put(route.connection.id, route.destination)));
        List<Exposure> exposed = exposure(taken, plan.demands);
        List<List<Route>> routings = routes.routings(plan.routings);
        return new Plan(
                problem.scenario,
                problem.siteIds(),
                cost,
                fibres.stream().mapToLong(FibreCapacity::total).sum(),
                sites.stream().mapToLong(SiteCapacity::total).sum(),
                bound,
                cost == 0 ? 0 : (cost - bound) / cost,
                finish == null ? null : finish.lpValue,
                finish == null ? "" : finish.solver,
                finish == null ? 0 : Math.rint(finish.seconds * 1e3) / 1e3,
                problem.rules,
                fibres,
                sites,
                routings.get(0),
                exposed,
                finish == null
                        ? List.of()
                        : Remedies.suggest(
                                topology.network,
                                problem.siteIds(),
                                exposed,
                                id -> ends(Objects.requireNonNull(taken.get(id)))),
                finish == null ? null : finish.ending,
                finish == null ? null : finish.certificate,
                finish == null ? null : finish.estimates,
                IntStream.range(1, plan.routings.size())
                        .mapToObj(index -> new Routing(extras.served.get(index - 1), routings.get(index)))
                        .toList(),
                extras.series,
                extras.modules,
                extras.design);
    }

    static double statedBound(double cost, double bound) {
        return Math.abs(bound - toDecimal(cost)) <= 1e-11 * cost + 1e-8 ? toDecimal(cost) : toDecimal(bound);
    }

    private static Substance substance(Incumbent incumbent) {
        Assignment plan = incumbent.plan();
        return new Substance(
                List.of(plan.units),
                Arrays.stream(plan.capacity).mapToInt(total -> (int) total).toArray(),
                incumbent.relaxation().demands,
                plan.cost,
                incumbent.bound());
    }

    private int[] workingLoads(List<Map<RoutePair, Integer>> routings) {
        int[] highest = new int[problem.resources];
        for (Map<RoutePair, Integer> units : routings) {
            int[] own = new int[problem.resources];
            units.forEach((route, count) ->
                    Arrays.stream(route.working).forEach(resource -> own[problem.carrier(resource)] += count));
            Arrays.setAll(highest, resource -> Math.max(highest[resource], own[resource]));
        }
        return highest;
    }

    private List<FibreCapacity> fibres(int[] working, int[] capacity) {
        List<FibreCapacity> fibres = new ArrayList<>();
        for (int fibre = 0; fibre < topology.fibres; fibre++) {
            int total = capacity[problem.carrier(fibre)];
            Link link = topology.link(fibre);
            String from = topology.nodeId(topology.tail(fibre));
            if (total > 0) {
                fibres.add(new FibreCapacity(
                        link.id(),
                        from,
                        link.otherEnd(from),
                        working[problem.carrier(fibre)],
                        total,
                        Math.max(0, total - link.installedFrom(from))));
            }
        }
        return fibres;
    }

    private List<SiteCapacity> sites(int[] working, int[] capacity) {
        List<SiteCapacity> sites = new ArrayList<>();
        for (int site = topology.fibres; site < problem.noServer; site++) {
            Node node = topology.network.nodes().get(problem.nodeOf(site));
            sites.add(new SiteCapacity(
                    node.id(),
                    working[site],
                    capacity[site],
                    Math.max(0, capacity[site] - Objects.requireNonNullElse(node.installedServers(), 0))));
        }
        return sites;
    }

    /** Where a connection takes several destinations, the same failures cut it off from each. */
    private List<Exposure> exposure(Map<ConnectionId, Destination> taken, Demands demands) {
        List<Exposure> exposed = new ArrayList<>();
        for (Connection connection : demands.connections) {
            for (int failure : problem.exposure(Objects.requireNonNull(taken.get(connection.id)))) {
                exposed.add(new Exposure(connection.id, demands.of(connection), problem.failures.name(failure)));
            }
        }
        return exposed;
    }

    private List<String> ends(Destination taken) {
        return Arrays.stream((taken.connection.tied ? taken.ends : taken.connection.ends).nodes)
                .mapToObj(topology::nodeId)
                .toList();
    }

    /** Sums of decimal prices pick up binary rounding errors, which nobody wants to read. */
    static double toDecimal(double value) {
        return value < 1e7 ? Math.rint(value * 1e8) / 1e8 : value;
    }
}
