package org.lambdaplan.report.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lambdaplan.model.compare.PlanNotes;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.replay.Tariff;
import org.lambdaplan.report.analysis.CapacityReport.FibreReport;
import org.lambdaplan.report.analysis.CapacityReport.SiteReport;
import org.lambdaplan.report.analysis.CapacityReport.Sizing;

/** A plan's capacities beside the network's equipment. The plan itself lists only what has a load. */
final class Capacities {

    private final Network network;
    private final Plan plan;
    private final Tariff tariff;
    private final Map<String, Double> lengths;
    private final Map<Resource, FibreCapacity> fibres = new LinkedHashMap<>();
    private final Map<Resource, SiteCapacity> sites = new LinkedHashMap<>();

    Capacities(Network network, Plan plan) {
        this.network = network;
        this.plan = plan;
        tariff = new Tariff(network, plan.rules());
        lengths = network.kmByLink();
        for (Link link : network.links()) {
            for (String from : List.of(link.a(), link.b())) {
                fibres.put(
                        Resource.fibre(link.id(), from),
                        new FibreCapacity(link.id(), from, link.otherEnd(from), 0, 0, 0));
            }
        }
        plan.links().forEach(fibre -> fibres.put(Resource.fibre(fibre.link(), fibre.from()), fibre));
        plan.sites().forEach(site -> sites.put(Resource.site(site), new SiteCapacity(site, 0, 0, 0)));
        plan.siteServers().forEach(site -> sites.put(Resource.site(site.site()), site));
    }

    /** Every fibre of the network, in file order. */
    Map<Resource, FibreCapacity> fibres() {
        return fibres;
    }

    /** What a resource can carry once the plan is built. */
    int of(Resource resource) {
        return Math.max(planned(resource), tariff.installed(resource));
    }

    /** What the plan itself needs of it. */
    int planned(Resource resource) {
        FibreCapacity fibre = fibres.get(resource);
        SiteCapacity site = sites.get(resource);
        return fibre != null ? fibre.total() : site != null ? site.total() : 0;
    }

    CapacityReport report(Reasons reasons) {
        List<FibreReport> fibreReports = new ArrayList<>();
        fibres.forEach((resource, fibre) -> {
            if (of(resource) > 0) {
                Sizing sizing = sizing(resource, fibre.working(), fibre.total(), fibre.buy(), reasons);
                fibreReports.add(
                        new FibreReport(fibre.link(), fibre.from(), fibre.to(), lengths.get(fibre.link()), sizing));
            }
        });
        List<SiteReport> siteReports = new ArrayList<>();
        sites.forEach((resource, site) -> siteReports.add(
                new SiteReport(site.site(), sizing(resource, site.working(), site.total(), site.buy(), reasons))));
        return new CapacityReport(
                plan.scenario(),
                fibreReports,
                siteReports,
                plan.exposed(),
                plan.remedies(),
                PlanNotes.ties(network, plan).orElse(null),
                plan.estimates());
    }

    private Sizing sizing(Resource resource, int working, int total, int buy, Reasons reasons) {
        double opening = resource.isSite() ? tariff.opening(List.of(resource.node())) : 0;
        return new Sizing(
                working,
                total - working,
                total,
                tariff.installed(resource),
                tariff.maximum(resource),
                buy,
                buy * tariff.price(resource) + opening,
                reasons.failures(resource),
                reasons.moments(resource));
    }
}
