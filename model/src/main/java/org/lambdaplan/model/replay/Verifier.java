package org.lambdaplan.model.replay;

import static org.lambdaplan.model.replay.PlanFault.require;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Treatment;

/**
 * Holds everything that a plan states against a {@link Replay} under every failure. The lower bound is checked only for
 * consistency with the cost: {@link BoundVerifier} proves it.
 */
public final class Verifier {

    private final Network network;
    private final Plan plan;
    /** Under duplex, a plan may name a connection from either end. */
    private final UnaryOperator<ConnectionId> canonical;

    private Verifier(Network network, Plan plan) {
        this.network = ProposedLinks.addTo(network, plan.rules());
        this.plan = plan;
        canonical = plan.rules().duplex() ? ConnectionId::undirected : UnaryOperator.identity();
    }

    /**
     * Replays a plan.
     *
     * @param network the one that the plan was made for
     * @param demand what it must carry
     * @param plan held to its own rules
     * @return the number of failures replayed
     * @throws PlanFault at the first thing that is wrong
     * @throws BadInputException where the demand names a node that the network lacks
     */
    public static int verify(Network network, Demand demand, Plan plan) {
        require(
                plan.routings().isEmpty() && plan.series() == null,
                () -> "the plan is for many snapshots, and must be verified against all of them");
        Verifier verifier = new Verifier(network, plan);
        verifier.checkSites();
        Demand carried = plan.rules().carried(demand);
        verifier.checkDemand(carried);
        Replay replay = new Replay(verifier.network, plan);
        return verifier.check(List.of(verifier.loads(plan.routes(), replay)), replay, carried, true);
    }

    /**
     * Replays a plan for many snapshots: each routing under every failure, and each snapshot against the routings.
     *
     * @param network the network that it was made for
     * @param series the snapshots, of which it need not carry those that it lists as left out
     * @param plan the plan
     * @return the number of failures that each routing was replayed under
     * @throws PlanFault at the first thing that is wrong
     * @throws BadInputException if the demand names a node or class that does not exist
     */
    public static int verify(Network network, DemandSeries series, Plan plan) {
        return verify(network, series, plan, new Replayed());
    }

    /**
     * The same for one of a sequence of plans that share most of their routings.
     *
     * @param network the network that it was made for
     * @param series the snapshots, of which it need not carry those that it lists as left out
     * @param plan the plan
     * @param replayed what was replayed for the plan before, which this one's routings replace
     * @return the number of failures that each routing was replayed under
     * @throws PlanFault at the first thing that is wrong
     * @throws BadInputException if the demand names a node or class that does not exist
     */
    public static int verify(Network network, DemandSeries series, Plan plan, Replayed replayed) {
        Verifier verifier = new Verifier(network, plan);
        verifier.checkSites();
        DemandSeries carried = SeriesCheck.carried(series, plan);
        Demand peaks = plan.rules().carried(carried.peaks());
        network.requireNodes("demand", peaks.nodes());
        new SeriesCheck(carried, plan, verifier.canonical).check();
        List<Replayed.Loads> loads = replayed.of(
                verifier.network,
                plan,
                routes -> verifier.loads(routes, new Replay(verifier.network, plan.withRoutes(routes))));
        // A tie holds across the routings, so one route of each kind from all of them is replayed together.
        Set<List<Object>> kinds = new HashSet<>();
        Replay ties = new Replay(
                verifier.network,
                plan.withRoutes(plan.allRoutings().stream()
                        .flatMap(routing -> routing.routes().stream())
                        .filter(route -> kinds.add(List.of(
                                route.connection(),
                                String.valueOf(route.working().site()))))
                        .toList()));
        // The model leaves open which units a plan for many snapshots lists as exposed. Ours state the peaks.
        return verifier.check(loads, ties, peaks, plan.series() != null);
    }

    private Replayed.Loads loads(List<Route> routes, Replay replay) {
        checkPaths(routes, replay);
        return new Replayed.Loads(replay.workingLoads(), highestLoads(routes, replay, replay.failures()));
    }

    private int check(List<Replayed.Loads> routings, Replay whole, Demand demand, boolean withExposure) {
        List<Failure> failures = whole.failures();
        Map<Resource, Integer> working = new LinkedHashMap<>();
        Map<Resource, Integer> highest = new LinkedHashMap<>();
        for (Replayed.Loads loads : routings) {
            loads.working().forEach((resource, load) -> working.merge(resource, load, Math::max));
            loads.highest().forEach((resource, load) -> highest.merge(resource, load, Math::max));
        }
        new CapacityCheck(network, plan).check(working, highest);
        if (withExposure) {
            checkExposure(demand, whole, failures);
        }
        checkBound();
        return failures.size();
    }

    private void checkSites() {
        Set<String> unused = new HashSet<>(network.nodesById().keySet());
        plan.sites()
                .forEach(
                        site -> require(unused.remove(site), () -> "site " + site + " is no node, or is listed twice"));
    }

    private void checkDemand(Demand demand) {
        network.requireNodes("demand", demand.nodes());
        Map<ConnectionId, Long> carried = new TreeMap<>();
        for (Route route : plan.routes()) {
            require(route.count() > 0, () -> "a route from " + route.connection() + " has count " + route.count());
            carried.merge(canonical.apply(route.connection()), (long) route.count(), Long::sum);
        }
        Map<ConnectionId, Integer> wanted = demand.byConnection();
        wanted.keySet().forEach(connection -> carried.putIfAbsent(connection, 0L));
        carried.forEach((connection, units) -> require(
                units == (long) wanted.getOrDefault(connection, 0),
                () -> "routes carry " + units + " units from " + connection + ", whose demand is "
                        + wanted.getOrDefault(connection, 0)));
    }

    private void checkPaths(List<Route> routes, Replay replay) {
        Map<String, Double> lengths = network.kmByLink();
        for (Route route : routes) {
            Treatment treatment = replay.treatment(route.connection());
            checkLength(
                    "a working path from " + route.connection(), route.working(), treatment.maxWorkingKm(), lengths);
            Path backup = route.backup();
            if (backup != null) {
                checkLength("a backup path from " + route.connection(), backup, treatment.maxBackupKm(), lengths);
                require(
                        plan.scenario().relocates()
                                || route.target() != null
                                || Objects.equals(backup.site(), route.working().site()),
                        () -> "a route from " + route.connection() + " relocates, which " + plan.scenario()
                                + " forbids");
            }
        }
    }

    private static void checkLength(String what, Path path, @Nullable Double reach, Map<String, Double> lengths) {
        if (reach == null && path.km() == null && path.ms() == null) {
            return;
        }
        require(lengths.keySet().containsAll(path.links()), () -> what + " takes a link of unknown length");
        double km = path.links().stream()
                .mapToDouble(link -> lengths.getOrDefault(link, 0.0))
                .sum();
        String length = what + " is " + Numbers.plain(km) + " km long";
        require(reach == null || km <= reach + 1e-6, () -> length + ", beyond the reach of " + reach + " km");
        require(path.km() == null || Math.abs(path.km() - km) < 0.01, () -> length + ", not " + path.km());
        require(
                path.ms() == null || Math.abs(path.ms() - km / Rules.KM_PER_MS) < 0.01,
                () -> length + ", which does not take " + path.ms() + " ms");
    }

    private Map<Resource, Integer> highestLoads(List<Route> routes, Replay replay, List<Failure> failures) {
        Map<Resource, Integer> normal = replay.loads(Failure.NONE);
        Map<Resource, Integer> highest = new LinkedHashMap<>(normal);
        for (Failure failure : failures) {
            Outcome outcome = replay.outcome(failure);
            outcome.fates()
                    .forEach((index, fate) -> require(
                            fate != Fate.LOST
                                    || replay.treatment(routes.get(index).connection())
                                                    .protection()
                                            == Protection.NONE,
                            () -> "a route from " + routes.get(index).connection() + " does not survive "
                                    + failure.id()));
            outcome.changes()
                    .forEach((resource, change) ->
                            highest.merge(resource, normal.getOrDefault(resource, 0) + change, Math::max));
        }
        return highest;
    }

    private void checkExposure(Demand demand, Replay replay, List<Failure> failures) {
        Set<Exposure> unexplained = plan.exposed().stream()
                .map(stated -> new Exposure(canonical.apply(stated.connection()), stated.units(), stated.failure()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Map.Entry<ConnectionId, Integer>> protectedUnits = demand.byConnection().entrySet().stream()
                .filter(entry -> replay.treatment(entry.getKey()).protection() != Protection.NONE)
                .toList();
        for (Failure failure : failures) {
            if (!replay.mayCutOff(failure)) {
                continue;
            }
            Predicate<ConnectionId> cutOff = replay.cutOffBy(failure);
            for (Map.Entry<ConnectionId, Integer> entry : protectedUnits) {
                ConnectionId connection = entry.getKey();
                if (cutOff.test(connection)
                        && connection.nodes().stream()
                                .noneMatch(own -> failure.id().equals("node:" + own))) {
                    require(
                            unexplained.remove(new Exposure(connection, entry.getValue(), failure.id())),
                            () -> failure.id() + " cuts off " + entry.getValue() + " units at " + connection
                                    + ", which 'exposed' does not list");
                }
            }
        }
        require(
                unexplained.isEmpty(),
                () -> "'exposed' lists what no failure cuts off: "
                        + unexplained.iterator().next());
    }

    private void checkBound() {
        require(
                plan.lowerBound() <= plan.cost() + CapacityCheck.tolerance(plan.cost()),
                () -> "the lower bound is above the cost");
        double gap = plan.cost() == 0 ? 0 : 1 - plan.lowerBound() / plan.cost();
        require(Math.abs(plan.gap() - gap) < 1e-4, () -> "the gap is " + Numbers.plain(gap) + ", not " + plan.gap());
    }
}
