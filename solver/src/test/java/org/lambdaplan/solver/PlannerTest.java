package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.model.plan.Remedy;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.lp.Library;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Topology;
import org.lambdaplan.solver.internal.solve.Incumbent;
import org.lambdaplan.solver.internal.solve.Method;
import org.lambdaplan.solver.internal.solve.NativeSolver;
import org.lambdaplan.solver.internal.solve.Solve;
import org.lambdaplan.solver.internal.solve.Workspace;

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

    /** Its fractional plans are so many, and so alike, that rounding them ends well above the optimum. */
    @Test
    void aFullMeshGetsRoutesThatNoFractionalPlanUses() {
        List<String> links = new ArrayList<>();
        Map<String, Integer> units = new TreeMap<>();
        for (int node = 0; node < 9; node++) {
            units.put("n" + node, 5);
            for (int other = 0; other < node; other++) {
                links.add(other + "-" + node);
            }
        }
        Network mesh = Grids.of(9, links.toArray(String[]::new));

        Plan plan = plan(mesh, new Demand(units), List.of("n0", "n1", "n2"), Scenario.LINK_RELOCATION, DEFAULTS);

        assertThat(plan.cost()).isLessThanOrEqualTo(90);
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
    void aSourceBetweenTwoSitesIsTiedToOne() {
        Plan plan = plan(
                Grids.of(3, "0-1", "1-2"),
                new Demand(Map.of("n1", 4)),
                List.of("n0", "n2"),
                Scenario.LINK_NO_RELOCATION,
                DEFAULTS);

        assertThat(plan.cost()).isEqualTo(8);
        assertThat(plan.routes()).singleElement().returns(null, Route::backup);
        Path working = plan.routes().get(0).working();
        assertThat(plan.exposed())
                .containsExactly(new Exposure("n1", 4, "link:" + working.links().get(0)));
        assertThat(plan.remedies()).singleElement().returns("n1", Remedy::from).returns(working.site(), Remedy::to);
    }

    @Test
    void namesTheLinksThatNoBackupCoversAndWhatWouldHelp() {

        assertThatThrownBy(() -> plan(
                        RING,
                        new Demand(Map.of("n1", 1)),
                        List.of("n0", "n2"),
                        Scenario.LINK_NO_RELOCATION,
                        DEFAULTS.toBuilder()
                                .maxWorkingKm(250.0)
                                .maxBackupKm(250.0)
                                .build()))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContainingAll(
                        "source 'n1'",
                        "link n0 - n1 (0-1)",
                        "link n1 - n2 (1-2)",
                        "a longer reach, or with the scenario 1L-reloc",
                        "a larger K");
    }

    @Test
    void aScenarioWithoutAPlanLeavesTheOthers() {
        PlanSettings settings = DEFAULTS.toBuilder()
                .sites(List.of("n0", "n2"))
                .maxWorkingKm(250.0)
                .maxBackupKm(250.0)
                .build();
        Demand demand = new Demand(Map.of("n1", 1));

        PlanSet set = Planner.planEach(RING, demand, settings, SolveOptions.defaults());

        assertThat(set.plans())
                .extracting(Plan::scenario)
                .containsExactly(Scenario.LINK_RELOCATION, Scenario.LINK_SITE_RELOCATION);
        assertThat(set.unplanned())
                .singleElement()
                .returns(Scenario.LINK_NO_RELOCATION, Unplanned::scenario)
                .returns(true, Unplanned::proven);
        assertThatThrownBy(() -> Planner.planAll(RING, demand, settings, SolveOptions.defaults()))
                .isInstanceOf(NoPlanException.class)
                .hasMessage(set.unplanned().get(0).reason());
    }

    /** Ten million units fit what is installed, but for three at a node whose two links have nothing. */
    @Test
    void theOptimumHasItsDigitsForASmallPurchaseOnALargeNetwork() {
        Network spurs = Grids.of(5, "0-1", "1-2", "2-3", "3-0", "4-1", "4-3");
        Network built = new Network(
                "built",
                spurs.nodes().stream()
                        .map(node -> node.withServers(20_000_000, null))
                        .toList(),
                spurs.links().stream()
                        .map(link -> link.touches("n4")
                                ? link.withCost(1.234567)
                                : link.withCapacity(20_000_000, null, null))
                        .toList(),
                List.of());

        Plan plan = plan(
                built,
                new Demand(Map.of("n2", 10_000_000, "n4", 3)),
                List.of("n0"),
                Scenario.LINK_RELOCATION,
                DEFAULTS.toBuilder().gap(0).build());

        assertThat(plan.lpValue())
                .satisfiesAnyOf(
                        value -> assertThat(value).isNull(),
                        value -> assertThat(value).isCloseTo(7.407402, within(1e-6)));
        assertThat(plan(
                                built,
                                new Demand(Map.of("n2", 100_000, "n4", 3)),
                                List.of("n0"),
                                Scenario.LINK_RELOCATION,
                                DEFAULTS.toBuilder().gap(0).build())
                        .lpValue())
                .isCloseTo(7.407402, within(1e-6));
    }

    @Test
    void aPricingIlpThatWasAskedForRunsAlsoWhereTheLastRoutesWouldDo() {
        Problem problem = Problem.of(new Topology(RING), List.of("n0"), Scenario.LINK_RELOCATION, Rules.DEFAULT);
        Demands demands = new Demands(problem, new Demand(Map.of("n1", 2)));
        Workspace workspace = new Workspace(problem);
        Map<RoutePair, Integer> previous = Map.of();
        for (int round = 0; round < 3; round++) {
            AtomicInteger programs = new AtomicInteger();
            NativeSolver counting = new NativeSolver("lp_solve", Library.LP_SOLVE::openLinear, () -> {
                programs.incrementAndGet();
                return Library.LP_SOLVE.openInteger();
            });

            Solve.Result result = new Solve(
                            workspace,
                            demands,
                            previous,
                            DEFAULTS,
                            new Method(counting, null, true, true),
                            Deadline.in(3600),
                            (phase, incumbent) -> {})
                    .run();

            assertThat(programs).hasPositiveValue();
            assertThat(result.solver()).isEqualTo("lp_solve");
            previous = result.incumbent().plan().units;
        }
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
                .hasMessageContainingAll(
                        "Raise those maxima",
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
        Problem problem = Problem.of(new Topology(GRID), GRID_SITES, Scenario.LINK_RELOCATION, Rules.DEFAULT);
        List<Progress> seen = new ArrayList<>();
        List<Double> replayed = new ArrayList<>();
        AtomicInteger clock = new AtomicInteger();
        // A second passes at each look at the clock, so that reports fall due however quick the solve is.
        ProgressReporter<Incumbent> reporter = new ProgressReporter<>(
                clock::incrementAndGet,
                SolveOptions.defaults().withProgress(seen::add),
                sofar -> replayed.add(sofar.plan().cost));

        Incumbent end = new Solve(
                        new Workspace(problem),
                        new Demands(problem, ON_GRID),
                        Map.of(),
                        DEFAULTS.toBuilder().gap(0.001).build(),
                        Method.choose(DEFAULTS, problem.topology),
                        Deadline.in(3600),
                        reporter)
                .run()
                .incumbent();

        assertThat(seen).hasSizeGreaterThan(2);
        assertThat(seen.get(0).cost()).isGreaterThan(end.plan().cost);
        assertThat(seen).extracting(Progress::lowerBound).isSorted().allMatch(bound -> bound <= end.bound());
        assertThat(seen).extracting(Progress::cost).isSubsetOf(replayed).allMatch(cost -> cost >= end.plan().cost);
    }

    @Test
    void aCancelledSolveSaysSo() {
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();

        assertThat(onGrid(ON_GRID, SolveOptions.defaults().withCancellation(cancellation))
                        .ending()
                        .reason())
                .isEqualTo(Ending.Reason.CANCELLED);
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
