package org.lambdaplan.model.plan;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.network.SampleDemand;

/**
 * One plan for each scenario, on the same sites: the content of a plan file.
 *
 * @param siteChoice how the sites were found, or null where the file does not say
 * @param plans in the order of their scenarios in the settings
 * @param unplanned the scenarios that were asked for and have no plan
 */
public record PlanSet(
        @Nullable SiteChoice siteChoice,
        List<Plan> plans,
        @IfAbsent("[]") List<Unplanned> unplanned) {
    public PlanSet {
        plans = List.copyOf(plans);
        unplanned = List.copyOf(Objects.requireNonNullElse(unplanned, List.of()));
    }

    /** A set in which every scenario has its plan. */
    public PlanSet(@Nullable SiteChoice siteChoice, List<Plan> plans) {
        this(siteChoice, plans, List.of());
    }

    /**
     * Labels every plan.
     *
     * @param sample the made-up demand that they are for, or null for a user's own
     */
    public PlanSet withSample(@Nullable SampleDemand sample) {
        return new PlanSet(
                siteChoice, plans.stream().map(plan -> plan.withSample(sample)).toList(), unplanned);
    }
}
