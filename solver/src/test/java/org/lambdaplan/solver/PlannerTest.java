package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;

class PlannerTest {
    private static final Network RING = Grids.of(4, "0-1", "1-2", "2-3", "3-0");
    private static final Network GRID = Grids.square(6);
    private static final Demand ON_GRID = Grids.demand(GRID, 30, 1);
    private static final List<String> GRID_SITES = List.of("n7", "n16", "n26");
    private static final PlanSettings DEFAULTS =
            PlanSettings.builder().timeLimit(3600).build();

    /** Two units at n1 of a ring with sites at n0 and n2: each costs one hop and one server unprotected. */
    @ParameterizedTest
    @CsvSource({"unprotected, 4", "1L-noreloc, 10", "1L-reloc, 8", "1LS-reloc, 8", "1LS-dedicated, 8"})
    void costsWhatOneWorksOutByHand(String scenario, double cost) {
        Plan plan = plan(RING, new Demand(Map.of("n1", 2)), List.of("n0", "n2"), Scenario.parse(scenario), DEFAULTS);
        assertThat(plan.cost()).isEqualTo(cost);
        assertThat(plan.solver()).isEqualTo("lp_solve");
    }

    @Test
    void noDemandCostsNothing() {
        assertThat(Planner.planAll(
                                RING,
                                new Demand(Map.of()),
                                DEFAULTS.toBuilder().k(2).build(),
                                SolveOptions.defaults())
                        .plans())
                .hasSize(3)
                .allMatch(plan ->
                        plan.cost() == 0 && plan.gap() == 0 && plan.routes().isEmpty());
    }

    @Test
    void aLoneNodeServesItself() {
        Plan plan =
                plan(Grids.of(1), new Demand(Map.of("n0", 3)), List.of("n0"), Scenario.LINK_SITE_RELOCATION, DEFAULTS);
        assertThat(plan.cost()).isEqualTo(3);
        assertThat(plan.routes()).extracting(Route::backup).containsOnlyNulls();
        assertThat(plan.exposed()).containsExactly(new Exposure("n0", 3, "site:n0"));
    }

    @Test
    void aSpurIsExposedAndItsWavelengthReused() {
        Network spur = Grids.of(4, "0-1", "1-2", "2-0", "3-1");
        Plan plan = plan(spur, new Demand(Map.of("n3", 5)), List.of("n0"), Scenario.LINK_RELOCATION, DEFAULTS);
        assertThat(plan.exposed()).containsExactly(new Exposure("n3", 5, "link:3-1"));
        assertThat(plan.links())
                .filteredOn(fibre -> fibre.link().equals("3-1"))
                .singleElement()
                .returns(5, fibre -> fibre.total());
        assertThat(plan.routes().get(0).working().km()
                        + plan.routes().get(0).backup().km())
                .isEqualTo(500);
    }

    @Test
    void namesTheNodesThatReachNoSite() {
        assertThatThrownBy(() -> plan(
                        Grids.of(4, "0-1", "2-3"),
                        new Demand(Map.of("n1", 1, "n2", 1, "n3", 1)),
                        List.of("n0"),
                        Scenario.UNPROTECTED,
                        DEFAULTS))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("the demand at n2, n3 reaches none of the sites");
    }

    @Test
    void namesTheSourceAndFailuresThatNoBackupCovers() {
        assertThatThrownBy(() -> plan(
                        Grids.of(3, "0-1", "1-2"),
                        new Demand(Map.of("n1", 1)),
                        List.of("n0", "n2"),
                        Scenario.LINK_NO_RELOCATION,
                        DEFAULTS))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContainingAll("source 'n1'", "link:0-1", "link:1-2");
    }

    @Test
    void namesTheSourceBeyondReach() {
        Demand far = new Demand(Map.of("n2", 1));
        assertThatThrownBy(() -> plan(
                        RING,
                        far,
                        List.of("n0"),
                        Scenario.LINK_RELOCATION,
                        DEFAULTS.toBuilder().maxWorkingKm(150.0).build()))
                .hasMessageContaining("source 'n2' is 200 km from its nearest site");
        assertThatThrownBy(() -> plan(
                        RING,
                        far,
                        List.of("n0"),
                        Scenario.LINK_RELOCATION,
                        DEFAULTS.toBuilder().maxBackupMs(0.9).build()))
                .hasMessageContainingAll("source 'n2'", "180 km for backup paths");
    }

    @Test
    void namesTheBottlenecks() {
        Network tight = new Network(
                "tight",
                RING.nodes(),
                RING.links().stream()
                        .map(link -> link.withCapacity(null, null, link.id().equals("1-2") ? 3 : 50))
                        .toList(),
                List.of());
        assertThatThrownBy(() ->
                        plan(tight, new Demand(Map.of("n1", 5)), List.of("n0"), Scenario.LINK_RELOCATION, DEFAULTS))
                .isInstanceOf(NoPlanException.class)
                .hasMessageEndingWith(
                        "short by at least 2 in all. The bottlenecks are link 1-2 from n1 to n2 (at most 3)");
    }

    @Test
    void refusesUnknownNames() {
        assertThatThrownBy(() -> plan(RING, new Demand(Map.of("N1", 1)), List.of("n0"), Scenario.UNPROTECTED, DEFAULTS))
                .isInstanceOf(BadInputException.class)
                .hasMessage("demand: unknown node 'N1' (nearest match: 'n1')");
    }

    @Test
    void theSameSeedGivesTheSamePlanWithinTheGap() {
        Plan first = onGrid(ON_GRID, SolveOptions.defaults());
        assertThat(first.gap()).isLessThanOrEqualTo(0.005);
        assertThat(first.solver()).isEqualTo("first-order");
        assertThat(onGrid(ON_GRID, SolveOptions.defaults()))
                .usingRecursiveComparison()
                .ignoringFields("seconds")
                .isEqualTo(first);
    }

    @Test
    void progressStaysOnTheRightSidesOfTheResult() {
        List<Progress> seen = new ArrayList<>();
        Plan plan = onGrid(ON_GRID, SolveOptions.defaults().withProgress(seen::add));
        assertThat(seen).extracting(Progress::lowerBound).isSorted().endsWith(plan.lowerBound());
        assertThat(seen).extracting(Progress::cost).allMatch(cost -> cost >= plan.cost());
    }

    @Test
    void keepsThePreviousRoutesWhereItCan() {
        Plan before = onGrid(ON_GRID, SolveOptions.defaults());
        Map<String, Integer> units = new TreeMap<>(ON_GRID.units());
        List.of("n0", "n9", "n33").forEach(node -> units.merge(node, 4, Integer::sum));
        Plan stable = onGrid(new Demand(units), SolveOptions.defaults().withPrevious(before));
        assertThat(stable.gap()).isLessThanOrEqualTo(0.005);
        assertThat(2 * unitsMoved(before, stable))
                .isLessThan(unitsMoved(before, onGrid(new Demand(units), SolveOptions.defaults())));
        assertThat(unitsMoved(before, onGrid(ON_GRID, SolveOptions.defaults().withPrevious(before))))
                .isZero();
    }

    @Test
    void warmRoutesAndThePreviousPlanSurviveAChangeOfTopology() {
        SolveOptions options = SolveOptions.defaults().withMemory(new WarmStart());
        Plan before = onGrid(ON_GRID, options);
        Network cut = new Network(
                "cut",
                GRID.nodes(),
                GRID.links().stream().filter(link -> !link.id().equals("7-8")).toList(),
                List.of());
        Plan after = Planner.plan(
                cut,
                ON_GRID,
                List.of("n7", "n16", "n27"),
                Scenario.LINK_RELOCATION,
                DEFAULTS,
                options.withPrevious(before));
        assertThat(after.gap()).isLessThanOrEqualTo(0.005);
        assertThat(after.links()).noneMatch(fibre -> fibre.link().equals("7-8"));
    }

    @Test
    void anInstalledPlanServesItsOwnDemandForNothing() {
        Plan built = onGrid(ON_GRID, SolveOptions.defaults());
        Plan again = Planner.plan(
                Baselines.install(GRID, built),
                ON_GRID,
                GRID_SITES,
                Scenario.LINK_RELOCATION,
                DEFAULTS,
                SolveOptions.defaults().withPrevious(built));
        assertThat(again.cost()).isZero();
        assertThat(again.wavelengths()).isEqualTo(built.wavelengths());
    }

    private static Plan plan(
            Network network, Demand demand, List<String> sites, Scenario scenario, PlanSettings settings) {
        return Planner.plan(network, demand, sites, scenario, settings, SolveOptions.defaults());
    }

    private static Plan onGrid(Demand demand, SolveOptions options) {
        return Planner.plan(GRID, demand, GRID_SITES, Scenario.LINK_RELOCATION, DEFAULTS, options);
    }

    private static int unitsMoved(Plan before, Plan after) {
        Map<Route, Integer> left = new HashMap<>();
        before.routes()
                .forEach(route ->
                        left.put(new Route(route.source(), 1, route.working(), route.backup()), route.count()));
        after.routes()
                .forEach(route -> left.merge(
                        new Route(route.source(), 1, route.working(), route.backup()), -route.count(), Integer::sum));
        return left.values().stream().mapToInt(count -> Math.max(0, count)).sum();
    }
}
