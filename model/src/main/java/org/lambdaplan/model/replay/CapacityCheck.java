package org.lambdaplan.model.replay;

import static org.lambdaplan.model.replay.PlanFault.require;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.DesignSummary;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.ModuleCount;
import org.lambdaplan.model.plan.Plan;

/** Holds a plan's capacities, modules and cost against the loads that its replay found. */
final class CapacityCheck {
    private record Sizing(int working, int total, int buy) {}

    private final Network network;
    private final Plan plan;
    private final Tariff tariff;

    CapacityCheck(Network network, Plan plan) {
        this.network = network;
        this.plan = plan;
        tariff = new Tariff(network, plan.rules());
    }

    void check(Map<Resource, Integer> working, Map<Resource, Integer> highest) {
        Map<Resource, Sizing> stated = statedSizes();
        Set<Resource> resources = new LinkedHashSet<>(stated.keySet());
        resources.addAll(highest.keySet());

        double cost = tariff.opening(plan.sites()) + costOfModules(highest) + costOfNewLinks(highest);
        long wavelengths = 0;
        long servers = 0;
        for (Resource resource : resources) {
            int total = highest.getOrDefault(resource, 0);
            Sizing needed = new Sizing(
                    working.getOrDefault(resource, 0), total, Math.max(0, total - tariff.installed(resource)));
            Sizing given = stated.getOrDefault(resource, new Sizing(0, 0, 0));
            require(
                    given.equals(needed),
                    () -> "%s states %d working, %d in total and %d to buy, but needs %d, %d and %d"
                            .formatted(
                                    resource,
                                    given.working,
                                    given.total,
                                    given.buy,
                                    needed.working,
                                    needed.total,
                                    needed.buy));
            Integer maximum = tariff.maximum(resource);
            require(
                    maximum == null || total <= maximum,
                    () -> resource + " needs " + total + ", above its maximum of " + maximum);
            cost += tariff.price(resource) * needed.buy();
            wavelengths += resource.isSite() ? 0 : total;
            servers += resource.isSite() ? total : 0;
        }
        requireStated("wavelengths", (double) plan.wavelengths(), (double) wavelengths);
        requireStated("servers", (double) plan.servers(), (double) servers);
        requireStated("cost", plan.cost(), cost);
    }

    private Map<Resource, Sizing> statedSizes() {
        Map<String, Link> links = network.linksById();
        Map<Resource, Sizing> stated = new LinkedHashMap<>();
        for (FibreCapacity fibre : plan.links()) {
            Link link = links.get(fibre.link());
            require(
                    link != null
                            && link.touches(fibre.from())
                            && link.otherEnd(fibre.from()).equals(fibre.to()),
                    () -> "there is no link " + fibre.link() + " from " + fibre.from() + " to " + fibre.to());
            state(
                    stated,
                    Resource.fibre(fibre.link(), fibre.from()),
                    new Sizing(fibre.working(), fibre.total(), fibre.buy()));
        }
        plan.siteServers().forEach(site -> {
            require(plan.sites().contains(site.site()), () -> site.site() + " has servers but is not a site");
            state(stated, Resource.site(site.site()), new Sizing(site.working(), site.total(), site.buy()));
        });
        return stated;
    }

    private static void state(Map<Resource, Sizing> stated, Resource resource, Sizing size) {
        require(stated.put(resource, size) == null, () -> resource + " is listed twice");
    }

    private double costOfModules(Map<Resource, Integer> highest) {
        Map<String, Link> links = network.linksById();
        Map<Resource, Long> boughtRoom = new HashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        double cost = 0;
        for (ModuleCount bought : plan.modules()) {
            List<Resource> served = served(bought, links);
            String what = "module " + bought.module() + " of "
                    + (bought.link() == null ? "site " + bought.site() : "link " + bought.link());
            CapacityModule module = served.stream()
                    .limit(1)
                    .flatMap(resource -> tariff.modules(resource).stream())
                    .filter(offered -> offered.id().equals(bought.module()))
                    .findFirst()
                    .orElseThrow(() -> new PlanFault("there is no " + what));
            require(seen.add(List.of(served, module)), () -> what + " is listed twice");
            require(
                    bought.count() >= 0
                            && (module.max() == null || bought.count() <= module.max() - module.installed()),
                    () -> bought.count() + " of " + what + " cannot be bought");
            served.forEach(resource -> boughtRoom.merge(
                    resource, Math.min(Limits.CAPACITY, (long) module.size() * bought.count()), Long::sum));
            cost += module.cost() * bought.count();
        }
        highest.forEach((resource, total) -> {
            List<CapacityModule> modules = tariff.modules(resource);
            long room = CapacityModule.installedRoom(modules) + boughtRoom.getOrDefault(resource, 0L);
            require(
                    modules.isEmpty() || total <= room,
                    () -> resource + " needs " + total + ", and its modules hold " + room);
        });
        return cost;
    }

    /** None where it names no link or site of the plan. */
    private List<Resource> served(ModuleCount bought, Map<String, Link> links) {
        Link link = links.get(bought.link());
        if (link != null) {
            return List.of(Resource.fibre(link.id(), link.a()), Resource.fibre(link.id(), link.b()));
        }
        String site = bought.site();
        return bought.link() == null && site != null && plan.sites().contains(site)
                ? List.of(Resource.site(site))
                : List.of();
    }

    private double costOfNewLinks(Map<Resource, Integer> highest) {
        Set<String> opened = new TreeSet<>();
        highest.forEach((resource, total) -> {
            if (resource.link() != null && total > 0 && tariff.linkOpening(resource.link()) > 0) {
                opened.add(resource.link());
            }
        });
        DesignSummary design = plan.design();
        require(
                design == null || opened.equals(new HashSet<>(design.newLinks())),
                () -> "the plan misstates its new links, which are "
                        + (opened.isEmpty() ? "none" : Names.list(opened)));
        return opened.stream().mapToDouble(tariff::linkOpening).sum();
    }

    private static void requireStated(String what, double stated, double replayed) {
        require(
                Math.abs(stated - replayed) <= tolerance(replayed),
                () -> what + ": the plan states " + Numbers.plain(stated) + ", the replay finds "
                        + Numbers.plain(replayed));
    }

    static double tolerance(double value) {
        return 1e-6 + 1e-12 * Math.abs(value);
    }
}
