package org.lambdaplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Certificate;
import org.lambdaplan.model.plan.Estimates;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.ResourceValue;
import org.lambdaplan.model.plan.UnitPrice;
import org.lambdaplan.model.replay.BoundVerifier;
import org.lambdaplan.model.replay.PlanFault;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Reclaim;
import org.lambdaplan.model.settings.Scenario;

/** The checker must refuse what is not proven, whatever the certificate says. */
class CertificateTest {
    private static final Network GRID = Grids.square(5);
    private static final Demand DEMAND = Grids.demand(GRID, 30, 2);
    private static final PlanSettings SETTINGS =
            PlanSettings.builder().timeLimit(3600).certificate(true).build();
    private static final Plan PLAN = Planner.plan(
            GRID, DEMAND, List.of("n6", "n18"), Scenario.LINK_RELOCATION, SETTINGS, SolveOptions.defaults());

    @Test
    void aBoundOneStepHigherIsRefused() {
        assertThatThrownBy(() -> prove(claiming(PLAN.lowerBound() + 1, PLAN.certificate())))
                .isInstanceOf(PlanFault.class)
                .hasMessageEndingWith("its certificate proves only " + Numbers.bound(PLAN.lowerBound()));
    }

    /** No forged certificate may prove more than the plan costs. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void inflatedNumbersProveNothingFalse(long seed) {
        Random random = new Random(seed);
        List<ResourceValue> inflated = PLAN.certificate().resources().stream()
                .map(stated -> {
                    Map<String, Double> shares = new TreeMap<>(stated.failures());
                    shares.replaceAll((failure, share) -> share * (1 + 3 * random.nextDouble()));
                    return new ResourceValue(
                            stated.link(), stated.node(), stated.value() * (1 + random.nextInt(3)), shares);
                })
                .toList();
        List<UnitPrice> dearer = PLAN.certificate().leastPrices().stream()
                .map(least -> new UnitPrice(least.source(), 2 * least.price()))
                .toList();

        assertThatThrownBy(() -> prove(claiming(PLAN.cost() + 1, new Certificate(inflated, dearer))))
                .isInstanceOf(PlanFault.class);
    }

    /** Each size has searches of its own: by failure where all is released, and over a part of the cells where there are many. */
    @ParameterizedTest
    @CsvSource({"6, ALL, LINK_RELOCATION", "6, ALL, LINK_NO_RELOCATION", "12, SERVERS, LINK_NO_RELOCATION"})
    void largerNetworksReachTheirGapAndProveIt(int side, Reclaim reclaim, Scenario scenario) {
        Network grid = Grids.square(side);
        Demand demand = Grids.demand(grid, 60, 3);
        PlanSettings settings = SETTINGS.toBuilder().reclaim(reclaim).gap(0.02).build();
        List<String> sites = List.of("n" + (side + 1), "n" + (side * side - side - 2));

        Plan plan = Planner.plan(grid, demand, sites, scenario, settings, SolveOptions.defaults());

        assertThat(plan.gap()).isLessThanOrEqualTo(0.02);
        assertThat(BoundVerifier.verify(grid, demand, plan, 3600).bound()).isGreaterThanOrEqualTo(plan.lowerBound());
    }

    @Test
    void aCertificateForOtherThingsIsRefusedByName() {
        assertThatThrownBy(() -> prove(claiming(
                        1,
                        new Certificate(
                                List.of(new ResourceValue("0-1", "n0", 1, Map.of("site:n6", 1.0))), List.of()))))
                .hasMessageContaining("site:n6, which is no failure of this scenario");
        assertThatThrownBy(() -> prove(claiming(
                        1, new Certificate(List.of(new ResourceValue("0-1", "n7", 1, Map.of())), List.of()))))
                .hasMessageContaining("link 0-1 from n7, which is unknown");
        assertThatThrownBy(() -> prove(claiming(
                        1, new Certificate(List.of(new ResourceValue("0-1", "n0", -1, Map.of())), List.of()))))
                .hasMessageContaining("the value -1");
    }

    @Test
    void withoutTimeItSaysHowMuchItProved() {
        assertThat(BoundVerifier.verify(GRID, DEMAND, PLAN, 0)).isEqualTo(new BoundVerifier.Proof(0, false));
    }

    @Test
    void thereIsNoneUnlessItIsAskedFor() {
        Plan plain = Planner.plan(
                GRID,
                DEMAND,
                PLAN.sites(),
                PLAN.scenario(),
                SETTINGS.toBuilder().certificate(false).build(),
                SolveOptions.defaults());

        assertThat(plain)
                .returns(null, Plan::certificate)
                .returns(null, Plan::estimates)
                .returns(PLAN.routes(), Plan::routes);
    }

    /** Three of five units fit on the direct link, and the rest go three links round. */
    @Test
    void estimatesTheNextUnitAndAFullLinksNextWavelength() {
        Network ring = Grids.of(4, "0-1", "1-2", "2-3", "3-0");
        Network tight = new Network(
                "tight",
                ring.nodes(),
                ring.links().stream()
                        .map(link -> link.withCapacity(null, null, link.id().equals("0-1") ? 3 : null))
                        .toList(),
                List.of());

        Plan plan = Planner.plan(
                tight,
                new Demand(Map.of("n1", 5)),
                List.of("n0"),
                Scenario.UNPROTECTED,
                SETTINGS.toBuilder().gap(0).build(),
                SolveOptions.defaults());

        assertThat(plan.estimates())
                .isEqualTo(
                        new Estimates(List.of(new UnitPrice("n1", 4)), List.of(new Estimates.Saving("0-1", "n1", 2))));
    }

    private static BoundVerifier.Proof prove(Plan plan) {
        return BoundVerifier.verify(GRID, DEMAND, plan, 3600);
    }

    private static Plan claiming(double bound, Certificate certificate) {
        return new Plan(
                PLAN.scenario(),
                PLAN.sites(),
                PLAN.cost(),
                0,
                0,
                bound,
                0,
                null,
                "",
                0,
                PLAN.rules(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                certificate,
                null,
                List.of(),
                null,
                List.of(),
                null);
    }
}
