package org.lambdaplan.app;

import java.util.List;
import java.util.Map;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Planner;
import org.lambdaplan.solver.SolveOptions;

/** Plans a triangle on an idle core while the flags and files are read, so that the solver's classes and lp_solve are ready when they are needed. */
final class Preloading {
    private Preloading() {}

    static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(Preloading::plan, "lambdaplan-preloading");
            thread.setDaemon(true);
            // The real solve meets the same fault, and reports it.
            thread.setUncaughtExceptionHandler((unused, fault) -> {});
            thread.start();
        }
    }

    private static void plan() {
        Network triangle = new Network(
                "",
                List.of(Node.named("a"), Node.named("b"), Node.named("c")),
                List.of(Link.between("ab", "a", "b"), Link.between("bc", "b", "c"), Link.between("ca", "c", "a")),
                List.of());
        Planner.planEach(
                triangle,
                new Demand(Map.of("a", 2, "b", 2, "c", 2)),
                PlanSettings.builder()
                        .k(1)
                        .scenarios(List.of(Scenario.LINK_RELOCATION))
                        .build(),
                SolveOptions.defaults());
    }
}
