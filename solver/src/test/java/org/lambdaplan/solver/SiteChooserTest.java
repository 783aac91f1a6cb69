package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Remedy;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.settings.Engine;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.RandomCase.Feature;

class SiteChooserTest {

    /** 25 candidates go to the integer program, 64 to local search and the Lagrangian bound. */
    @ParameterizedTest
    @CsvSource({"5, 3, lp_solve, 1", "5, 3, ortools, 2", "5, 1, auto, 3", "8, 2, auto, 4", "8, 3, auto, 5"})
    void theNearestSitesAreTheBestOfAllSets(int side, int k, String solver, long seed) {
        Network grid = Grids.square(side);
        Demand demand = Grids.demand(grid, 40, seed);
        long best = subsets(List.copyOf(grid.nodesById().keySet()), k).stream()
                .mapToLong(sites -> gridHops(side, demand, sites))
                .min()
                .orElseThrow();
        SiteChoice choice = choose(grid, demand, PlanSettings.builder().k(k).solver(Engine.parse(solver)));
        assertThat(choice.nearestSiteHops()).isEqualTo(best).isEqualTo(gridHops(side, demand, choice.sites()));
        assertThat(choice.proven()).isTrue();
    }

    @Test
    void honoursCandidatesAndFixedSites() {
        Network grid = Grids.square(4);
        Demand demand = Grids.demand(grid, 9, 1);
        List<String> candidates = List.of("n1", "n3", "n10", "n12", "n15");
        long best = subsets(candidates, 2).stream()
                .mapToLong(two -> gridHops(4, demand, List.of("n0", two.get(0), two.get(1))))
                .min()
                .orElseThrow();
        for (Location location : Location.values()) {
            SiteChoice choice = choose(
                    grid,
                    demand,
                    PlanSettings.builder()
                            .k(3)
                            .candidates(candidates)
                            .fixedSites(List.of("n0"))
                            .location(location));
            assertThat(choice.sites())
                    .hasSize(3)
                    .startsWith("n0")
                    .filteredOn(candidates::contains)
                    .hasSize(2);
            assertThat(choice.nearestSiteHops()).isBetween(best, location == Location.NEAREST ? best : Long.MAX_VALUE);
        }
    }

    @Test
    void givesEachPartOfANetworkASiteOrNamesTheNodesLeftOut() {
        Network parts = Grids.of(6, "0-1", "1-2", "2-3", "4-5");
        Demand demand = new Demand(Map.of("n0", 900, "n3", 900, "n5", 1));
        assertThat(choose(parts, demand, PlanSettings.builder().k(2)).sites()).contains("n5");
        assertThatThrownBy(() -> choose(parts, demand, PlanSettings.builder().k(1)))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("the demand at n5");
        assertThatThrownBy(() -> choose(parts, demand, PlanSettings.builder().k(7)))
                .isInstanceOf(BadInputException.class);
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void protectedSitesAreTheCheapestOfAllSetsThatExposeNoMore(int seed) {
        RandomCase problem = RandomCase.of(seed, Feature.PLAIN);
        List<Node> nodes = IntStream.range(0, problem.network().nodes().size())
                .mapToObj(node -> problem.network().nodes().get(node).withCosts(null, (double) ((seed + 3 * node) % 5)))
                .toList();
        Network network = new Network("opening costs", nodes, problem.network().links(), List.of());
        Scenario scenario = Scenario.LINK_SITE_RELOCATION;
        PlanSettings settings = problem.settings().toBuilder()
                .sites(List.of())
                .k(2)
                .scenarios(List.of(Scenario.LINK_RELOCATION, scenario))
                .build();
        RandomCase priced = new RandomCase(network, problem.demand(), List.of(), scenario, settings);
        List<String> nearest =
                choose(network, problem.demand(), settings.toBuilder()).sites();
        int mostExposed = exposed(priced.at(nearest));
        double best = subsets(List.copyOf(network.nodesById().keySet()), 2).stream()
                .map(priced::at)
                .filter(candidate -> exposed(candidate) <= mostExposed)
                .mapToDouble(candidate -> new Exhaustive(candidate).optimum(true))
                .min()
                .orElseThrow();

        SiteChoice choice =
                choose(network, problem.demand(), settings.toBuilder().location(Location.PROTECTED));

        assertThat(choice.cost()).isCloseTo(best, within(1e-6)).isLessThanOrEqualTo(choice.nearestCost());
        assertThat(choice.nearestCost()).isCloseTo(new Exhaustive(priced.at(nearest)).optimum(true), within(1e-6));
    }

    @Test
    void theCurveOfCostAgainstKSaysWhereAPointMisleadsOrIsMissing() {
        Network grid = Grids.square(3);
        Demand demand = Grids.demand(grid, 9, 1);
        PlanSettings settings = PlanSettings.builder().build();
        List<CostAtK> curve = IntStream.of(1, 3, 10)
                .mapToObj(k -> SiteChooser.costAt(k, grid, demand, settings, SolveOptions.defaults()))
                .toList();
        assertThat(curve.get(0).problem()).startsWith(demand.total() + " units are exposed");
        assertThat(curve.get(1).problem()).isNull();
        assertThat(SiteChooser.estimateCost(grid, demand, curve.get(1).sites(), settings))
                .isCloseTo(curve.get(1).cost(), within(2.0));
        assertThat(curve.get(2))
                .returns(null, CostAtK::cost)
                .returns("k is 10 but only 9 nodes can be sites", CostAtK::problem);
    }

    private static SiteChoice choose(Network network, Demand demand, PlanSettings.Builder settings) {
        return SiteChooser.choose(network, demand, settings.timeLimit(3600).build(), SolveOptions.defaults());
    }

    private static int exposed(RandomCase problem) {
        Plan plan = problem.plan(problem.settings().toBuilder().gap(1).build(), SolveOptions.defaults());
        return plan.remedies().stream().mapToInt(Remedy::units).sum();
    }

    private static long gridHops(int side, Demand demand, List<String> sites) {
        int[] at = sites.stream()
                .mapToInt(site -> Integer.parseInt(site.substring(1)))
                .toArray();
        return IntStream.range(0, side * side)
                .mapToLong(node -> (long) demand.at("n" + node)
                        * IntStream.of(at)
                                .map(site -> Math.abs(site / side - node / side) + Math.abs(site % side - node % side))
                                .min()
                                .orElseThrow())
                .sum();
    }

    private static List<List<String>> subsets(List<String> items, int size) {
        if (size == 0) {
            return List.of(List.of());
        }
        List<List<String>> subsets = new ArrayList<>();
        for (int last = 0; last < items.size(); last++) {
            for (List<String> before : subsets(items.subList(0, last), size - 1)) {
                List<String> subset = new ArrayList<>(before);
                subset.add(items.get(last));
                subsets.add(subset);
            }
        }
        return subsets;
    }
}
