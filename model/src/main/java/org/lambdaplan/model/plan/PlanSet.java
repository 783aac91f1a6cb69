package org.lambdaplan.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One plan for each scenario, on the same sites: the content of a plan file. */
public record PlanSet(@Nullable SiteChoice siteChoice, List<Plan> plans) {
    public PlanSet {
        plans = List.copyOf(plans);
    }
}
