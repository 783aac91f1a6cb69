package org.lambdaplan.model.growth;

import java.util.List;
import org.lambdaplan.model.compare.BillLine;
import org.lambdaplan.model.compare.PlanPurchases;
import org.lambdaplan.model.plan.Plan;

/**
 * One year of a {@link GrowthStudy}.
 *
 * @param year 0 for today
 * @param factor its demand as a multiple of today's, before it is rounded
 * @param units its demand; of many snapshots, their peaks
 * @param cost the price of this year's purchases, without transponders
 * @param lowerBound with what the years before bought, no plan for this year costs less
 * @param gap {@code (cost - lowerBound) / cost}
 * @param totalCost that of this year and all before, not discounted
 * @param buy this year's purchases, summed
 * @param exposedUnits the demand that some failure cuts off
 * @param purchases the lines of its bill that buy something
 * @param plan replayed under every failure, on the network as the years before left it
 */
public record GrowthYear(
        int year,
        double factor,
        long units,
        double cost,
        double lowerBound,
        double gap,
        double totalCost,
        PlanPurchases buy,
        long exposedUnits,
        List<BillLine> purchases,
        Plan plan) {

    /** Copies the list. */
    public GrowthYear {
        purchases = List.copyOf(purchases);
    }

    GrowthYear withPlan(Plan other) {
        return new GrowthYear(
                year, factor, units, cost, lowerBound, gap, totalCost, buy, exposedUnits, purchases, other);
    }
}
