package org.lambdaplan.report.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.lambdaplan.report.Triangle.MOVE;
import static org.lambdaplan.report.Triangle.STAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lambdaplan.model.network.ConnectionDemand;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Fate;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.report.Triangle;
import org.lambdaplan.report.analysis.WhatIf.FibreLoad;
import org.lambdaplan.report.analysis.WhatIf.SiteLoad;

class PlanAnalysisTest {
    private final PlanAnalysis staying = new PlanAnalysis(Triangle.NETWORK, Triangle.plan(STAY, 3));
    private final PlanAnalysis moving = new PlanAnalysis(Triangle.NETWORK, Triangle.plan(MOVE, 3));
    private final PlanAnalysis pairs = new PlanAnalysis(Triangle.NETWORK, Triangle.connections());

    @Test
    void aFailedSiteRelocatesItsWorkAndKeepsItsWavelengths() {
        WhatIf whatIf = moving.whatIf(List.of("site:B"), null);

        assertThat(whatIf.impact()).isEqualTo(new FailureImpact("site:B", true, 3, 0, 3, 0, 0, 0, 0, 0, 0));
        assertThat(whatIf.routes()).extracting(TracedRoute::fate).containsExactly(Fate.RELOCATED);
        assertThat(whatIf.fibres())
                .containsExactly(
                        new FibreLoad("AB", "A", "B", 3, 3, 3, false), new FibreLoad("AC", "A", "C", 0, 3, 3, false));
        assertThat(whatIf.sites()).containsExactly(new SiteLoad("B", 3, 0, 3, true), new SiteLoad("C", 0, 3, 3, false));
    }

    @Test
    void aFailureBeyondTheScenarioShowsWhatIsLost() {
        assertThat(staying.failures(null))
                .hasSize(3 + 2 + 3)
                .contains(
                        new FailureImpact("link:AB", true, 3, 3, 0, 0, 0, 0, 0, 0, 0),
                        new FailureImpact("site:B", false, 3, 0, 0, 0, 0, 3, 0, 0, 0),
                        new FailureImpact("node:A", false, 3, 0, 0, 0, 3, 0, 0, 0, 0));
        assertThat(staying.whatIf(List.of("node:A"), null).downLinks()).containsExactly("AB", "AC");
        assertThat(staying.whatIf(List.of("node:A"), null).downSites()).isEmpty();
    }

    @Test
    void failuresAtOnceBreakBothPathsAndOneNamedTwiceCountsOnce() {
        assertThat(moving.whatIf(List.of("link:AB", "site:C"), null).impact())
                .isEqualTo(new FailureImpact("link:AB + site:C", false, 3, 0, 0, 0, 0, 3, 0, 0, 0));
        assertThat(moving.whatIf(List.of("link:AB", "link:AB"), null))
                .isEqualTo(moving.whatIf(List.of("link:AB"), null));
    }

    @Test
    void unitsContendUnlessInstalledEquipmentHasRoom() {
        Plan plan = Triangle.plan(MOVE, 3);
        Plan overfull = plan.withRoutes(Triangle.plan(MOVE, 5).routes());
        List<Link> links = new ArrayList<>(Triangle.NETWORK.links());
        links.set(1, links.get(1).withCapacity(5, 0, 10));
        var analysis = new PlanAnalysis(new Network("equipped", Triangle.NETWORK.nodes(), links, List.of()), overfull);

        WhatIf whatIf = analysis.whatIf(List.of("link:AB"), null);

        assertThat(whatIf.impact()).isEqualTo(new FailureImpact("link:AB", true, 5, 0, 0, 5, 0, 0, 0, 0, 2));
        assertThat(analysis.failures(null)).contains(whatIf.impact());
        assertThat(whatIf.routes()).extracting(TracedRoute::contends).containsExactly(true);
        assertThat(whatIf.shortages())
                .containsExactly(
                        new WhatIf.ShortCapacity(null, "C", 5, 3, List.of(new ConnectionDemand("A", null, null, 5))));
    }

    @Test
    void spareCapacityNamesTheFailuresBehindIt() {
        CapacityReport.FibreReport spare =
                capacity(Triangle.NETWORK, Triangle.plan(MOVE, 3)).fibres().get(1);

        assertThat(List.of(
                        spare.sizing().working(),
                        spare.sizing().spare(),
                        spare.sizing().total()))
                .containsExactly(0, 3, 3);
        assertThat(spare.sizing().worstFailures())
                .containsExactly(
                        new CapacityReport.WorstFailure("link:AB", 3, null),
                        new CapacityReport.WorstFailure("site:B", 3, null));
    }

    @Test
    void listsInstalledFibresAndSitesThatThePlanLeavesIdle() {
        List<Link> links = new ArrayList<>(Triangle.NETWORK.links());
        links.set(2, links.get(2).withCapacity(8, 0, 10));
        var equipped = new Network("equipped", Triangle.NETWORK.nodes(), links, List.of());

        CapacityReport report = capacity(equipped, Triangle.plan(STAY, 3));

        assertThat(report.fibres())
                .extracting(
                        fibre -> fibre.from() + fibre.to(),
                        fibre -> fibre.sizing().total(),
                        fibre -> fibre.sizing().installed())
                .contains(tuple("BC", 0, 8), tuple("CB", 3, 0));
        assertThat(report.sites()).extracting(CapacityReport.SiteReport::site).containsExactly("B", "C");
    }

    @Test
    void tracesRoutesThroughTheirNodes() {
        assertThat(staying.routes(new RouteFilter("A", null, null, null, null), 0, 9)
                        .routes()
                        .get(0)
                        .backup()
                        .nodes())
                .containsExactly("A", "C", "B");
        assertThat(staying.routes(new RouteFilter("B", null, null, null, null), 0, 9)
                        .routes())
                .isEmpty();
    }

    @Test
    void tellsAClassWithoutProtectionFromAFault() {
        assertThat(pairs.whatIf(List.of("link:AB"), null).impact())
                .isEqualTo(new FailureImpact("link:AB", true, 7, 2, 0, 0, 0, 5, 5, 0, 0));
        assertThat(pairs.failures("gold").get(0))
                .isEqualTo(new FailureImpact("link:AB", true, 2, 2, 0, 0, 0, 0, 0, 0, 0));
        assertThat(pairs.whatIf(List.of("link:AB"), "bulk").routes())
                .extracting(TracedRoute::target, TracedRoute::protection, TracedRoute::fate)
                .containsExactly(tuple("B", Protection.NONE, Fate.LOST));
    }

    @Test
    void filtersAndPagesTheRoutesOfConnections() {
        assertThat(counts(new RouteFilter("B", "A", null, null, null))).containsExactly(2, 5);
        assertThat(counts(new RouteFilter(null, null, "bulk", null, null))).containsExactly(5);
        assertThat(counts(new RouteFilter(null, null, null, "C", null))).containsExactly(1);
        assertThat(counts(new RouteFilter(null, null, null, null, "BC"))).containsExactly(1);
        assertThatThrownBy(() -> counts(new RouteFilter(null, null, "Gold", null, null)))
                .hasMessageContaining("nearest match: 'gold'");

        PlanAnalysis.RoutePage page = pairs.routes(new RouteFilter(null, null, null, null, null), 2, 1);
        assertThat(page.total()).isEqualTo(3);
        assertThat(page.routes().get(0).backup().nodes()).containsExactly("B", "A", "C");
    }

    private List<Integer> counts(RouteFilter filter) {
        return pairs.routes(filter, 0, 9).routes().stream()
                .map(TracedRoute::count)
                .toList();
    }

    @Test
    void namesTheNearestMatchOfWhatItDoesNotKnow() {
        assertThatThrownBy(() -> staying.whatIf(List.of("link:ab"), null))
                .hasMessageContaining("nearest match: 'link:AB'");
        assertThatThrownBy(() -> staying.routes(new RouteFilter("a", null, null, null, null), 0, 9)
                        .routes())
                .hasMessageContaining("nearest match: 'A'");
    }

    private static CapacityReport capacity(Network network, Plan plan) {
        return new WholePlan(network, plan, new Moments("s1", new Demand(Map.of()), null)).capacity();
    }
}
