package org.lambdaplan.location.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.location.demand.DemandHistory.Arrival;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.NetworkSettings.PlanFor;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.model.settings.PlanSettings;

class DemandHistoryTest {
    private static final Instant START = Instant.parse("2026-01-05T00:00:00Z");
    private static final Instant RECEIVED = Instant.parse("2026-06-01T00:00:00Z");
    private static final NetworkSettings LATEST = NetworkSettings.DEFAULT;

    private DemandHistory history = empty();

    @Test
    void aPartialSnapshotKeepsTheOtherNodesAndAFullOneDoesNot() {
        add("a", 0, false, Map.of("A", 1.0, "B", 2.0));
        add("b", 1, true, Map.of("B", 5.0));
        assertThat(history.unitsToPlan(LATEST)).isEqualTo(Map.of("A", 1.0, "B", 5.0));
        add("c", 2, false, Map.of("B", 3.0));
        assertThat(history.unitsToPlan(LATEST)).isEqualTo(Map.of("B", 3.0));
    }

    @Test
    void aLateSnapshotCountsInTheWindowOnly() {
        add("new", 10, false, Map.of("A", 1.0));
        assertThat(add("old", 5, false, Map.of("A", 9.0))).isEqualTo(Arrival.LATE);
        assertThat(history.newest().id()).isEqualTo("new");
        assertThat(history.unitsToPlan(LATEST)).isEqualTo(Map.of("A", 1.0));
        assertThat(history.unitsToPlan(over(PlanFor.PEAK, 1, 95))).isEqualTo(Map.of("A", 9.0));
    }

    @Test
    void feedsForDifferentNodesMayOvertakeEachOther() {
        add("west", 2, true, Map.of("A", 1.0));
        add("east", 1, true, Map.of("A", 7.0, "B", 4.0));
        assertThat(history.unitsToPlan(LATEST)).isEqualTo(Map.of("A", 1.0, "B", 4.0));
    }

    @Test
    void aRepeatedIdChangesNothing() {
        add("same", 0, false, Map.of("A", 1.0));
        assertThat(add("same", 1, false, Map.of("A", 9.0))).isEqualTo(Arrival.REPEATED);
        assertThat(history.unitsToPlan(over(PlanFor.PEAK, 1, 95))).isEqualTo(Map.of("A", 1.0));
    }

    @Test
    void aSnapshotWithoutATimeIsNotLateWhereAnotherClockRunsAhead() {
        history.add(
                new SnapshotAccepted("net", 1, "ahead", RECEIVED.plusSeconds(600), RECEIVED, "Gbps", false, Map.of()),
                LATEST);
        Instant now = RECEIVED.plusSeconds(1);
        assertThat(history.add(new SnapshotAccepted("net", 1, "now", now, now, "Gbps", false, Map.of()), LATEST))
                .isEqualTo(Arrival.NEWEST);
    }

    @Test
    void aNewWavelengthRateAppliesToEarlierRates() {
        history.add(new SnapshotAccepted("net", 1, "rate", START, RECEIVED, "Gbps", false, Map.of("A", 800.0)), LATEST);
        add("count", 1, true, Map.of("B", 3.0));
        PlanSettings faster = PlanSettings.builder().wavelengthGbps(400).build();
        assertThat(history.unitsToPlan(over(PlanFor.PEAK, 1, 95).withPlan(faster)))
                .isEqualTo(Map.of("A", 2.0, "B", 3.0));
    }

    @Test
    void onlyOvertakenSnapshotsClose() {
        List.of("a", "b", "c").forEach(id -> add(id, 0, false, Map.of()));
        assertThat(history.closeOvertaken("a")).containsExactly("b");
        assertThat(history.closeOvertaken(null)).containsExactly("a");
        assertThat(history.closeOvertaken(null)).isEmpty();
    }

    @Test
    void percentilesEqualThoseOfSortingInAnyOrderOfArrivalAndAcrossCheckpoints() {
        Random random = new Random(4);
        for (int trial = 0; trial < 50; trial++) {
            history = empty();
            List<Integer> minutes =
                    new ArrayList<>(IntStream.range(0, 120).boxed().toList());
            Collections.shuffle(minutes, random);
            List<Double> lastHour = new ArrayList<>();
            for (int minute : minutes) {
                double value = random.nextInt(1000);
                add("s" + minute, minute, false, Map.of("A", value));
                if (minute >= 119 - 60) {
                    lastHour.add(value);
                }
                if (random.nextInt(40) == 0) {
                    byte[] saved = Codec.encode(history.checkpoint());
                    history = new DemandHistory(
                            (HistoryCheckpoint) Codec.decode(List.of(HistoryCheckpoint.class), saved));
                }
            }
            Collections.sort(lastHour);
            int percent = 1 + random.nextInt(100);
            assertThat(history.unitsToPlan(over(PlanFor.PERCENTILE, 1, percent)))
                    .containsEntry("A", lastHour.get((lastHour.size() * percent + 99) / 100 - 1));
        }
    }

    @Test
    void aFloodKeepsItsPeakInBoundedSpaceAndNeverUnderstatesAPercentile() {
        Random random = new Random(5);
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < 10_000; i++) {
            values.add((double) random.nextInt(100_000));
            add("s" + i, i / 100, false, Map.of("A", values.get(i)));
        }
        Collections.sort(values);
        assertThat(history.checkpoint().samples()).hasSize(2_100);
        assertThat(history.checkpoint().seen()).hasSize(5_000);
        assertThat(history.unitsToPlan(over(PlanFor.PEAK, 24, 95))).containsEntry("A", values.get(9_999));
        assertThat(history.unitsToPlan(over(PlanFor.PERCENTILE, 24, 95)).get("A"))
                .isBetween(values.get(9_499), values.get(9_950));
    }

    private Arrival add(String id, int minute, boolean partial, Map<String, Double> demand) {
        Instant time = START.plus(Duration.ofMinutes(minute));
        return history.add(new SnapshotAccepted("net", 1, id, time, RECEIVED, "wavelengths", partial, demand), LATEST);
    }

    private static DemandHistory empty() {
        return new DemandHistory(HistoryCheckpoint.empty("net", 1));
    }

    private static NetworkSettings over(PlanFor planFor, double hours, double percentile) {
        return new NetworkSettings(LATEST.plan(), planFor, hours, percentile, 0, 0.05, true, false, null);
    }
}
