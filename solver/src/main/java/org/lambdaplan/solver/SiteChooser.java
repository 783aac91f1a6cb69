package org.lambdaplan.solver;

import java.util.List;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.settings.PlanSettings;

/** Chooses where the data centres stand. */
public final class SiteChooser {
    private SiteChooser() {}

    /** The settings' sites, or else {@code k} sites by the settings' location method. */
    public static SiteChoice choose(Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        throw new UnsupportedOperationException();
    }

    /** A quick estimate, for comparing site sets by the settings' location method. Infinite where they give no plan. */
    public static double estimateCost(Network network, Demand demand, List<String> sites, PlanSettings settings) {
        throw new UnsupportedOperationException();
    }

    /** Chooses {@code k} sites and plans the strictest scenario on them. */
    public static CostAtK costAt(int k, Network network, Demand demand, PlanSettings settings, SolveOptions options) {
        throw new UnsupportedOperationException();
    }
}
