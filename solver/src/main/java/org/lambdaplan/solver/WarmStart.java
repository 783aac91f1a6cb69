package org.lambdaplan.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.design.JointMemory;
import org.lambdaplan.solver.internal.solve.Workspace;

/**
 * The routes and prices that one solve leaves for the next, for each scenario of one network. It is only a cache, and is
 * ignored where the topology, sites or rules have changed. Thread-safe.
 */
public final class WarmStart {
    /** What is kept of one scenario. */
    record Kept(Workspace workspace, JointMemory joint) {}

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
