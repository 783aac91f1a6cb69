package org.lambdaplan.formats.internal.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.replay.Resource;

/** Looks up a plan's capacity by link or node. What the plan does not list has none. */
final class Capacities {
    private final Map<Resource, FibreCapacity> fibres = new HashMap<>();
    private final Map<String, SiteCapacity> sites = new HashMap<>();
    private final Set<String> exposed = new HashSet<>();
    private final Map<Resource, List<String>> sizedBy = new HashMap<>();

    Capacities(Plan plan) {
        plan.links().forEach(fibre -> fibres.put(Resource.fibre(fibre.link(), fibre.from()), fibre));
        plan.siteServers().forEach(site -> sites.put(site.site(), site));
        plan.exposed().forEach(exposure -> exposed.add(exposure.source()));
        SeriesSummary series = plan.series();
        if (series != null) {
            series.sizedBy().forEach(one -> sizedBy.put(new Resource(one.link(), one.node()), one.snapshots()));
        }
    }

    static List<Resource> fibres(Link link) {
        return List.of(Resource.fibre(link.id(), link.a()), Resource.fibre(link.id(), link.b()));
    }

    List<String> sizedBy(Resource resource) {
        return sizedBy.getOrDefault(resource, List.of());
    }

    FibreCapacity from(Link link, String end) {
        return fibres.getOrDefault(
                Resource.fibre(link.id(), end), new FibreCapacity(link.id(), end, link.otherEnd(end), 0, 0, 0));
    }

    SiteCapacity at(String node) {
        return sites.getOrDefault(node, new SiteCapacity(node, 0, 0, 0));
    }

    boolean isExposed(String node) {
        return exposed.contains(node);
    }
}
