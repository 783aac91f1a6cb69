package org.lambdaplan.model.replay;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.Scenario;

/**
 * What goes down at once. The links and sites of failed nodes are among {@code links} and {@code sites}.
 *
 * @param id {@code link:ID}, {@code site:ID}, {@code node:ID} or {@code group:ID}
 * @param links the ids of links that are cut in both directions
 * @param sites the nodes whose servers are down
 * @param nodes the nodes that are down altogether
 */
public record Failure(String id, Set<String> links, Set<String> sites, Set<String> nodes) {

    /** Normal operation. */
    public static final Failure NONE = new Failure("none", Set.of(), Set.of(), Set.of());

    /**
     * The failures that a plan must survive.
     *
     * @param network the plan's
     * @param sites the plan's
     * @param scenario which kinds of failure count
     */
    public static List<Failure> of(Network network, List<String> sites, Scenario scenario) {
        List<Failure> failures = new ArrayList<>();
        if (!scenario.linksFail()) {
            return failures;
        }
        network.links()
                .forEach(link -> failures.add(new Failure("link:" + link.id(), Set.of(link.id()), Set.of(), Set.of())));
        if (scenario.sitesFail()) {
            sites.forEach(site -> failures.add(new Failure("site:" + site, Set.of(), Set.of(site), Set.of())));
        }
        if (scenario.nodesFail()) {
            network.nodes()
                    .forEach(node -> failures.add(
                            joint(network, "node:" + node.id(), List.of(), List.of(), List.of(node.id()))));
        }
        network.riskGroups()
                .forEach(group -> failures.add(
                        joint(network, "group:" + group.id(), group.links(), group.sites(), group.nodes())));
        return failures;
    }

    /**
     * Every link, site, node and risk group, for asking "what if" beyond a plan's own scenario.
     *
     * @param network the plan's
     * @param sites the plan's
     */
    public static List<Failure> all(Network network, List<String> sites) {
        return of(network, sites, Scenario.LINK_SITE_NODE_RELOCATION);
    }

    /**
     * Several failures at once.
     *
     * @param failures any
     * @return all that they take down, under their ids joined by {@code " + "}
     */
    public static Failure together(List<Failure> failures) {
        Failure all = new Failure(
                String.join(" + ", failures.stream().map(Failure::id).toList()),
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>());
        for (Failure failure : failures) {
            all.links.addAll(failure.links);
            all.sites.addAll(failure.sites);
            all.nodes.addAll(failure.nodes);
        }
        return all;
    }

    private static Failure joint(
            Network network, String id, List<String> links, List<String> sites, List<String> nodes) {
        Set<String> downNodes = new LinkedHashSet<>(nodes);
        Set<String> downLinks = new LinkedHashSet<>(links);
        Set<String> downSites = new LinkedHashSet<>(sites);
        downSites.addAll(nodes);
        for (Link link : network.links()) {
            if (downNodes.contains(link.a()) || downNodes.contains(link.b())) {
                downLinks.add(link.id());
            }
        }
        return new Failure(id, downLinks, downSites, downNodes);
    }

    /** The fibres and sites that go down, given the network's links by id. */
    List<Resource> resources(Map<String, Link> known) {
        List<Resource> down = new ArrayList<>();
        sites.forEach(site -> down.add(Resource.site(site)));
        for (String id : links) {
            Link link = known.get(id);
            if (link != null) {
                down.add(Resource.fibre(id, link.a()));
                down.add(Resource.fibre(id, link.b()));
            }
        }
        return down;
    }

    /**
     * Whether the resource is out of service during this failure.
     *
     * @param resource a fibre or site
     */
    public boolean takesDown(Resource resource) {
        return resource.link() == null ? sites.contains(resource.node()) : links.contains(resource.link());
    }
}
