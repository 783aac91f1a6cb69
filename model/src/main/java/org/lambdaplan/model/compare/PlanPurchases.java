package org.lambdaplan.model.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.DesignSummary;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.ModuleCount;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.settings.Settings;

/**
 * What a plan buys, on top of what is installed.
 *
 * @param wavelengths summed over all fibres
 * @param servers summed over all sites
 * @param modules fibre pairs, line systems and racks
 * @param newLinks the links whose opening cost it pays
 * @param transponders null without the plan's network
 * @param billTotal the plan's cost and the transponders' price; null where they have a price and the network is not at hand
 */
public record PlanPurchases(
        long wavelengths,
        long servers,
        long modules,
        List<String> newLinks,
        @Nullable Long transponders,
        @Nullable Double billTotal) {

    /** Copies the list. */
    public PlanPurchases {
        newLinks = List.copyOf(newLinks);
    }

    /**
     * Sums a plan's purchases.
     *
     * @param plan any
     * @param bill its own, or null where the network is not at hand
     */
    public static PlanPurchases of(Plan plan, @Nullable BillOfMaterials bill) {
        Long transponders = null;
        Double total =
                plan.rules().values().find(Settings.TRANSPONDER_COST) == null ? Double.valueOf(plan.cost()) : null;
        if (bill != null) {
            total = bill.total();
            transponders = bill.lines().stream()
                    .filter(line -> line.kind() == BillLine.LineKind.TRANSPONDERS)
                    .mapToLong(BillLine::bought)
                    .sum();
        }
        DesignSummary design = plan.design();
        return new PlanPurchases(
                plan.links().stream().mapToLong(FibreCapacity::buy).sum(),
                plan.siteServers().stream().mapToLong(SiteCapacity::buy).sum(),
                plan.modules().stream().mapToLong(ModuleCount::count).sum(),
                design == null ? List.of() : design.newLinks(),
                transponders,
                total);
    }
}
