package org.lambdaplan.model.replay;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.Rules;

/** What each resource costs, has installed and can hold, under a plan's rules. */
public final class Tariff {
    private final Rules rules;
    private final Map<String, Link> links;
    private final Map<String, Node> nodes;
    private final Map<String, Double> lengths;

    /**
     * Reads prices and capacities.
     *
     * @param network where they are stated
     * @param rules the prices of what states none
     */
    public Tariff(Network network, Rules rules) {
        this.rules = rules;
        links = network.linksById();
        nodes = network.nodesById();
        lengths = network.kmByLink();
    }

    /**
     * The price of one more wavelength or server.
     *
     * @param resource a fibre or site of the network
     * @throws PlanFault if links are priced by length, and this one has none
     */
    public double price(Resource resource) {
        if (resource.isSite()) {
            return Objects.requireNonNullElse(node(resource.node()).serverCost(), rules.alpha());
        }
        Link link = link(resource);
        Double perKm = rules.costPerKm();
        if (perKm == null) {
            return Objects.requireNonNullElse(link.cost(), 1.0);
        }
        Double km = lengths.get(link.id());
        if (km == null) {
            throw new PlanFault("links are priced by length, but link " + link.id() + " has none");
        }
        return Objects.requireNonNullElse(link.cost(), 0.0) + perKm * km;
    }

    /**
     * The wavelengths or servers that are already there.
     *
     * @param resource a fibre or site of the network
     */
    public int installed(Resource resource) {
        return resource.isSite()
                ? Objects.requireNonNullElse(node(resource.node()).installedServers(), 0)
                : link(resource).installedFrom(resource.node());
    }

    /**
     * The most that it can hold, or null for no limit.
     *
     * @param resource a fibre or site of the network
     */
    public @Nullable Integer maximum(Resource resource) {
        return resource.isSite()
                ? node(resource.node()).maxServers()
                : link(resource).max();
    }

    /**
     * What it costs to open sites.
     *
     * @param sites nodes of the network
     */
    public double opening(List<String> sites) {
        return sites.stream()
                .mapToDouble(site -> Objects.requireNonNullElse(node(site).openingCost(), 0.0))
                .sum();
    }

    /**
     * The modules that must hold a resource's capacity, if any. A link's two fibres share theirs.
     *
     * @param resource a fibre or site of the network
     */
    public List<CapacityModule> modules(Resource resource) {
        return resource.isSite()
                ? rules.modules(node(resource.node()))
                : rules.modules(link(resource), lengths.getOrDefault(resource.link(), 0.0));
    }

    /**
     * What is paid once where a link carries anything.
     *
     * @param link its id
     */
    public double linkOpening(String link) {
        return Objects.requireNonNullElse(
                Objects.requireNonNull(links.get(link), link).openingCost(), 0.0);
    }

    private Node node(String id) {
        return Objects.requireNonNull(nodes.get(id), id);
    }

    private Link link(Resource fibre) {
        return Objects.requireNonNull(links.get(fibre.link()), fibre.link());
    }
}
