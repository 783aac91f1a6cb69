package org.lambdaplan.model.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Treatment;

/**
 * Plays a plan's routes through failures, from the model's definitions alone: it reads none of the plan's stated
 * capacities and shares no code with the solver. Immutable, so threads may share one.
 */
public final class Replay {
    /** A route as the resources that it occupies; {@code backup} is empty where it has none. */
    private record Occupation(Route route, Protection protection, List<Resource> working, List<Resource> backup) {}

    private final Network network;
    private final Plan plan;
    private final boolean duplex;
    private final Map<String, Link> links;
    private final Connectivity connectivity;
    private final Entitlements entitlements;
    private final Map<ConnectionId, String> tiedSites = new LinkedHashMap<>();
    private final List<Occupation> occupations = new ArrayList<>();
    private final Map<Resource, List<Integer>> workingRoutes = new HashMap<>();
    private final Map<Resource, Integer> working = new LinkedHashMap<>();
    private final Map<Resource, Integer> normal = new LinkedHashMap<>();

    /**
     * Follows the plan's routes through the network.
     *
     * @param network the one that the plan was made for
     * @param plan only its scenario, sites, rules and routes are read
     * @throws PlanFault where a path is not a loop-free way from its source to an end that the connection may use
     */
    public Replay(Network network, Plan plan) {
        this.network = network;
        this.plan = plan;
        duplex = plan.rules().duplex();
        links = network.linksById();
        connectivity = new Connectivity(network);
        entitlements = new Entitlements(network, connectivity, plan.sites(), plan.scenario(), plan.rules());
        for (Route route : plan.routes()) {
            Occupation taken = new Occupation(
                    route,
                    treatment(route.connection()).protection(),
                    occupied(route, route.working()),
                    route.backup() == null ? List.of() : occupied(route, route.backup()));
            for (Resource resource : taken.working()) {
                workingRoutes
                        .computeIfAbsent(resource, unused -> new ArrayList<>())
                        .add(occupations.size());
            }
            add(working, taken.working(), route.count());
            add(normal, heldNormally(taken), route.count());
            occupations.add(taken);
        }
        tie();
    }

    /** {@return the one site of each connection that is tied: without relocation, no site could protect it as well as all can} */
    public Map<ConnectionId, String> tiedSites() {
        return Collections.unmodifiableMap(tiedSites);
    }

    /**
     * Tells what a failure cuts off.
     *
     * @param failure any failure
     * @return by connection, whether it reaches neither its target nor any working site that it may use
     */
    public Predicate<ConnectionId> cutOffBy(Failure failure) {
        Connectivity.During during = connectivity.during(failure);
        return connection -> during.isSevere() && during.cutsOff(connection, ends(connection));
    }

    boolean mayCutOff(Failure failure) {
        return connectivity.during(failure).isSevere();
    }

    /** {@return the failures of the plan's own scenario} */
    public List<Failure> failures() {
        return Failure.of(network, plan.sites(), plan.scenario());
    }

    /** {@return the load of the working paths alone} */
    public Map<Resource, Integer> workingLoads() {
        return Collections.unmodifiableMap(working);
    }

    /**
     * Works out the loads.
     *
     * @param failure any failure, or {@link Failure#NONE} for normal operation
     * @return each resource's load during it
     */
    public Map<Resource, Integer> loads(Failure failure) {
        Map<Resource, Integer> loads = new LinkedHashMap<>(normal);
        outcome(failure).changes().forEach((resource, change) -> loads.merge(resource, change, Integer::sum));
        return loads;
    }

    /**
     * Plays one failure.
     *
     * @param failure any, also one that the plan was not made for
     * @return what becomes of the routes that it hits, and of the loads
     */
    public Outcome outcome(Failure failure) {
        Predicate<ConnectionId> cutOff = cutOffBy(failure);
        Map<Integer, Fate> fates = new LinkedHashMap<>();
        Map<Resource, Integer> changes = new LinkedHashMap<>();
        for (int index : routesHit(failure)) {
            Occupation hit = occupations.get(index);
            Fate fate = fate(hit, failure, cutOff);
            fates.put(index, fate);
            add(changes, heldNormally(hit), -hit.route().count());
            add(changes, heldDuring(hit, failure, fate), hit.route().count());
        }
        changes.values().removeIf(change -> change == 0);
        return new Outcome(failure, fates, changes);
    }

    /**
     * Tells what a route's units give up and take when they leave their working path.
     *
     * @param route its index in the plan's routes
     * @return the same in every failure, for the resources that are up
     */
    public Switchover switchover(int route) {
        Occupation taken = occupations.get(route);
        List<Resource> backup = taken.protection() == Protection.NONE ? List.of() : taken.backup();
        if (taken.protection() == Protection.DEDICATED) {
            return new Switchover(taken.working(), backup, List.of(), List.of());
        }
        List<Resource> kept = taken.working().stream().filter(this::isKept).toList();
        return new Switchover(
                taken.working(),
                backup,
                taken.working().stream().filter(held -> !isKept(held)).toList(),
                beyond(kept, backup));
    }

    /**
     * Finds the failures that size each resource.
     *
     * @param most how many to keep for each
     * @return by resource, the scenario's failures that raise its load, the worst first
     */
    public Map<Resource, List<FailureLoad>> worstFailures(int most) {
        Map<Resource, List<FailureLoad>> worst = new LinkedHashMap<>();
        for (Failure failure : failures()) {
            outcome(failure).changes().forEach((resource, change) -> {
                if (change > 0) {
                    worst.computeIfAbsent(resource, unused -> new ArrayList<>())
                            .add(new FailureLoad(failure.id(), normal.getOrDefault(resource, 0) + change));
                }
            });
        }
        worst.replaceAll((resource, loads) -> loads.stream()
                .sorted(Comparator.comparingInt(FailureLoad::load).reversed())
                .limit(most)
                .toList());
        return worst;
    }

    /**
     * Follows a path.
     *
     * @param source where it starts
     * @param path one of the plan's
     * @return the nodes that it passes, both ends included
     * @throws PlanFault where it is no loop-free way through the network
     */
    public List<String> nodes(String source, Path path) {
        Set<String> visited = new LinkedHashSet<>(List.of(source));
        String at = source;
        for (String id : path.links()) {
            Link link = links.get(id);
            if (link == null || !link.touches(at)) {
                throw new PlanFault("a route from " + source + " takes " + id + ", which is no link at " + at);
            }
            at = link.otherEnd(at);
            if (!visited.add(at)) {
                throw new PlanFault("a route from " + source + " visits " + at + " twice");
            }
        }
        return List.copyOf(visited);
    }

    /**
     * Lists what a unit on a path occupies.
     *
     * @param source where it starts
     * @param path one of the plan's
     * @return its fibres in order, under duplex each with the opposite one, then its site if it has one
     * @throws PlanFault where it is no loop-free way, or does not end at its site
     */
    public List<Resource> resources(String source, Path path) {
        return resources(nodes(source, path), path.links(), path.site());
    }

    Treatment treatment(ConnectionId connection) {
        return entitlements.treatment(connection);
    }

    private List<String> ends(ConnectionId connection) {
        String tied = tiedSites.get(connection);
        return tied == null ? entitlements.ends(connection) : List.of(tied);
    }

    private List<Resource> occupied(Route route, Path path) {
        List<String> nodes = nodes(route.source(), path);
        String end = nodes.get(nodes.size() - 1);
        if (route.target() == null && path.site() == null) {
            throw new PlanFault("a route from " + route.connection() + " has neither a target nor a site");
        }
        List<Resource> used = resources(nodes, path.links(), route.target() == null ? path.site() : null);
        if (!entitlements.ends(route.connection()).contains(end)) {
            throw new PlanFault("a route from " + route.connection() + " ends at " + end + ", which "
                    + (route.target() == null ? "its class may not use" : "is not its target"));
        }
        return used;
    }

    private List<Resource> resources(List<String> nodes, List<String> linkIds, @Nullable String site) {
        List<Resource> used = new ArrayList<>();
        for (int hop = 0; hop < linkIds.size(); hop++) {
            used.add(Resource.fibre(linkIds.get(hop), nodes.get(hop)));
            if (duplex) {
                used.add(Resource.fibre(linkIds.get(hop), nodes.get(hop + 1)));
            }
        }
        if (site != null) {
            String end = nodes.get(linkIds.size());
            if (!end.equals(site)) {
                throw new PlanFault("a route from " + nodes.get(0) + " ends at " + end + ", not at its site " + site);
            }
            if (!plan.sites().contains(end)) {
                throw new PlanFault("a route from " + nodes.get(0) + " ends at " + end + ", which is not a site");
            }
            used.add(Resource.site(end));
        }
        return used;
    }

    private void tie() {
        Map<ConnectionId, List<String>> choices = new HashMap<>();
        for (Route route : plan.routes()) {
            List<String> allowed = choices.computeIfAbsent(route.connection(), entitlements::tieChoices);
            String site = route.working().site();
            if (allowed.isEmpty() || site == null) {
                continue;
            }
            if (!allowed.contains(site)) {
                throw new PlanFault(route.connection() + " is tied to " + site + ", which more failures cut off than "
                        + allowed.get(0));
            }
            String first = tiedSites.computeIfAbsent(route.connection(), connection -> site);
            if (!first.equals(site)) {
                throw new PlanFault(
                        route.connection() + " must be tied to one site, but uses " + first + " and " + site);
            }
        }
    }

    private SortedSet<Integer> routesHit(Failure failure) {
        SortedSet<Integer> hit = new TreeSet<>();
        failure.resources(links).forEach(resource -> hit.addAll(workingRoutes.getOrDefault(resource, List.of())));
        return hit;
    }

    private static Fate fate(Occupation hit, Failure failure, Predicate<ConnectionId> cutOff) {
        Route route = hit.route();
        if (cutOff.test(route.connection())) {
            return Fate.CUT_OFF;
        }
        Path backup = route.backup();
        if (backup == null
                || hit.protection() == Protection.NONE
                || hit.backup().stream().anyMatch(failure::takesDown)) {
            return Fate.LOST;
        }
        return route.target() != null
                        || Objects.equals(backup.site(), route.working().site())
                ? Fate.REROUTED
                : Fate.RELOCATED;
    }

    private static List<Resource> heldNormally(Occupation taken) {
        return taken.protection() == Protection.DEDICATED ? withBackup(taken.working(), taken) : taken.working();
    }

    private List<Resource> heldDuring(Occupation hit, Failure failure, Fate fate) {
        if (hit.protection() == Protection.DEDICATED) {
            return heldNormally(hit).stream()
                    .filter(held -> !failure.takesDown(held))
                    .toList();
        }
        List<Resource> kept = hit.working().stream()
                .filter(held -> !failure.takesDown(held))
                .filter(this::isKept)
                .toList();
        return fate == Fate.REROUTED || fate == Fate.RELOCATED ? withBackup(kept, hit) : kept;
    }

    private boolean isKept(Resource held) {
        Reclaim reclaim = plan.rules().reclaim();
        return held.isSite() ? reclaim == Reclaim.NONE : reclaim != Reclaim.ALL;
    }

    private static List<Resource> withBackup(List<Resource> kept, Occupation taken) {
        List<Resource> held = new ArrayList<>(kept);
        held.addAll(beyond(kept, taken.backup()));
        return held;
    }

    /** On a fibre that both paths use, the backup reuses the wavelength that the unit holds. */
    private static List<Resource> beyond(List<Resource> kept, List<Resource> backup) {
        return backup.stream()
                .filter(next -> next.isSite() || !kept.contains(next))
                .toList();
    }

    private static void add(Map<Resource, Integer> loads, List<Resource> resources, int count) {
        resources.forEach(resource -> loads.merge(resource, count, Integer::sum));
    }
}
