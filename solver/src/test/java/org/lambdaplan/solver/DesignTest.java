package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.ModuleOffer;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;

class DesignTest {
    private static final Network GRID = Grids.square(5);
    private static final List<String> SITES = List.of("n6", "n18");

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void fillsModulesAndLeavesOthersUnboughtWhateverTheUnit(int unit) {
        Map<String, Integer> units = new TreeMap<>(Grids.demand(GRID, 6, 1).units());
        units.replaceAll((node, count) -> unit * count);
        PlanSettings settings = PlanSettings.builder()
                .gap(0.2)
                .timeLimit(600)
                .set(Settings.FIBRE_PAIR, new ModuleOffer(40 * unit, 60.0 * unit, 0))
                .build();

        Plan plan = plan(GRID, new Demand(units), settings);

        assertThat(plan.gap()).isLessThanOrEqualTo(0.2);
        assertThat(plan.cost()).isLessThan(0.95 * plan.design().roundedUpCost());
        assertThat(plan.modules().size()).isLessThan(GRID.links().size());
        assertThat(plan(Baselines.install(GRID, plan), new Demand(units), settings)
                        .modules())
                .as("planned again on what was bought")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"19, true, 39", "21, false, 40"})
    void buildsALinkOnlyWhereItPays(double opening, boolean built, double cost) {
        Network line = Grids.of(4, "0-1", "1-2", "2-3", "0-3");
        Network network = new Network(
                "line",
                line.nodes(),
                line.links().stream()
                        .map(link -> link.id().equals("0-3") ? link.withOpeningCost(opening) : link)
                        .toList(),
                List.of());

        Plan plan = Planner.plan(
                network,
                new Demand(Map.of("n3", 10)),
                List.of("n0"),
                Scenario.UNPROTECTED,
                PlanSettings.builder().gap(0).build(),
                SolveOptions.defaults());

        assertThat(plan.cost()).isEqualTo(cost);
        assertThat(plan.design().newLinks()).hasSize(built ? 1 : 0);
    }

    @Test
    void protectedSitesAreOnlyEstimated() {
        PlanSettings settings = PlanSettings.builder()
                .k(2)
                .location(Location.PROTECTED)
                .timeLimit(600)
                .set(Settings.RACK, new ModuleOffer(8, 5, 0))
                .build();
        Network grid = Grids.square(3);

        SiteChoice choice = SiteChooser.choose(grid, Grids.demand(grid, 6, 1), settings, SolveOptions.defaults());

        assertThat(choice.proven()).isFalse();
        assertThat(choice.cost()).isNull();
        assertThat(choice.note()).contains("Of 36 sets", "not proven");
    }

    private static Plan plan(Network network, Demand demand, PlanSettings settings) {
        return Planner.plan(network, demand, SITES, Scenario.LINK_RELOCATION, settings, SolveOptions.defaults());
    }
}
