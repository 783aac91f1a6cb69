package org.lambdaplan.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.replay.Remedies;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Problem;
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

    PlanTranslator(Problem problem) {
        this.problem = problem;
        topology = problem.topology;
        routes = new RouteTranslator(problem);
    }

    /** Just what the replay checks. */
    Plan draft(Incumbent incumbent) {
        return toPlan(incumbent, null, 0, false);
    }

    Plan finished(Solve.Result result, double seconds, boolean withCertificate) {
        return toPlan(result.incumbent(), result, seconds, withCertificate);
    }

    /** The bound is passed on as the solver has it, so that the replay refuses one above the cost. */
    private Plan toPlan(Incumbent incumbent, Solve.@Nullable Result result, double seconds, boolean withCertificate) {
        Assignment plan = incumbent.plan();
        int[] working = new int[problem.resources];
        plan.units.forEach((route, count) ->
                Arrays.stream(route.working).forEach(resource -> working[problem.carrier(resource)] += count));
        List<FibreCapacity> fibres = new ArrayList<>();
        for (int fibre = 0; fibre < topology.fibres; fibre++) {
            int total = (int) plan.capacity[problem.carrier(fibre)];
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
        List<SiteCapacity> sites = new ArrayList<>();
        for (int site = topology.fibres; site < problem.noServer; site++) {
            Node node = topology.network.nodes().get(problem.nodeOf(site));
            int total = (int) plan.capacity[site];
            sites.add(new SiteCapacity(
                    node.id(),
                    working[site],
                    total,
                    Math.max(0, total - Objects.requireNonNullElse(node.installedServers(), 0))));
        }
        double cost = toDecimal(plan.cost);
        double bound = Math.abs(incumbent.bound() - cost) <= 1e-11 * cost + 1e-8 ? cost : toDecimal(incumbent.bound());
        Double optimum = incumbent.relaxation().optimum(plan.cost);
        Map<ConnectionId, Destination> taken = new HashMap<>();
        plan.units.keySet().forEach(route -> taken.put(route.connection.id, route.destination));
        List<Exposure> exposed = exposure(taken, incumbent.relaxation().demands);
        PriceTranslator prices = new PriceTranslator(incumbent.relaxation());
        return new Plan(
                problem.scenario,
                problem.siteIds(),
                cost,
                fibres.stream().mapToLong(FibreCapacity::total).sum(),
                sites.stream().mapToLong(SiteCapacity::total).sum(),
                bound,
                cost == 0 ? 0 : (cost - bound) / cost,
                optimum == null ? null : new BigDecimal(optimum, OPTIMUM_DIGITS).doubleValue(),
                result == null ? "" : result.solver(),
                Math.rint(seconds * 1e3) / 1e3,
                problem.rules,
                fibres,
                sites,
                routes.routes(plan),
                exposed,
                result == null
                        ? List.of()
                        : Remedies.suggest(
                                topology.network,
                                problem.siteIds(),
                                exposed,
                                id -> ends(Objects.requireNonNull(taken.get(id)))),
                result == null ? null : result.ending(),
                withCertificate ? prices.certificate() : null,
                withCertificate ? prices.estimates(plan) : null,
                List.of(),
                null,
                List.of(),
                null);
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
    private static double toDecimal(double value) {
        return value < 1e7 ? Math.rint(value * 1e8) / 1e8 : value;
    }
}
