package org.lambdaplan.model.growth;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.compare.PlanFigures;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.replay.Tariff;
import org.lambdaplan.model.settings.Scenario;

/** Keeps the books of a growth study: what stands after each year's plan, and what that year bought. Not thread-safe. */
public final class GrowthLedger {
    private final Growth growth;
    private final Scenario scenario;
    private final List<String> sites;
    private final @Nullable Plan baseline;
    private final List<GrowthYear> years = new ArrayList<>();
    private final Map<List<Resource>, FillRecord> fills = new LinkedHashMap<>();
    private Network network;
    private @Nullable BillOfMaterials lastBill;
    private BigDecimal spent = BigDecimal.ZERO;

    /**
     * Opens the books before year 0.
     *
     * @param network with any baseline installed
     * @param baseline a plan that was built, whose transponders count as installed; or null
     * @param sites those of every year
     * @param scenario that of every year
     * @param growth the rate and the years
     */
    public GrowthLedger(
            Network network, @Nullable Plan baseline, List<String> sites, Scenario scenario, Growth growth) {
        this.network = network;
        this.baseline = baseline;
        this.sites = List.copyOf(sites);
        this.scenario = scenario;
        this.growth = growth;
    }

    /** {@return the network with all that has been bought so far installed, on which the next year is planned} */
    public Network network() {
        return network;
    }

    /**
     * Enters the next year.
     *
     * @param plan a verified one for {@link #network()}
     * @param units the demand that it carries
     */
    public void enter(Plan plan, long units) {
        int year = years.size();
        BillOfMaterials bill =
                lastBill == null ? BillOfMaterials.of(network, plan, baseline) : lastBill.next(network, plan);
        spent = spent.add(BigDecimal.valueOf(bill.optimised()));
        PlanFigures figures = PlanFigures.of(plan, bill);
        years.add(new GrowthYear(
                year,
                growth.factor(year),
                units,
                plan.cost(),
                plan.lowerBound(),
                plan.gap(),
                spent.doubleValue(),
                figures.buy(),
                figures.exposedUnits(),
                bill.lines().stream().filter(line -> line.bought() > 0).toList(),
                plan));
        enterFills(year, plan);
        lastBill = bill;
        network = Baselines.install(network, plan);
    }

    /**
     * Draws up the study so far.
     *
     * @param stop why it ends early, or null
     */
    public GrowthStudy study(GrowthStudy.@Nullable GrowthStop stop) {
        List<Filling> used = fills.values().stream()
                .map(FillRecord::filling)
                .filter(fill -> fill.loads().stream().anyMatch(load -> load > 0))
                .sorted(Comparator.comparingInt((Filling fill) -> orNever(fill.fullIn()))
                        .thenComparingInt(fill -> orNever(fill.atMaximumIn()))
                        .thenComparingLong(fill -> -Collections.max(fill.loads())))
                .toList();
        return new GrowthStudy(
                scenario, sites, growth.rate(), growth.years(), years, used, stop, null, GrowthStudy.NOTE);
    }

    private void enterFills(int year, Plan plan) {
        Network whole = ProposedLinks.addTo(network, plan.rules());
        Tariff tariff = new Tariff(whole, plan.rules());
        Map<Resource, Integer> loads = new HashMap<>();
        plan.links().forEach(fibre -> loads.put(Resource.fibre(fibre.link(), fibre.from()), fibre.total()));
        plan.siteServers().forEach(site -> loads.put(Resource.site(site.site()), site.total()));
        Stream.concat(
                        sites.stream().map(site -> List.of(Resource.site(site))),
                        whole.links().stream().map(GrowthLedger::fibres))
                .forEach(parts ->
                        fills.computeIfAbsent(parts, FillRecord::new).enter(year, tariff, loads, plan.modules()));
    }

    /** A proposed link may come back from a baseline with its ends the other way round. */
    private static List<Resource> fibres(Link link) {
        Stream<String> ends = Stream.of(link.a(), link.b());
        return (link.id().startsWith(Link.PROPOSED) ? ends.sorted() : ends)
                .map(end -> Resource.fibre(link.id(), end))
                .toList();
    }

    private static int orNever(@Nullable Integer year) {
        return year == null ? Integer.MAX_VALUE : year;
    }
}
