package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.model.replay.BoundVerifier;
import org.lambdaplan.model.replay.PlanFault;
import org.lambdaplan.model.replay.Verifier;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;

class SeriesTest {
    private static final Network GRID = Grids.square(4);
    private static final List<String> SITES = List.of("n0", "n10");
    private static final Scenario SCENARIO = Scenario.LINK_SITE_RELOCATION;
    private static final PlanSettings SETTINGS =
            PlanSettings.builder().gap(0.02).timeLimit(600).certificate(true).build();
    private static final List<Demand> DAY = IntStream.range(0, 20)
            .mapToObj(hour -> Grids.demand(GRID, 12, hour))
            .toList();

    @Test
    void costsLessThanThePeaksAndSaysWhatSizesIt() {
        Plan plan = plan(DAY, SETTINGS, SolveOptions.defaults());

        SeriesSummary summary = plan.series();
        assertThat(plan.gap()).isLessThanOrEqualTo(0.02);
        assertThat(summary.peaksCost())
                .isEqualTo(Planner.plan(
                                GRID,
                                RandomSteps.series(DAY).peaks(),
                                SITES,
                                SCENARIO,
                                SETTINGS,
                                SolveOptions.defaults())
                        .cost());
        assertThat(plan.cost()).isLessThan(0.85 * summary.peaksCost());
        assertThat(summary.routings()).isBetween(2, DAY.size() - 1);
        assertThat(plan.allRoutings().stream().flatMap(routing -> routing.snapshots().stream()))
                .containsExactlyInAnyOrderElementsOf(RandomSteps.series(DAY).ids());
        assertThat(summary.sizedBy())
                .hasSize(plan.links().size() + SITES.size())
                .allMatch(sizing -> !sizing.snapshots().isEmpty());
        assertThat(BoundVerifier.verify(GRID, RandomSteps.series(DAY), plan, 600)
                        .complete())
                .isTrue();
        assertThat(plan(DAY, SETTINGS, SolveOptions.defaults()).allRoutings()).isEqualTo(plan.allRoutings());
    }

    @Test
    void countsTheUnitsThatMustChangeRoute() {
        Network ring = Grids.of(4, "0-1", "1-2", "2-3", "3-0");
        Network narrow = new Network(
                "ring",
                ring.nodes(),
                ring.links().stream()
                        .map(link -> link.withCapacity(null, null, 1))
                        .toList(),
                List.of());
        ConnectionId across = new ConnectionId("n0", "n2", null);
        Demand oneSide = Demand.of(Map.of(across, 1, new ConnectionId("n0", "n1", null), 1));
        Demand otherSide = Demand.of(Map.of(across, 1, new ConnectionId("n0", "n3", null), 1));

        Plan plan = Planner.planSeries(
                narrow,
                RandomSteps.series(List.of(oneSide, otherSide, otherSide, oneSide)),
                List.of(),
                Scenario.UNPROTECTED,
                SETTINGS,
                SolveOptions.defaults());

        assertThat(plan.cost()).isEqualTo(4);
        assertThat(plan.series().peaksCost()).as("the peaks exceed the maxima").isNull();
        assertThat(plan.series())
                .extracting("routings", "changes", "unitsMoved", "mostUnitsMoved")
                .containsExactly(2, 2, 2L, 1);
    }

    @Test
    void namesTheSnapshotThatExceedsTheMaxima() {
        Network pair = new Network(
                "pair",
                Grids.of(2).nodes(),
                List.of(Link.between("L", "n0", "n1").withCapacity(null, null, 3)),
                List.of());

        assertThatThrownBy(() -> Planner.planSeries(
                        pair,
                        RandomSteps.series(List.of(new Demand(Map.of("n1", 3)), new Demand(Map.of("n1", 4)))),
                        List.of("n0"),
                        Scenario.UNPROTECTED,
                        SETTINGS,
                        SolveOptions.defaults()))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContainingAll("snapshot t1", "at most 3");
    }

    @Test
    void leavesOutASpikeThoughItsTotalIsLow() {
        List<Demand> spiked = new ArrayList<>(DAY);
        spiked.set(7, new Demand(Map.of("n15", 70)));

        Plan plan =
                plan(spiked, SETTINGS.toBuilder().set(Settings.LEAVE_OUT, 0.05).build(), SolveOptions.defaults());

        assertThat(plan.series().leftOut()).containsExactly("t7");
        assertThat(plan.series().snapshots()).isEqualTo(19);
        assertThat(plan.routingOf("t7")).isEmpty();
        assertThat(BoundVerifier.verify(GRID, RandomSteps.series(spiked), plan, 600)
                        .complete())
                .isTrue();
    }

    @Test
    void aSnapshotThatFitsNeedsNoSolveAndOneThatDoesNotGetsMore() {
        SolveOptions options = SolveOptions.defaults().withMemory(new WarmStart());
        List<Demand> window = new ArrayList<>(DAY);
        Plan first = plan(window, SETTINGS, options);

        window.add(new Demand(Map.of("n5", 13)));
        Plan second = plan(window, SETTINGS, options.withPrevious(first));
        window.add(new Demand(Map.of("n5", 200)));
        Plan third = plan(window, SETTINGS, options.withPrevious(second));

        assertThat(second.ending().reason()).isEqualTo(Ending.Reason.STILL_CARRIED);
        assertThat(second.cost()).isEqualTo(first.cost());
        assertThat(second.routingOf("t20")).isPresent();
        assertThat(third.ending().reason()).isEqualTo(Ending.Reason.GAP_MET);
        assertThat(third.cost()).isGreaterThan(second.cost());
    }

    @Test
    void theReplayRefusesASnapshotThatGrew() {
        Plan plan = plan(DAY.subList(0, 3), SETTINGS, SolveOptions.defaults());
        DemandSeries grown = RandomSteps.series(List.of(DAY.get(0), new Demand(Map.of("n3", 99)), DAY.get(2)));

        assertThatThrownBy(() -> Verifier.verify(GRID, grown, plan))
                .isInstanceOf(PlanFault.class)
                .hasMessageContainingAll("snapshot t1", "n3", "99");
    }

    @Test
    void aCertificateDoesNotProveTheBoundOfLighterSnapshots() {
        Plan plan = plan(DAY.subList(0, 3), SETTINGS, SolveOptions.defaults());
        DemandSeries lighter = RandomSteps.series(IntStream.range(0, 3)
                .mapToObj(hour -> Grids.demand(GRID, 6, hour))
                .toList());

        assertThatThrownBy(() -> BoundVerifier.verify(GRID, lighter, plan, 600))
                .isInstanceOf(PlanFault.class)
                .hasMessageContaining("proves only");
    }

    private static Plan plan(List<Demand> snapshots, PlanSettings settings, SolveOptions options) {
        return Planner.planSeries(GRID, RandomSteps.series(snapshots), SITES, SCENARIO, settings, options);
    }
}
