package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.AvailabilityBasis.OwnFigure;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Failure;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.settings.Settings;

/** A network's independent failures by number, with how much of the time each is down. Sets of them are sorted arrays. */
final class Risks {
    private static final double HOURS_A_YEAR = 8760;
    /** Keeps the logarithm of an availability of zero finite. */
    private static final double LEAST_UP = 1e-9;

    private static final int[] NONE = {};

    final List<Failure> failures;
    final List<OwnFigure> ownFigures = new ArrayList<>();
    /** Links with neither a length nor a figure. Nothing may be worked out from them. */
    final List<String> unratedLinks = new ArrayList<>();

    final int straightLinks;
    /** By failure: minus the logarithm of its availability. These add up along a path. */
    final double[] hazard;

    private final double oddsPerKm;
    private final Map<String, int[]> byLink = new HashMap<>();
    private final Map<String, int[]> bySite = new HashMap<>();
    private final Map<String, int[]> byNode = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();

    Risks(Network network, Plan plan) {
        failures = Failure.all(network, plan.sites());
        hazard = new double[failures.size()];
        oddsPerKm = plan.rules().get(Settings.CUTS_PER_1000_KM)
                / 1000
                * plan.rules().get(Settings.REPAIR_HOURS)
                / HOURS_A_YEAR;
        for (int risk = 0; risk < failures.size(); risk++) {
            int[] one = {risk};
            Failure failure = failures.get(risk);
            positions.put(failure.id(), risk);
            failure.links().forEach(link -> byLink.merge(link, one, Risks::union));
            failure.sites().forEach(site -> bySite.merge(site, one, Risks::union));
            failure.nodes().forEach(node -> byNode.merge(node, one, Risks::union));
        }
        straightLinks = rateLinks(network);
        Map<String, Node> nodes = network.nodesById();
        for (String site : plan.sites()) {
            hazard[position("site:" + site)] = hazardOf(plan.rules().get(Settings.SITE_AVAILABILITY));
            Node node = nodes.get(site);
            state("site:" + site, node == null ? null : node.siteAvailability());
        }
        network.nodes().forEach(node -> state("node:" + node.id(), node.availability()));
        network.riskGroups().forEach(group -> state("group:" + group.id(), group.availability()));
    }

    private int rateLinks(Network network) {
        Map<String, Double> lengths = network.kmByLink();
        int straight = 0;
        for (Link link : network.links()) {
            Double km = lengths.get(link.id());
            if (link.availability() != null) {
                state("link:" + link.id(), link.availability());
            } else if (km != null) {
                hazard[position("link:" + link.id())] = hazardOfKm(km);
                straight += link.km() == null ? 1 : 0;
            } else {
                unratedLinks.add(link.id());
            }
        }
        return straight;
    }

    private void state(String failure, @Nullable Double availability) {
        if (availability != null) {
            hazard[position(failure)] = hazardOf(availability);
            ownFigures.add(new OwnFigure(failure, availability));
        }
    }

    private static double hazardOf(double availability) {
        return availability == 1 ? 0 : -StrictMath.log(Math.max(LEAST_UP, availability));
    }

    double hazardOfKm(double km) {
        return StrictMath.log1p(oddsPerKm * km);
    }

    /** The share of the time that something with this hazard is down. */
    static double chance(double hazard) {
        return -StrictMath.expm1(-hazard);
    }

    /** By failure: the share of the time that it is down. */
    double[] chances() {
        return Arrays.stream(hazard).map(Risks::chance).toArray();
    }

    int position(String failure) {
        return Objects.requireNonNull(positions.get(failure), failure);
    }

    int[] ofLink(String link) {
        return byLink.getOrDefault(link, NONE);
    }

    int[] ofSite(String site) {
        return bySite.getOrDefault(site, NONE);
    }

    int[] ofNode(String node) {
        return byNode.getOrDefault(node, NONE);
    }

    /** The failures that can happen and break a path. */
    int[] breaking(List<Resource> path) {
        int[] all = NONE;
        for (Resource resource : path) {
            all = union(all, resource.link() == null ? ofSite(resource.node()) : ofLink(resource.link()));
        }
        return Arrays.stream(all).filter(risk -> hazard[risk] > 0).toArray();
    }

    static boolean has(int[] set, int risk) {
        return Arrays.binarySearch(set, risk) >= 0;
    }

    static int[] union(int[] one, int[] other) {
        int[] both = new int[one.length + other.length];
        int size = 0;
        for (int i = 0, j = 0; i < one.length || j < other.length; ) {
            int next = j == other.length || (i < one.length && one[i] <= other[j]) ? one[i++] : other[j++];
            if (size == 0 || both[size - 1] != next) {
                both[size++] = next;
            }
        }
        return Arrays.copyOf(both, size);
    }
}
