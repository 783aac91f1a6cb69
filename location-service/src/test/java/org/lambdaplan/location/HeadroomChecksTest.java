package org.lambdaplan.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.HeadroomCheck;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Planner;
import org.lambdaplan.solver.SolveOptions;

class HeadroomChecksTest {
    private static final Network RING = Bench.ring("A", "B", "C", "D");
    private static final Scenario STRICTEST = Scenario.LINK_SITE_RELOCATION;

    private final Bench bench = new Bench(Map.of("planFor", "peak", "headroom", 0.5));

    @Test
    void thePlanInForceIsAskedOnceAboutTheNewestSnapshotAloneEvenWhileARoundIsInFlight() {
        bench.send("busy", 0, 9);
        assertThat(checks()).isEmpty();
        Position plan = new Position(0, 7);
        bench.states.put(STRICTEST, new JobState("net", 1, 0, STRICTEST, 1, true, plan));
        bench.send("quiet", 1, 3);
        bench.send("newest", 2, 2);
        checks();
        bench.share.reconsider("net");

        assertThat(checks())
                .singleElement()
                .extracting(
                        HeadroomCheck::basis, HeadroomCheck::snapshot, HeadroomCheck::demand, HeadroomCheck::inForce)
                .containsExactly(HeadroomCheck.Basis.PLAN, "newest", new Demand(Map.of("B", 2)), plan);
        assertThat(bench.lastRound().snapshot()).isEqualTo("busy");
    }

    @Test
    void whatTheFileHasInstalledGoesBeforeThePlanAndABaselineBeforeBoth() {
        bench.send("s", 0, 2);
        Network equipped = new Network(
                "ring",
                RING.nodes().stream()
                        .map(node -> node.id().equals("D") ? node.withServers(5, null) : node)
                        .toList(),
                RING.links(),
                List.of());
        bench.build(equipped, null);
        HeadroomCheck installed = checks().get(0);
        Plan built = Planner.plan(
                RING,
                new Demand(Map.of("B", 4)),
                List.of("A"),
                Scenario.LINK_RELOCATION,
                PlanSettings.builder().build(),
                SolveOptions.defaults());
        bench.build(equipped, new BaselineSet.Baseline("then", 1, built.scenario(), List.of(built)));
        HeadroomCheck marked = checks().get(1);

        assertThat(installed)
                .extracting(HeadroomCheck::basis, HeadroomCheck::scenario, HeadroomCheck::sites)
                .containsExactly(HeadroomCheck.Basis.INSTALLED, STRICTEST, List.of("D"));
        assertThat(marked)
                .extracting(HeadroomCheck::basis, HeadroomCheck::scenario, HeadroomCheck::builtFor)
                .containsExactly(HeadroomCheck.Basis.BASELINE, built.scenario(), "then");
        assertThat(marked.topology().nodesById().get("A").installedServers()).isEqualTo(4);
    }

    private List<HeadroomCheck> checks() {
        while (!bench.work.isEmpty() || !bench.timers.isEmpty()) {
            bench.runWork();
            Bench.run(bench.timers);
        }
        return bench.written(Topic.JOBS, HeadroomCheck.class);
    }
}
