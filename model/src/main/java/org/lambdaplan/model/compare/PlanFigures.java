package org.lambdaplan.model.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;

/**
 * What alternatives are judged by.
 *
 * @param sites the plan's
 * @param sample the made-up demand that it is for, or null
 * @param units the demand that it carries; null in a plan for many snapshots
 * @param cost the price of what must be bought
 * @param lowerBound no plan for its sites costs less
 * @param gap {@code (cost - lowerBound) / cost}
 * @param wavelengths needed on all fibres, installed or not
 * @param servers needed at all sites, installed or not
 * @param buy what is not installed yet
 * @param exposedUnits the demand that some failure cuts off, each connection counted once
 * @param downtime null where the plan states no availability
 */
public record PlanFigures(
        List<String> sites,
        @Nullable SampleDemand sample,
        @Nullable Long units,
        double cost,
        double lowerBound,
        double gap,
        long wavelengths,
        long servers,
        PlanPurchases buy,
        long exposedUnits,
        @Nullable MeanDowntime downtime) {

    /**
     * The minutes a year that a unit is down, on average.
     *
     * @param leastMinutes where spare capacity always suffices
     * @param mostMinutes where every unit that contends for it is down
     * @param error that of {@code mostMinutes}, with 99.9% confidence
     */
    public record MeanDowntime(double leastMinutes, double mostMinutes, double error) {}

    /** Copies the list. */
    public PlanFigures {
        sites = List.copyOf(sites);
    }

    /**
     * Sums up a plan.
     *
     * @param plan with its routes
     * @param bill its own, or null where the network is not at hand
     */
    public static PlanFigures of(Plan plan, @Nullable BillOfMaterials bill) {
        Availability availability = plan.availability();
        return new PlanFigures(
                plan.sites(),
                plan.sample(),
                plan.series() != null || !plan.routings().isEmpty()
                        ? null
                        : Long.valueOf(
                                plan.routes().stream().mapToLong(Route::count).sum()),
                plan.cost(),
                plan.lowerBound(),
                plan.gap(),
                plan.wavelengths(),
                plan.servers(),
                PlanPurchases.of(plan, bill),
                ScenarioComparison.exposedUnits(plan),
                availability == null
                        ? null
                        : new MeanDowntime(
                                Availability.minutesDown(availability.high()),
                                Availability.minutesDown(availability.low()),
                                availability.error() * Availability.MINUTES_A_YEAR));
    }
}
