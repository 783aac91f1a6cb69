package org.lambdaplan.model.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.LinkProposal;
import org.lambdaplan.model.settings.Settings;

/** Turns a plan that was built into the equipment that later plans start from. */
public final class Baselines {
    private Baselines() {}

    /**
     * The network with at least the baseline's capacity and modules installed, within its maxima, and its sites and links already open.
     * The proposed links that it built are added.
     *
     * @param network the topology, which may have changed since
     * @param baseline the plan that was built
     */
    public static Network install(Network network, Plan baseline) {
        Map<List<String>, Integer> wavelengths = new HashMap<>();
        baseline.links().forEach(fibre -> wavelengths.put(List.of(fibre.link(), fibre.from()), fibre.total()));
        Map<String, Integer> servers = new HashMap<>();
        baseline.siteServers().forEach(site -> servers.put(site.site(), site.total()));
        Map<ModuleCount, Integer> modules = modulesOf(baseline);
        return new Network(
                network.name(),
                network.nodes().stream()
                        .map(node -> install(node, servers.get(node.id()))
                                .withModules(install(node.modules(), null, node.id(), modules)))
                        .toList(),
                withProposedLinks(network, baseline).values().stream()
                        .map(link -> install(link, wavelengths)
                                .withModules(install(link.modules(), link.id(), null, modules)))
                        .toList(),
                network.riskGroups());
    }

    /**
     * Counts the modules that stand once a plan is built.
     *
     * @param baseline any plan
     * @return those installed before and those bought, together. The keys have a count of zero
     */
    public static Map<ModuleCount, Integer> modulesOf(Plan baseline) {
        Map<ModuleCount, Integer> modules = new LinkedHashMap<>();
        DesignSummary design = baseline.design();
        Stream.concat(baseline.modules().stream(), design == null ? Stream.empty() : design.installed().stream())
                .forEach(some -> modules.merge(
                        new ModuleCount(some.link(), some.site(), some.module(), 0), some.count(), Integer::sum));
        return modules;
    }

    private static Map<String, Link> withProposedLinks(Network network, Plan baseline) {
        Map<String, Link> links = network.linksById();
        Set<String> nodes = network.nodesById().keySet();
        LinkProposal proposal = baseline.rules().values().find(Settings.PROPOSE_LINKS);
        for (FibreCapacity fibre : baseline.links()) {
            if (proposal != null
                    && fibre.total() > 0
                    && fibre.link().startsWith(Link.PROPOSED)
                    && nodes.containsAll(List.of(fibre.from(), fibre.to()))) {
                links.computeIfAbsent(
                        fibre.link(),
                        id -> Link.between(id, fibre.from(), fibre.to()).withCost(proposal.wavelengthCost()));
            }
        }
        return links;
    }

    private static Node install(Node node, @Nullable Integer servers) {
        if (servers == null) {
            return node;
        }
        int before = node.installedServers() == null ? 0 : node.installedServers();
        return node.withServers(raised(before, servers, node.maxServers()), node.maxServers())
                .withCosts(node.serverCost(), null);
    }

    private static Link install(Link link, Map<List<String>, Integer> wavelengths) {
        int forth = wavelengths.getOrDefault(List.of(link.id(), link.a()), 0);
        int back = wavelengths.getOrDefault(List.of(link.id(), link.b()), 0);
        return link.withCapacity(
                        raised(link.installedFrom(link.a()), forth, link.max()),
                        raised(link.installedFrom(link.b()), back, link.max()),
                        link.max())
                .withOpeningCost(forth + back > 0 ? null : link.openingCost());
    }

    private static List<CapacityModule> install(
            List<CapacityModule> modules,
            @Nullable String link,
            @Nullable String site,
            Map<ModuleCount, Integer> built) {
        return modules.stream()
                .map(module -> new CapacityModule(
                        module.id(),
                        module.size(),
                        module.cost(),
                        raised(
                                module.installed(),
                                built.getOrDefault(new ModuleCount(link, site, module.id(), 0), 0),
                                module.max()),
                        module.max()))
                .toList();
    }

    private static int raised(int installed, int built, @Nullable Integer max) {
        return Math.min(Math.max(installed, built), max == null ? Integer.MAX_VALUE : max);
    }
}
