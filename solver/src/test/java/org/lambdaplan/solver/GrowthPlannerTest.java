package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.model.growth.Filling;
import org.lambdaplan.model.growth.Growth;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.growth.GrowthStudy.StopCause;
import org.lambdaplan.model.growth.GrowthYear;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.model.settings.LinkProposal;
import org.lambdaplan.model.settings.ModuleOffer;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.settings.TrafficClass;

class GrowthPlannerTest {
    private static final Demand TEN = new Demand(Map.of("A", 10));
    private static final Link LINK = Link.between("L", "A", "S");
    private static final PlanSettings EXACT =
            PlanSettings.builder().gap(0).timeLimit(20).build();

    @Test
    void eachYearPaysOnlyForWhatIsNew() {
        Node site = Node.named("S").withCosts(null, 100.0);

        GrowthStudy study = grow(site, LINK.withOpeningCost(50.0), 2, SolveOptions.defaults(), sofar -> {});

        assertThat(study.years())
                .extracting(
                        GrowthYear::units,
                        GrowthYear::cost,
                        GrowthYear::totalCost,
                        year -> year.buy().transponders())
                .containsExactly(
                        tuple(10L, 170.0, 170.0, 20L), tuple(15L, 10.0, 180.0, 10L), tuple(23L, 16.0, 196.0, 16L));
        assertThat(study.fills()).extracting(Filling::fullIn).containsExactly(1, 1);
        assertThat(study.stop()).isNull();
    }

    @Test
    void modulesFillUpAndAYearWithoutAPlanKeepsThoseBefore() {
        Link inPairs = LINK.withModules(List.of(new CapacityModule("pair", 17, 30, 0, 2)));

        GrowthStudy study =
                grow(Node.named("S").withServers(60, null), inPairs, 6, SolveOptions.defaults(), sofar -> {});

        assertThat(study.fills())
                .containsExactly(
                        new Filling(
                                "L",
                                null,
                                "A",
                                "S",
                                true,
                                34L,
                                List.of(10L, 15L, 23L, 34L),
                                List.of(17L, 17L, 34L, 34L),
                                2,
                                3,
                                List.of(0, 2)),
                        new Filling(
                                null,
                                "S",
                                null,
                                null,
                                false,
                                null,
                                List.of(10L, 15L, 23L, 34L),
                                List.of(60L, 60L, 60L, 60L),
                                null,
                                null,
                                List.of()));
        assertThat(study.stop()).extracting("year", "cause").containsExactly(4, StopCause.NO_PLAN);
    }

    @Test
    void cancellingKeepsTheFinishedYears() {
        SolveOptions options = SolveOptions.defaults();

        GrowthStudy study = grow(Node.named("S"), LINK, 9, options, sofar -> {
            if (sofar.years().size() == 2) {
                options.cancellation().cancel();
            }
        });

        assertThat(study.years()).hasSize(2);
        assertThat(study.stop()).extracting("year", "cause").containsExactly(2, StopCause.CANCELLED);
    }

    /** The books are kept again here, from the years' purchases alone. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void whatIsBoughtSoFarHoldsEachYearsPlanAndNothingIsBoughtTwice(int seed) {
        Random random = new Random(seed);
        List<Node> nodes = IntStream.range(0, 5)
                .mapToObj(index -> Node.named("n" + index).onGlobe(index, 3 * random.nextDouble()))
                .toList();
        Network line = new Network(
                "line",
                nodes,
                IntStream.range(1, 5)
                        .mapToObj(index -> Link.between("L" + index, "n" + index, "n" + (index - 1)))
                        .toList(),
                List.of());
        PlanSettings settings = PlanSettings.builder()
                .gap(0.3)
                .timeLimit(20)
                .set(Settings.DUPLEX, seed % 2 == 0)
                .set(Settings.FIBRE_PAIR, new ModuleOffer(8, 5, 0))
                .set(Settings.PROPOSE_LINKS, new LinkProposal(0.05, 1, null, null))
                .set(Settings.CLASSES, Map.of("gold", TrafficClass.with(Protection.DEDICATED)))
                .build();
        DemandSeries.Builder snapshots = DemandSeries.builder();
        Stream.of("day", "night")
                .forEach(id -> snapshots.add(
                        id,
                        Demand.of(Map.of(
                                ConnectionId.at("n1"),
                                1 + random.nextInt(6),
                                new ConnectionId("n4", "n0", "gold"),
                                1 + random.nextInt(6)))));
        DemandSeries series = snapshots.build();

        GrowthStudy study = GrowthPlanner.planSeries(
                line,
                factor -> DemandScale.of(factor).apply(series),
                List.of("n2"),
                Scenario.LINK_RELOCATION,
                settings,
                new Growth(0.6, 3),
                SolveOptions.defaults(),
                sofar -> {});

        assertThat(study.years()).hasSize(4);
        Map<Resource, Integer> lit = new HashMap<>();
        Map<String, Integer> pairs = new HashMap<>();
        for (GrowthYear year : study.years()) {
            year.plan()
                    .modules()
                    .forEach(some -> pairs.merge(Objects.requireNonNull(some.link()), some.count(), Integer::sum));
            for (FibreCapacity fibre : year.plan().links()) {
                int before = lit.getOrDefault(Resource.fibre(fibre.link(), fibre.from()), 0);
                assertThat(fibre.buy()).isEqualTo(Math.max(0, fibre.total() - before));
                assertThat(fibre.total()).isLessThanOrEqualTo(8 * pairs.getOrDefault(fibre.link(), 0));
                lit.put(Resource.fibre(fibre.link(), fibre.from()), before + fibre.buy());
            }
        }
        assertThat(study.years().stream().flatMap(year -> year.buy().newLinks().stream()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
        assertThat(study.fills())
                .filteredOn(Filling::modular)
                .isNotEmpty()
                .allSatisfy(fill ->
                        assertThat(fill.rooms()).hasSize(4).last().isEqualTo(8L * pairs.getOrDefault(fill.link(), 0)));
    }

    private static GrowthStudy grow(
            Node site, Link link, int years, SolveOptions options, Consumer<GrowthStudy> afterEachYear) {
        return GrowthPlanner.plan(
                new Network("spur", List.of(Node.named("A"), site), List.of(link), List.of()),
                factor -> DemandScale.of(factor).apply(TEN),
                List.of("S"),
                Scenario.UNPROTECTED,
                EXACT,
                new Growth(0.5, years),
                options,
                afterEachYear);
    }
}
