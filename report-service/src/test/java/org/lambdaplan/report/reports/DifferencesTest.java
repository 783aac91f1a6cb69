package org.lambdaplan.report.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdaplan.report.Triangle.ID;
import static org.lambdaplan.report.Triangle.MOVE;
import static org.lambdaplan.report.Triangle.STAY;
import static org.lambdaplan.report.Triangle.baseline;
import static org.lambdaplan.report.Triangle.hour;
import static org.lambdaplan.report.Triangle.round;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.model.compare.FibreChange;
import org.lambdaplan.model.compare.SiteChange;
import org.lambdaplan.report.ViewTestBase;
import org.lambdaplan.report.reports.Differences.PlanComparison;
import org.lambdaplan.report.reports.Differences.Shortfall;
import org.lambdaplan.report.view.StoredRound;

class DifferencesTest extends ViewTestBase {
    private Differences differences;

    @BeforeEach
    void planTwoAndFiveUnits() {
        differences = new Differences(view.rounds);
        view.plan(2);
        view.plan(5);
    }

    @Test
    void comparesTwoScenariosOfOneSnapshot() {
        var difference = differences.between(stored(5), STAY, stored(5), MOVE).difference();

        assertThat(difference.fibres()).containsExactly(new FibreChange("BC", "C", "B", 5, 0, -5));
        assertThat(difference.sites()).containsExactly(new SiteChange("C", 0, 5, 5));
    }

    @Test
    void comparesTheBuiltScenarioWithTheBaselineUnlessToldOtherwise() {
        view.apply(baseline(2, STAY));

        PlanComparison built = differences.fromBaseline(null, stored(5), null);
        PlanComparison other = differences.fromBaseline(null, stored(5), MOVE);

        assertThat(List.of(built.from().scenario(), built.to().scenario())).containsOnly(STAY);
        assertThat(built.difference().addWavelengths()).isEqualTo(9);
        assertThat(List.of(other.from().scenario(), other.to().scenario())).containsOnly(MOVE);
        assertThat(other.difference().addWavelengths()).isEqualTo(6);
    }

    @Test
    void theShortfallFollowsTheBaseline() {
        view.apply(baseline(2, MOVE));
        assertThat(shortfall(5)).isEqualTo(new Shortfall(MOVE, 6, 6));

        view.apply(baseline(5, STAY));
        assertThat(shortfall(5)).isEqualTo(new Shortfall(STAY, 0, 0));
        assertThat(shortfall(2)).isEqualTo(new Shortfall(STAY, 0, 0));

        view.apply(new BaselineSet(ID, 1, hour(9), null));
        assertThat(shortfall(5)).isNull();
        assertThatThrownBy(() -> differences.fromBaseline(null, stored(5), null))
                .hasMessageContaining("has no baseline");
    }

    private Shortfall shortfall(int round) {
        return differences.shortfall(view.networks.find(ID).orElseThrow().baseline(), stored(round));
    }

    private StoredRound stored(int round) {
        return view.rounds.find(ID, round).orElseThrow();
    }
}
