package org.lambdaplan.solver.internal.problem;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Treatment;

/**
 * One scenario on given sites, for any demand: resources with costs, failures, connections, and what a route puts on each
 * resource in each failure. Resources are the topology's fibres, then the sites, then {@link #noServer}.
 */
public final class Problem {
    /** Receives the change, by one unit up or down, that a route makes to a resource's load during a failure. */
    public interface LoadChange {
        void accept(int failure, int resource, int change);
    }

    public final Topology topology;
    /** For names, and for telling problems apart. What it means for a route is in the connections and the failures. */
    public final Scenario scenario;

    public final Rules rules;
    /** Nodes, in the order of their resources. */
    public final int[] sites;

    public final int resources;
    /** The last resource, which a path takes by ending at its target. It is free, never fails and holds no load. */
    public final int noServer;

    public final boolean duplex;
    public final Failures failures;
    public final Costs costs;
    private final Connections connections;

    /** {@code sites} are nodes. */
    public Problem(Topology topology, int[] sites, Scenario scenario, Rules rules) {
        this.topology = topology;
        this.sites = sites;
        this.scenario = scenario;
        this.rules = rules;
        noServer = topology.fibres + sites.length;
        resources = noServer + 1;
        duplex = rules.duplex();
        failures = new Failures(topology, sites, scenario);
        costs = Costs.of(topology, sites, rules);
        connections = new Connections(topology, sites, failures, scenario, rules);
    }

    private Problem(Problem same, Costs costs) {
        this.costs = costs;
        topology = same.topology;
        sites = same.sites;
        scenario = same.scenario;
        rules = same.rules;
        resources = same.resources;
        noServer = same.noServer;
        duplex = same.duplex;
        failures = same.failures;
        connections = same.connections;
    }

    public static Problem of(Topology topology, List<String> siteIds, Scenario scenario, Rules rules) {
        return new Problem(topology, siteIds.stream().mapToInt(topology::node).toArray(), scenario, rules);
    }

    /** The same connections and routes, judged only by how far they exceed the maxima. */
    public Problem overflowOnly() {
        return new Problem(this, costs.overflowOnly());
    }

    /** The same connections and routes, with modules and links' openings among the costs. */
    public Problem withSteps() {
        return new Problem(this, costs.withSteps());
    }

    /** The same with the prices of modules spread over their units, where there are any. */
    public Problem withStepsSpread() {
        return costs.leavesOutSteps() ? new Problem(this, costs.spread(this::carrier)) : this;
    }

    /** The same connections and routes within lower maxima, at the prices of units alone, or at none if {@code free}. */
    public Problem within(int[] maxima, boolean free) {
        return new Problem(this, costs.within(maxima, free, this::carrier));
    }

    /** Not thread-safe. Its nodes and its class must exist. */
    public Connection connection(ConnectionId id) {
        return connections.of(id);
    }

    /** The same with another treatment, to try whether that would give it a route. It belongs in no pool. */
    public Connection connection(ConnectionId id, Treatment other) {
        return connections.make(id, other);
    }

    /** The resource that counts this one's load. Under duplex, a link's first fibre stands for both. */
    public int carrier(int resource) {
        return duplex && resource < topology.fibres ? resource & ~1 : resource;
    }

    /** Whether the resource has a load and a cost of its own. */
    public boolean isCarrier(int resource) {
        return resource != noServer && carrier(resource) == resource;
    }

    public boolean isSite(int resource) {
        return resource >= topology.fibres && resource != noServer;
    }

    public int nodeOf(int siteResource) {
        return sites[siteResource - topology.fibres];
    }

    /** Null for a site. */
    public @Nullable String linkId(int resource) {
        return isSite(resource) ? null : topology.link(resource).id();
    }

    /** The site, or the end that the fibre leaves. */
    public String nodeId(int resource) {
        return topology.nodeId(isSite(resource) ? nodeOf(resource) : topology.tail(resource));
    }

    public List<String> siteIds() {
        return Arrays.stream(sites).mapToObj(topology::nodeId).toList();
    }

    /** The failures that a plan lists as cutting off the units to this destination. Those of their own nodes take the demand with them. */
    public int[] exposure(Destination destination) {
        Connection connection = destination.connection;
        return connection.protection == Protection.NONE
                ? new int[0]
                : destination.exposing.stream()
                        .filter(failure -> !failures.isOwnNode(failure, connection.id))
                        .toArray();
    }

    /** Whether a failed unit may swap its server for one elsewhere, while no site needs spare servers for another's failure. */
    public boolean relocatesInLinkFailuresAlone() {
        return sites.length > 1
                && scenario.linksFail()
                && scenario.relocates()
                && !scenario.sitesFail()
                && rules.reclaim() != Reclaim.NONE;
    }

    /** Whether a unit gives this resource up when a failure hits its working path. */
    public boolean isReleased(Protection protection, int resource) {
        Reclaim reclaim = rules.reclaim();
        return protection != Protection.DEDICATED
                && resource != noServer
                && (isSite(resource) ? reclaim != Reclaim.NONE : reclaim == Reclaim.ALL);
    }

    /** The fibres that both paths must take and that stay held in a failure. The backup reuses their wavelength. */
    public int[] heldSpur(Destination destination) {
        if (destination.connection.protection == Protection.NONE || destination.exposing.isEmpty()) {
            return new int[0];
        }
        return Arrays.stream(failures.spur(destination))
                .filter(fibre -> !isReleased(destination.connection.protection, fibre))
                .toArray();
    }

    /** The carriers that a unit on this route holds in normal operation; a site may be there twice. */
    public int[] heldNormally(RoutePair route) {
        IntList held = new IntList();
        for (int resource : route.working) {
            if (resource != noServer) {
                held.add(carrier(resource));
            }
        }
        if (route.connection.protection == Protection.DEDICATED) {
            for (int resource : route.backup) {
                if (isSite(resource) || !IntList.contains(route.working, resource)) {
                    held.add(carrier(resource));
                }
            }
        }
        return held.toArray();
    }

    /** Reports how the route's loads differ from normal in each failure, on the resources that stay up. */
    public void forEachChange(RoutePair route, LoadChange loads) {
        Protection protection = route.connection.protection;
        if (protection == Protection.DEDICATED) {
            return;
        }
        for (int failure : failures.hitting(route.working)) {
            boolean moves = !route.destination.exposing.get(failure);
            for (int resource : route.working) {
                if (isReleased(protection, resource)
                        && !IntList.contains(failures.hitting[resource], failure)
                        && !(moves && IntList.contains(route.backup, resource))) {
                    loads.accept(failure, carrier(resource), -1);
                }
            }
            for (int index = 0; moves && index < route.backup.length; index++) {
                int resource = route.backup[index];
                if (!IntList.contains(route.working, resource)
                        || (isSite(resource) && !isReleased(protection, resource))) {
                    loads.accept(failure, carrier(resource), 1);
                }
            }
        }
    }

    /** Whether two loop-free paths from the source to the destination's ends make a valid route. */
    public boolean allows(RoutePair route) {
        int[] toCover = failures.toCover(route.destination, route.working);
        if (km(route.working) > route.connection.workingReach || (toCover.length == 0) != (route.backup.length == 0)) {
            return false;
        }
        return toCover.length == 0
                || (km(route.backup) <= route.connection.backupReach
                        && Arrays.stream(failures.hitting(route.backup))
                                .noneMatch(hit -> IntList.contains(toCover, hit)));
    }

    public double km(int[] path) {
        double km = 0;
        for (int index = 0; index < path.length - 1; index++) {
            km += topology.km[path[index]];
        }
        return km;
    }

    public String describe(int resource) {
        return isSite(resource)
                ? "site " + topology.nodeId(nodeOf(resource))
                : duplex
                        ? topology.describeLink(resource)
                        : "link " + topology.link(resource).id() + " from " + topology.nodeId(topology.tail(resource))
                                + " to " + topology.nodeId(topology.head[resource]);
    }

    public String describe(Connection connection) {
        return (connection.id.target() == null ? "source '" : "connection '") + connection.id + "'";
    }
}
