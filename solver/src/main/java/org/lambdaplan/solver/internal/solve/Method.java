package org.lambdaplan.solver.internal.solve;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Engine;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Pricing;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.problem.Topology;

/**
 * Which steps a solve takes. The sizes are measured: see docs/performance.md.
 *
 * @param library for the simplex and integer masters; null where the network is too large for them to help
 * @param simplexAlways whether the simplex master runs even where the first-order master would prove the gap alone
 */
record Method(@Nullable Library library, boolean simplexAlways, boolean pricingByIlp) {
    private static final int LINKS_FOR_LP_SOLVE = 50;
    private static final int LINKS_FOR_SIMPLEX = 200;

    static Method choose(PlanSettings settings, Topology topology) {
        int links = topology.fibres / 2;
        boolean byIlp = settings.pricing() == Pricing.ILP;
        if (links > LINKS_FOR_SIMPLEX && !byIlp && settings.solver() == Engine.AUTO) {
            return new Method(null, false, false);
        }
        boolean small = links <= LINKS_FOR_LP_SOLVE;
        return new Method(Library.choose(settings.solver(), small), small || settings.solver() != Engine.AUTO, byIlp);
    }
}
