package org.lambdaplan.solver.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

/**
 * One scenario on given sites, for any demand: resources with costs, failures, and what a route puts on each resource
 * in each failure. Resources are the topology's fibres, then the sites.
 */
public final class Problem {
    /** Receives the change, by one unit up or down, that a route makes to a resource's load during a failure. */
    public interface LoadChange {
        void accept(int failure, int resource, int change);
    }

    private static final double KM_TOLERANCE = 1e-7;

    public final Topology topology;
    public final Scenario scenario;
    public final Rules rules;
    /** By site: its node. */
    public final int[] sites;
    /** By node: its site's resource, or -1. */
    public final int[] siteAt;

    public final int resources;
    public final Failures failures;
    public final Costs costs;
    public final double workingReach;
    public final double backupReach;

    private Problem(Topology topology, int[] sites, Scenario scenario, Rules rules, Costs costs) {
        this.topology = topology;
        this.sites = sites;
        this.scenario = scenario;
        this.rules = rules;
        this.costs = costs;
        resources = topology.fibres + sites.length;
        failures = new Failures(topology, sites, scenario);
        siteAt = new int[topology.nodes];
        Arrays.fill(siteAt, -1);
        for (int site = 0; site < sites.length; site++) {
            siteAt[sites[site]] = topology.fibres + site;
        }
        workingReach = Objects.requireNonNullElse(rules.maxWorkingKm(), Double.POSITIVE_INFINITY) + KM_TOLERANCE;
        backupReach = Objects.requireNonNullElse(rules.maxBackupKm(), Double.POSITIVE_INFINITY) + KM_TOLERANCE;
    }

    public static Problem of(Topology topology, List<String> siteIds, Scenario scenario, Rules rules) {
        int[] sites = siteIds.stream().mapToInt(topology::node).toArray();
        return new Problem(topology, sites, scenario, rules, Costs.of(topology, sites, rules));
    }

    /** The same routes, judged only by how far they exceed the maxima. */
    public Problem overflowOnly() {
        return new Problem(topology, sites, scenario, rules, costs.overflowOnly());
    }

    public boolean isSite(int resource) {
        return resource >= topology.fibres;
    }

    public int nodeOf(int siteResource) {
        return sites[siteResource - topology.fibres];
    }

    public List<String> siteIds() {
        return Arrays.stream(sites).mapToObj(topology::nodeId).toList();
    }

    public boolean releasesFibres() {
        return topology.fibres > 0 && isReleased(0);
    }

    /** Whether a unit gives this resource up when a failure hits its working path. */
    public boolean isReleased(int resource) {
        Reclaim reclaim = rules.reclaim();
        return !scenario.dedicated() && (isSite(resource) ? reclaim != Reclaim.NONE : reclaim == Reclaim.ALL);
    }

    /**
     * Whether this fibre of a working path is on the source's spur, and stays held in a failure. Every path from the
     * source then takes it, and the backup reuses its wavelength.
     */
    public boolean isHeldSpur(int source, int resource) {
        int failure = failures.alone[resource];
        return !isSite(resource)
                && !isReleased(resource)
                && failure != Failures.NONE
                && failures.exposing[source].get(failure);
    }

    /** What a unit on this route holds in normal operation; a site may be there twice. */
    public int[] heldNormally(RoutePair route) {
        if (!scenario.dedicated()) {
            return route.working;
        }
        IntStream extra = Arrays.stream(route.backup).filter(resource -> !isHeldSpur(route.source, resource));
        return IntStream.concat(Arrays.stream(route.working), extra).toArray();
    }

    /** Reports how the route's loads differ from normal in each failure, on the resources that stay up. */
    public void forEachChange(RoutePair route, LoadChange loads) {
        if (scenario.dedicated()) {
            return;
        }
        for (int failure : failures.hitting(route.working)) {
            boolean moves = !failures.exposing[route.source].get(failure);
            for (int resource : route.working) {
                if (isReleased(resource)
                        && !IntList.contains(failures.hitting[resource], failure)
                        && !(moves && IntList.contains(route.backup, resource))) {
                    loads.accept(failure, resource, -1);
                }
            }
            for (int index = 0; moves && index < route.backup.length; index++) {
                int resource = route.backup[index];
                if (!IntList.contains(route.working, resource) || (isSite(resource) && !isReleased(resource))) {
                    loads.accept(failure, resource, 1);
                }
            }
        }
    }

    /** Whether two loop-free paths from the source to sites make a valid route. */
    public boolean allows(RoutePair route) {
        int[] toCover = failures.toCover(route.source, route.working);
        if (km(route.working) > workingReach || (toCover.length == 0) != (route.backup.length == 0)) {
            return false;
        }
        return toCover.length == 0
                || (km(route.backup) <= backupReach
                        && (scenario.relocates() || RoutePair.siteOf(route.working) == RoutePair.siteOf(route.backup))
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
                : "link " + topology.link(resource).id() + " from " + topology.nodeId(topology.tail(resource)) + " to "
                        + topology.nodeId(topology.head[resource]);
    }
}
