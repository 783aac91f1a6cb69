package org.lambdaplan.solver.internal.solve;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Scenario;

/** Where a solve stands, for those who watch it. */
public interface Standing {
    Scenario scenario();

    /** The best valid plan so far, to tell one from the next, or null. */
    @Nullable
    Object validPlan();

    /** Of that plan. */
    double cost();

    /** No plan costs less. */
    double bound();
}
