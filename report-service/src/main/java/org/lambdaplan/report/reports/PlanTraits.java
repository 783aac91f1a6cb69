package org.lambdaplan.report.reports;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.DesignSummary;
import org.lambdaplan.model.plan.ModuleCount;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.analysis.SeriesFigures;

/** The few figures that tell what a plan for many snapshots, or one with modules or candidate links, has saved. */
public record PlanTraits(
        Scenario scenario,
        @Nullable SeriesFigures series,
        @Nullable DesignFigures design) {
    /**
     * What a plan buys in steps.
     *
     * @param roundedUpCost that of the linear plan with its modules and links bought afterwards; null where none was found
     * @param modules how many it buys
     * @param newLinks how many of the candidates it builds
     */
    public record DesignFigures(@Nullable Double roundedUpCost, long modules, int newLinks, long candidates) {}

    static PlanTraits of(Plan plan, long candidates) {
        DesignSummary design = plan.design();
        return new PlanTraits(
                plan.scenario(),
                SeriesFigures.of(plan),
                design == null
                        ? null
                        : new DesignFigures(
                                design.roundedUpCost(),
                                plan.modules().stream()
                                        .mapToLong(ModuleCount::count)
                                        .sum(),
                                design.newLinks().size(),
                                candidates));
    }
}
