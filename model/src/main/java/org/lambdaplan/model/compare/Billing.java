package org.lambdaplan.model.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.BillLine.LineKind;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.DesignSummary;
import org.lambdaplan.model.plan.ModuleCount;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.replay.Tariff;
import org.lambdaplan.model.settings.Settings;

/** Draws up one {@link BillOfMaterials}. */
final class Billing {
    private final Network network;
    private final Plan plan;
    private final Tariff tariff;
    private final Map<Resource, Integer> totals = new HashMap<>();

    /** The keys have no count. */
    private final Map<ModuleCount, Integer> modulesBought = new HashMap<>();

    private final List<BillLine> lines = new ArrayList<>();
    private final List<BillOfMaterials.Candidate> candidates = new ArrayList<>();

    Billing(Network given, Plan plan) {
        this.plan = plan;
        network = ProposedLinks.addTo(given, plan.rules());
        tariff = new Tariff(network, plan.rules());
        plan.links().forEach(fibre -> totals.put(Resource.fibre(fibre.link(), fibre.from()), fibre.total()));
        plan.siteServers().forEach(site -> totals.put(Resource.site(site.site()), site.total()));
        plan.modules()
                .forEach(some ->
                        modulesBought.put(new ModuleCount(some.link(), some.site(), some.module(), 0), some.count()));
    }

    BillOfMaterials bill(@Nullable Plan baseline) {
        return bill(baseline == null ? Map.of() : Transponders.byNode(network, baseline));
    }

    /** {@code transponders} are those installed, by node. */
    BillOfMaterials bill(Map<String, Long> transponders) {
        Map<String, Double> lengths = network.kmByLink();
        network.links().forEach(link -> addLink(link, lengths.get(link.id())));
        plan.sites().forEach(this::addSite);
        addTransponders(transponders);
        lines.sort(Comparator.comparing(BillLine::kind));
        DesignSummary design = plan.design();
        return new BillOfMaterials(
                plan.scenario(),
                lines,
                candidates,
                sum(BillLine::optimised),
                sum(line -> !line.optimised()),
                sum(line -> true),
                design == null ? null : design.roundedUpCost());
    }

    private void addLink(Link link, @Nullable Double km) {
        List<Resource> fibres = List.of(Resource.fibre(link.id(), link.a()), Resource.fibre(link.id(), link.b()));
        long wavelengths = fibres.stream().mapToLong(this::total).sum();
        double opening = tariff.linkOpening(link.id());
        if (opening > 0) {
            candidates.add(new BillOfMaterials.Candidate(
                    link.id(), link.a(), link.b(), km, opening, wavelengths > 0, wavelengths));
            add(LineKind.NEW_LINK, link.id(), null, 0, wavelengths > 0 ? 1 : 0, opening);
        }
        addModules(LineKind.LINK_MODULE, link.id(), null, fibres);
        addUnits(LineKind.WAVELENGTHS, link.id(), null, fibres);
    }

    private void addSite(String site) {
        double opening = tariff.opening(List.of(site));
        add(LineKind.SITE_OPENING, null, site, 0, opening > 0 ? 1 : 0, opening);
        addModules(LineKind.SITE_MODULE, null, site, List.of(Resource.site(site)));
        addUnits(LineKind.SERVERS, null, site, List.of(Resource.site(site)));
    }

    private void addModules(LineKind kind, @Nullable String link, @Nullable String site, List<Resource> served) {
        List<CapacityModule> modules = tariff.modules(served.get(0));
        long load = served.stream().mapToLong(this::total).max().orElseThrow();
        long room = CapacityModule.installedRoom(modules)
                + modules.stream()
                        .mapToLong(module -> module.size() * bought(link, site, module))
                        .sum();
        for (CapacityModule module : modules) {
            long bought = bought(link, site, module);
            if (module.installed() + bought > 0) {
                lines.add(new BillLine(
                        kind,
                        link,
                        site,
                        module.id(),
                        module.size(),
                        module.installed(),
                        bought,
                        module.cost(),
                        Numbers.product(module.cost(), (double) bought),
                        true,
                        new BillLine.Fill(load, room, (double) load / room)));
            }
        }
    }

    private void addUnits(LineKind kind, @Nullable String link, @Nullable String site, List<Resource> served) {
        add(
                kind,
                link,
                site,
                served.stream().mapToLong(tariff::installed).sum(),
                served.stream()
                        .mapToLong(one -> Math.max(0, total(one) - tariff.installed(one)))
                        .sum(),
                Numbers.product(tariff.price(served.get(0)), 1));
    }

    private void addTransponders(Map<String, Long> installed) {
        Map<String, Long> needed = Transponders.byNode(network, plan);
        double price = Objects.requireNonNullElse(plan.rules().values().find(Settings.TRANSPONDER_COST), 0.0);
        for (String node : network.nodesById().keySet()) {
            long there = installed.getOrDefault(node, 0L);
            add(LineKind.TRANSPONDERS, null, node, there, Math.max(0, needed.getOrDefault(node, 0L) - there), price);
        }
    }

    private void add(
            LineKind kind, @Nullable String link, @Nullable String node, long installed, long bought, double price) {
        if (installed + bought > 0) {
            double total = Numbers.product(price, (double) bought);
            lines.add(new BillLine(
                    kind,
                    link,
                    node,
                    null,
                    null,
                    installed,
                    bought,
                    price,
                    total,
                    kind != LineKind.TRANSPONDERS,
                    null));
        }
    }

    private long bought(@Nullable String link, @Nullable String site, CapacityModule module) {
        return modulesBought.getOrDefault(new ModuleCount(link, site, module.id(), 0), 0);
    }

    private int total(Resource resource) {
        return totals.getOrDefault(resource, 0);
    }

    private double sum(Predicate<BillLine> counted) {
        return lines.stream()
                .filter(counted)
                .map(line -> BigDecimal.valueOf(line.total()))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}
