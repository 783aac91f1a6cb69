package org.lambdaplan.model.compare;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.settings.Scenario;

/**
 * One side of an {@link AlternativeComparison}.
 *
 * @param name what tables call it
 * @param plans with their routes
 * @param network the one that they were made for, with any baseline installed; null where it is not at hand
 * @param baseline a plan that was built, whose transponders count as installed; or null
 */
public record Alternative(
        String name,
        PlanSet plans,
        @Nullable Network network,
        @Nullable Plan baseline) {
    /**
     * Finds one plan.
     *
     * @param scenario any
     * @return none where the alternative has no plan for it
     */
    public Optional<Plan> plan(Scenario scenario) {
        return plans.plans().stream()
                .filter(plan -> plan.scenario() == scenario)
                .findFirst();
    }
}
