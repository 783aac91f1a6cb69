package org.lambdaplan.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.location.demand.Feed;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Moment;
import org.lambdaplan.messaging.message.NetworkMessage;
import org.lambdaplan.messaging.message.Round;

/** Rounds under {@code planFor: all}. */
class AllSnapshotsTest {
    private static final Map<String, ?> ALL = Map.of("planFor", "all", "windowHours", 1);

    private final Bench bench = new Bench(ALL);

    @Test
    void eachJobHasTheWindowsSnapshotsWithHeadroomAndPartialOnesFilledIn() {
        bench.set(Map.of("planFor", "all", "windowHours", 1, "headroom", 0.1));
        bench.receive(
                Feed.snapshot("expired", 0, false, Map.of("B", 99.0), false),
                Feed.snapshot("night", 70, false, Map.of("B", 10.0, "D", 1.0, "gone", 5.0), false),
                Feed.snapshot("day", 80, true, Map.of("D", 20.0), false));
        Round round = bench.finishRound();

        assertThat(rows(round)).containsExactly("night [11, 2]", "day [11, 22]");
        assertThat(round.demand()).isEqualTo(round.window().series().peaks());
        assertThat(round.notes()).anyMatch(note -> note.contains("gone"));
        assertThat(bench.written(Topic.JOBS, Job.class))
                .hasSize(3)
                .allMatch(job -> round.window().equals(job.window()));
    }

    @Test
    void aSwitchAfterARestartKnowsThePastByItsIds() {
        bench.set(Map.of());
        bench.receive(snapshots(0, 400));
        assertThat(bench.finishRound().window()).isNull();
        bench.compact();
        bench.restart();
        bench.set(ALL);

        assertThat(bench.finishRound().window().series().ids())
                .isEqualTo(IntStream.range(339, 400)
                        .mapToObj(minute -> "s" + minute)
                        .toList());
    }

    @Test
    void aFileThatComesInPiecesGetsOneRound() {
        bench.receive(snapshots(0, 12));
        for (int piece = 1; piece < 5; piece++) {
            bench.receive(snapshots(12 * piece, 12 * piece + 12));
            passALull();
        }
        assertThat(bench.written(Topic.ROUNDS, Round.class)).isEmpty();
        passALull();

        assertThat(bench.written(Topic.ROUNDS, Round.class))
                .singleElement()
                .matches(round -> round.window().summary().moments() == 60);
    }

    @Test
    void theRestOfAFileCutsShortTheRoundForItsStartButNotItsOwn() {
        bench.receive(snapshots(0, 3));
        bench.runWork();
        for (int file = 0; file < 2; file++) {
            bench.receive(snapshots(3 + 200 * file, 203 + 200 * file));
            passALull();
            passALull();
        }

        assertThat(bench.written(Topic.ROUNDS, Round.class))
                .extracting(Round::snapshot)
                .containsExactly("s2", "s202");
    }

    @Test
    void aFloodThatNeverEndsIsStillPlanned() {
        bench.receive(snapshots(0, 10));
        for (int minute = 10; minute < 40; minute++) {
            bench.receive(snapshots(minute, minute + 1));
            passALull();
        }

        assertThat(bench.written(Topic.ROUNDS, Round.class)).hasSize(1);
    }

    @Test
    void aLateSnapshotAndACorrectionAreEachPlannedFor() {
        bench.send("now", 30, 2);
        bench.finishRound();
        bench.send("late", 10, 7);
        Round late = bench.finishRound();
        bench.receive(Feed.snapshot("late", 10, false, Map.of("B", 4.0), true));
        Round corrected = bench.finishRound();

        assertThat(late.cause()).isEqualTo(Round.Cause.LATE);
        assertThat(rows(late)).containsExactly("late [7]", "now [2]");
        assertThat(rows(corrected)).containsExactly("late [4]", "now [2]");
        assertThat(bench.finishRound()).isEqualTo(corrected);
    }

    @Test
    void mergedSnapshotsAreEachCoveredByAMomentAndTheRoundSaysSo() {
        bench.set(Map.of("planFor", "all", "windowHours", 100));
        bench.receive(snapshots(0, 4_000));
        passALull();
        Round round = bench.finishRound();
        List<Moment> moments = round.window().unpack();

        assertThat(round.window().summary().snapshots()).isEqualTo(4_000);
        assertThat(round.window().summary().merged()).isPositive();
        assertThat(round.notes()).anyMatch(note -> note.contains("of the window's 4000 snapshots into"));
        int minute = 0;
        for (Moment moment : moments) {
            assertThat(moment.total())
                    .isEqualTo(IntStream.range(minute, minute + moment.snapshots())
                            .map(AllSnapshotsTest::demandAt)
                            .max()
                            .orElseThrow());
            assertThat(moment.id()).matches(moment.snapshots() == 1 ? "s" + minute : ".*Z/.*Z");
            minute += moment.snapshots();
        }
    }

    @Test
    void aWindowThatIsTooWideFailsItsRoundWithTheReason() {
        bench.set(Map.of("planFor", "all", "windowHours", 100));
        bench.receive(snapshots(0, 3_000));
        Map<String, Double> wide =
                IntStream.range(0, 1_900).boxed().collect(Collectors.toMap(node -> "n" + node, node -> 1.0));
        bench.receive(Feed.snapshot("wide", 3_000, false, wide, false));
        passALull();
        passALull();

        assertThat(bench.written(Topic.ROUNDS, Failed.class))
                .singleElement()
                .extracting(Failed::reason)
                .asString()
                .contains("3001 moments of 1901 connections");
    }

    private void passALull() {
        List<Runnable> due = List.copyOf(bench.timers);
        bench.timers.clear();
        due.forEach(Runnable::run);
        bench.runWork();
    }

    private static NetworkMessage[] snapshots(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(minute ->
                        Feed.snapshot("s" + minute, minute, false, Map.of("B", (double) demandAt(minute)), false))
                .toArray(NetworkMessage[]::new);
    }

    private static int demandAt(int minute) {
        return 1 + minute * 7 % 23;
    }

    private static List<String> rows(Round round) {
        return round.window().unpack().stream()
                .map(moment -> moment.id() + " " + Arrays.toString(moment.units()))
                .toList();
    }
}
