package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;

class HeadroomTest {
    private static final PlanSettings SETTINGS =
            PlanSettings.builder().timeLimit(600).build();

    @ParameterizedTest
    @CsvSource({"4, CARRIED, 1.5", "10, CARRIED, 0", "20, NOT_CARRIED, -0.5"})
    void aRingCarriesWhatEitherSideCan(int units, Headroom.Verdict verdict, double growth) {
        Network ring = Grids.of(3, "0-1", "1-2", "2-0");
        Network built = new Network(
                "ring",
                ring.nodes().stream().map(node -> node.withServers(50, null)).toList(),
                ring.links().stream()
                        .map(link -> link.withCapacity(link.id().equals("1-2") ? 10 : 30, null, null))
                        .toList(),
                List.of());

        Headroom room = Planner.headroom(
                built,
                new Demand(Map.of("n1", units)),
                List.of("n0"),
                Scenario.LINK_RELOCATION,
                SETTINGS,
                SolveOptions.defaults());

        assertThat(room.verdict()).isEqualTo(verdict);
        assertThat(room.growth()).isEqualTo(growth);
        assertThat(room.growthLimit()).isBetween(growth, growth + 0.02);
        assertThat(room.bottlenecks()).containsExactly(new Headroom.Bottleneck("1-2", "n1", 10));
    }

    /** A demand is carried exactly where planning it on what is built buys nothing. */
    @Test
    void agreesWithExhaustiveSearch() {
        Set<Headroom.Verdict> seen = EnumSet.noneOf(Headroom.Verdict.class);
        for (int seed = 0; seed < Integer.getInteger("cases", 40); seed++) {
            RandomCase base = RandomCase.of(seed);
            if (Double.isInfinite(new Exhaustive(base).optimum(true))) {
                continue;
            }
            Network built = Baselines.install(base.network(), base.plan(base.settings(), SolveOptions.defaults()));
            Demand demand = seed % 2 == 0
                    ? base.demand()
                    : RandomSteps.snapshots(base, 1, seed).get(0);

            Headroom room = Planner.headroom(
                    built, demand, base.sites(), base.scenario(), base.settings(), SolveOptions.defaults());

            assertThat(room.verdict())
                    .as("seed %d", seed)
                    .isEqualTo(fits(base, built, demand) ? Headroom.Verdict.CARRIED : Headroom.Verdict.NOT_CARRIED);
            if (room.growthLimit() != null) {
                Map<ConnectionId, Integer> beyond = demand.byConnection();
                beyond.replaceAll((id, units) -> (int) Math.ceil(units * (1.001 + room.growthLimit())));
                assertThat(fits(base, built, Demand.of(beyond)))
                        .as("seed %d", seed)
                        .isFalse();
            }
            seen.add(room.verdict());
        }
        assertThat(seen).containsExactly(Headroom.Verdict.CARRIED, Headroom.Verdict.NOT_CARRIED);
    }

    private static boolean fits(RandomCase base, Network built, Demand demand) {
        Network priced = new Network(
                "priced",
                built.nodes().stream().map(node -> node.withCosts(1.0, null)).toList(),
                built.links().stream().map(link -> link.withCost(1.0)).toList(),
                built.riskGroups());
        return new Exhaustive(new RandomCase(priced, demand, base.sites(), base.scenario(), base.settings()))
                        .optimum(true)
                < 1e-6;
    }
}
