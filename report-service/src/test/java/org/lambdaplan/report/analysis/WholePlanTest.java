package org.lambdaplan.report.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.message.Moment;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.report.Triangle;

/** Demand at A, with a routing of five units that works at B, and one of three that works at C. */
class WholePlanTest {
    private static final Path TO_B = Path.of(List.of("AB"), "B");
    private static final Path TO_C = Path.of(List.of("AC"), "C");
    private static final List<String> IDS = List.of("low", "high", "other", "spike");
    private static final int[] UNITS = {2, 5, 3, 9};

    private final WholePlan whole =
            new WholePlan(Triangle.NETWORK, plan(), new Moments("spike", new Demand(Map.of("A", 9)), window()));

    @Test
    void aMomentHasItsOwnUnitsOnItsOwnRouting() {
        assertThat(whole.at("low").whatIf(List.of("link:AB"), null).impact().relocated())
                .isEqualTo(2);
        assertThat(whole.at("other").whatIf(List.of("link:AB"), null).impact().hit())
                .isZero();
        assertThat(whole.at(null).whatIf(List.of("link:AC"), null).impact().relocated())
                .isEqualTo(3);
    }

    @Test
    void aMomentWithoutRoutesIsRefusedWithTheReason() {
        assertThatThrownBy(() -> whole.at("spike"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("left out");
        assertThatThrownBy(() -> whole.at("hihg")).hasMessageContaining("nearest match: 'high'");
    }

    @Test
    void whereTheWindowIsLostAMomentShowsItsWholeRouting() {
        WholePlan bare = new WholePlan(Triangle.NETWORK, plan(), new Moments("spike", new Demand(Map.of()), null));

        assertThat(bare.at("low").whatIf(List.of("link:AB"), null).impact().hit())
                .isEqualTo(5);
    }

    @Test
    void aSizeIsExplainedOverAllRoutings() {
        List<CapacityReport.FibreReport> fibres = whole.capacity().fibres();

        assertThat(fibres.get(0).sizing().sizedBy()).containsExactly("high");
        assertThat(fibres.get(0).sizing().worstFailures())
                .first()
                .isEqualTo(new CapacityReport.WorstFailure("link:AC", 3, "other"));
        assertThat(fibres.get(1).sizing().worstFailures())
                .first()
                .isEqualTo(new CapacityReport.WorstFailure("link:AB", 5, "high"));
    }

    @Test
    void theMomentsAreListedForAChart() {
        MomentsReport report = whole.moments();

        assertThat(report.peaksUnits()).isEqualTo(5);
        assertThat(report.shown()).isEqualTo("other");
        assertThat(report.moments())
                .map(item -> item.id() + " " + item.units() + " " + item.routing() + " " + item.leftOut() + " "
                        + item.sizes())
                .containsExactly("low 2 1 false 0", "high 5 1 false 1", "other 3 2 false 0", "spike 9 null true 0");
    }

    private static PackedWindow window() {
        return PackedWindow.of(
                List.of(ConnectionId.at("A")),
                IntStream.range(0, IDS.size())
                        .mapToObj(hour -> new Moment(IDS.get(hour), Triangle.hour(hour), 1, new int[] {UNITS[hour]}))
                        .toList());
    }

    private static Plan plan() {
        Plan first = Triangle.plan(Triangle.MOVE, 5);
        SeriesSummary series = new SeriesSummary(
                3,
                List.of("low", "high"),
                List.of("spike"),
                2,
                1,
                3,
                3,
                20.0,
                List.of(new SeriesSummary.Sizing("AB", "A", List.of("high"))));
        return new Plan(
                first.scenario(),
                first.sites(),
                20,
                10,
                10,
                20,
                0,
                null,
                "lp_solve",
                0,
                first.rules(),
                first.links(),
                first.siteServers(),
                List.of(new Route("A", 5, TO_B, TO_C)),
                List.of(),
                List.of(),
                null,
                null,
                null,
                List.of(new Routing(List.of("other"), List.of(new Route("A", 3, TO_C, TO_B)))),
                series,
                List.of(),
                null);
    }
}
