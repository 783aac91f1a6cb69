package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.model.availability.AvailabilityCheck;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.replay.BoundVerifier;
import org.lambdaplan.model.replay.Verifier;

/** A plan file's plans, under the rules that they are to be held to, with the input that they were made for. */
record SavedPlans(InputFlags.Inputs inputs, PlanSet plans) {
    static SavedPlans read(Path file, InputFlags inputFlags, SettingFlags settingFlags, Terminal terminal) {
        byte[] content = PlanFile.load(file);
        InputFlags.Inputs inputs =
                inputsOf(PlanFile.read(file.toString(), content).plans(), inputFlags, settingFlags, terminal);
        // Only the network tells what another tool's plan must buy.
        PlanSet read = PlanFile.read(file.toString(), content, inputs.network());
        List<Plan> ruled = read.plans().stream()
                .map(plan -> plan.withRules(settingFlags.over(plan.rules())))
                .toList();
        return new SavedPlans(inputs, new PlanSet(read.siteChoice(), ruled, read.unplanned()));
    }

    /** Returns the number of failures. */
    int replay(Plan plan) {
        DemandSeries series = inputs.series();
        return series == null
                ? Verifier.verify(inputs.network(), inputs.demand(), plan)
                : Verifier.verify(inputs.network(), series, plan);
    }

    /** Returns whether the plan states an availability, which then is right. */
    boolean checkAvailability(Plan plan) {
        DemandSeries series = inputs.series();
        AvailabilityCheck.verify(
                inputs.network(),
                plan,
                id -> series != null && series.ids().contains(id)
                        ? series.demand(series.ids().indexOf(id))
                        : null);
        return plan.availability() != null;
    }

    /** Null without a certificate, and where a plan for one demand is held against many, for which its bound says nothing. */
    BoundVerifier.@Nullable Proof prove(Plan plan, double seconds) {
        DemandSeries series = inputs.series();
        if (plan.certificate() == null || (series != null && !isForMany(plan))) {
            return null;
        }
        return series == null
                ? BoundVerifier.verify(inputs.network(), inputs.demand(), plan, seconds)
                : BoundVerifier.verify(inputs.network(), series, plan, seconds);
    }

    private static InputFlags.Inputs inputsOf(
            List<Plan> plans, InputFlags inputFlags, SettingFlags settingFlags, Terminal terminal) {
        return inputFlags.readFor(plans, plans.stream().anyMatch(SavedPlans::isForMany), settingFlags, terminal);
    }

    private static boolean isForMany(Plan plan) {
        return plan.series() != null
                || !plan.routings().isEmpty()
                || (plan.certificate() != null && !plan.certificate().moments().isEmpty());
    }
}
