package org.lambdaplan.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lambdaplan.report.Triangle.ID;
import static org.lambdaplan.report.Triangle.MOVE;
import static org.lambdaplan.report.Triangle.STAY;
import static org.lambdaplan.report.Triangle.accepted;
import static org.lambdaplan.report.Triangle.baseline;
import static org.lambdaplan.report.Triangle.failed;
import static org.lambdaplan.report.Triangle.hour;
import static org.lambdaplan.report.Triangle.planned;
import static org.lambdaplan.report.Triangle.round;
import static org.lambdaplan.report.Triangle.superseded;
import static org.lambdaplan.report.Triangle.topology;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.NetworkDeleted;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.SolveProgress;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.report.TestView;
import org.lambdaplan.report.Triangle;
import org.lambdaplan.report.ViewTestBase;

class ProjectionTest extends ViewTestBase {
    @Test
    void aSnapshotIsPlannedOnlyOnceEveryScenarioIs() {
        assertThat(view.apply(accepted(1), round(1, 1), planned(1, 1, STAY), planned(1, 1, MOVE)))
                .extracting(change -> String.valueOf(change.state()))
                .containsExactly("queued", "planning", "planning", "planned");
    }

    @Test
    void anyOrderAndAnyRepeatsGiveTheSameView() {
        List<Stored> log = List.of(
                topology(1),
                accepted(1),
                round(1, 1),
                planned(1, 1, STAY),
                planned(1, 1, MOVE),
                superseded(1, 3),
                accepted(2),
                superseded(2, 3),
                accepted(3),
                round(2, 3),
                planned(2, 3, STAY),
                accepted(4),
                round(3, 4),
                planned(3, 4, STAY),
                failed(3, 4, MOVE),
                accepted(5),
                round(4, 5),
                planned(4, 5, STAY),
                planned(4, 5, MOVE),
                failed(4, 5, MOVE),
                accepted(6),
                round(5, 6),
                failed(5, 6, null),
                accepted(7),
                round(6, 7),
                accepted(8));
        for (int seed = 0; seed < 25; seed++) {
            List<Stored> shuffled = new ArrayList<>(log);
            shuffled.addAll(log);
            Collections.shuffle(shuffled, new Random(seed));
            try (TestView other = new TestView(folder.resolve("seed-" + seed))) {
                other.apply(shuffled.toArray(Stored[]::new));

                assertThat(other.history())
                        .as("seed %d", seed)
                        .containsExactly(
                                "s8 queued",
                                "s7 planning",
                                "s6 failed",
                                "s5 planned",
                                "s4 failed",
                                "s3 superseded",
                                "s2 superseded",
                                "s1 planned");
                assertThat(other.networks.find(ID).orElseThrow().latest())
                        .isEqualTo(new Networks.LatestRound("s5", 4, hour(5)));
                assertThat(other.snapshots.counts(ID)).isEqualTo(new Snapshots.SnapshotCounts(1, 1, 2, 2, 2, hour(8)));
            }
        }
    }

    @Test
    void aRoundThatPassesTheLastPlanOfTheOneBeforeDoesNotEndIt() {
        view.apply(accepted(1), round(1, 1), planned(1, 1, STAY), accepted(2), round(2, 2));

        assertThat(view.history()).containsExactly("s2 planning", "s1 planning");
    }

    @Test
    void aSnapshotKeepsItsPlansWhileItIsPlannedAgain() {
        view.plan(1);
        view.apply(round(2, 1), planned(2, 1, STAY));
        Snapshots.Entry during = view.snapshots.find(ID, "s1").orElseThrow();
        view.apply(planned(2, 1, MOVE));

        assertThat(during.state()).isEqualTo(SnapshotState.PLANNING);
        assertThat(view.rounds.plans(during.round())).containsExactly(Triangle.plan(STAY, 1), Triangle.plan(MOVE, 1));
        assertThat(view.snapshots.find(ID, "s1").orElseThrow().round().number()).isEqualTo(2);
    }

    @Test
    void theFirstOfTwoPlansForOneJobStays() {
        view.plan(1);

        assertThat(view.apply(planned(1, 9, STAY))).isEmpty();
        assertThat(view.rounds.plan(view.rounds.newest(ID).orElseThrow(), STAY)).contains(Triangle.plan(STAY, 1));
    }

    @Test
    void aDeletedNetworkStaysDeletedAndLeavesNothingToItsSuccessor() {
        view.plan(1);
        view.apply(baseline(1, MOVE), new Rejected("r", hour(1), "http", ID, null, "why", ""));
        view.apply(new NetworkDeleted(ID, 1, hour(2)), topology(1), accepted(2));
        assertThat(view.networks.all()).isEmpty();

        view.apply(topology(2), accepted(3), new NetworkDeleted(ID, 1, hour(2)));

        assertThat(view.networks.all())
                .containsExactly(new Networks.NetworkSummary(
                        ID, null, null, "Triangle", 3, 3, null, null, null, false, false, false, false, false));
        assertThat(view.history()).isEmpty();
        assertThat(view.networks.rejections(ID, 10)).isEmpty();
    }

    @Test
    void aSenselessRecordIsRefusedWholeAndBlocksNothing() {
        var endOfTime = new Failed(ID, 7, 1, "s1", Instant.MAX, null, "never", null);
        var noNumber = new SolveProgress(ID, 1, 1, "s1", hour(1), new Progress(STAY, "pricing", 1, null, Double.NaN));

        view.apply(accepted(1), endOfTime, noNumber, accepted(2));

        assertThat(view.refused).containsExactly(endOfTime, noNumber);
        assertThat(view.history()).containsExactly("s2 queued", "s1 queued");
    }

    @Test
    void pagesMissNothingWhereSnapshotsShareATime() {
        List<String> ids = List.of("e_5", "d' OR 1=1 --", "c/?", "b", "a");
        ids.forEach(id -> view.apply(new SnapshotAccepted(ID, 1, id, hour(1), hour(1), "Gbps", false, Map.of())));
        List<String> seen = new ArrayList<>();

        for (var page = view.snapshots.list(ID, null, null, 2);
                !page.isEmpty();
                page = view.snapshots.list(ID, null, page.get(page.size() - 1).cursor(), 2)) {
            page.forEach(entry -> seen.add(entry.id()));
        }

        assertThat(seen).isEqualTo(ids);
        assertThatThrownBy(() -> view.snapshots.list(ID, null, "yesterday", 2)).isInstanceOf(BadInputException.class);
    }

    @Test
    void aLongSolveIsThinnedButKeepsItsLastPoint() {
        view.apply(round(1, 1));
        for (int second = 1; second <= 1_000; second++) {
            view.apply(new SolveProgress(ID, 1, 1, "s1", hour(1), new Progress(STAY, "pricing", second, null, second)));
        }

        assertThat(view.rounds.progress(view.rounds.newest(ID).orElseThrow(), STAY))
                .hasSizeBetween(100, 200)
                .endsWith(new Progress(STAY, "pricing", 1_000, null, 1_000));
    }
}
