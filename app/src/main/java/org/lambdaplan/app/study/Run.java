package org.lambdaplan.app.study;

import java.util.List;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/** What a study keeps of one plan. */
public record Run(
        Setting setting,
        int draw,
        Scenario scenario,
        List<String> sites,
        long wavelengths,
        long servers,
        double cost,
        double lowerBound,
        double gap,
        double seconds) {
    static Run of(Setting setting, int draw, Plan plan) {
        return new Run(
                setting,
                draw,
                plan.scenario(),
                plan.sites(),
                plan.wavelengths(),
                plan.servers(),
                plan.cost(),
                plan.lowerBound(),
                plan.gap(),
                plan.seconds());
    }
}
