package org.lambdaplan.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Replayed;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.design.JointMemory;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.solve.Workspace;

/**
 * The routes and prices that one solve leaves for the next, for each scenario of one network. It is only a cache, and is
 * ignored where the topology, sites or rules have changed. Thread-safe.
 */
public final class WarmStart {
    /** What is kept of one scenario. */
    static final class Kept {
        final Workspace workspace;
        final RouteTranslator routes;
        final JointMemory joint = new JointMemory();
        final Replayed replayed = new Replayed();
        /** The plan that was made last. */
        @Nullable
        Plan plan;

        Kept(Problem problem) {
            workspace = new Workspace(problem);
            routes = new RouteTranslator(problem);
        }
    }

    private final Map<Scenario, Kept> workspaces = new ConcurrentHashMap<>();

    /** An empty one, which the first solve fills. */
    public WarmStart() {}

    /** Removes it, so that no two solves share one and a solve that throws leaves nothing half changed. */
    @Nullable
    Kept take(Scenario scenario) {
        return workspaces.remove(scenario);
    }

    void put(Kept kept) {
        workspaces.put(kept.workspace.problem.scenario, kept);
    }
}
