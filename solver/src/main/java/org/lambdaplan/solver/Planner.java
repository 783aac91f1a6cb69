package org.lambdaplan.solver;

import java.util.List;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;

/** Makes verified plans. Throws BadInputException, NoPlanException or NoPlanYetException. Thread-safe. */
public final class Planner {
    private Planner() {}

    /** Chooses the sites, then plans every scenario of the settings, side by side. */
    public static PlanSet planAll(Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        throw new UnsupportedOperationException();
    }

    public static Plan plan(
            Network network,
            Demand demand,
            List<String> sites,
            Scenario scenario,
            PlanSettings settings,
            SolveOptions options) {
        throw new UnsupportedOperationException();
    }
}
