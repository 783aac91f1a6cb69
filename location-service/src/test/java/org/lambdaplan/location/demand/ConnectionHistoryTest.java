package org.lambdaplan.location.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.message.Measured;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.model.network.ConnectionId;

/** Demand with targets and classes over time. */
class ConnectionHistoryTest {
    private static final ConnectionId FORTH = new ConnectionId("A", "B", null);
    private static final ConnectionId BACK = new ConnectionId("B", "A", null);
    private static final ConnectionId GOLD = new ConnectionId("A", "B", "gold");

    private final Feed feed = new Feed();

    @Test
    void aPartialSnapshotKeepsTheConnectionsThatItLeavesOut() {
        feed.add(
                at(0, false, List.of(of(FORTH, 2), of(BACK, 3), of(GOLD, 4))),
                at(1, true, List.of(of(FORTH, 5), of(GOLD, 0))));
        feed.saveAndRestore();

        assertThat(planned(Map.of())).isEqualTo(Map.of(FORTH, 5.0, BACK, 3.0));
        assertThat(planned(Map.of("planFor", "peak", "headroom", 0.5)))
                .isEqualTo(Map.of(FORTH, 7.5, BACK, 4.5, GOLD, 6.0));
    }

    @Test
    void theAliasesOfATargetKeepTheirOwnValues() {
        feed.add(at(
                0, false, List.of(new Measured(FORTH, 2, "A > b-1"), new Measured(FORTH, 3, "A > b-2"), of(FORTH, 1))));
        feed.add(at(1, true, List.of(new Measured(FORTH, 9, "A > b-1"))));

        assertThat(planned(Map.of())).isEqualTo(Map.of(FORTH, 13.0));
    }

    /** Each direction is high a quarter of the time, but never with the other. */
    @Test
    void duplexMergesOppositesBeforeThePercentile() {
        for (int minute = 0; minute < 4; minute++) {
            feed.add(at(minute, false, List.of(of(FORTH, minute == 0 ? 9 : 1), of(BACK, minute == 1 ? 9 : 1))));
        }

        assertThat(planned(Map.of("planFor", "percentile", "percentile", 75))).isEqualTo(Map.of(FORTH, 1.0, BACK, 1.0));
        assertThat(planned(Map.of("planFor", "percentile", "percentile", 75, "duplex", true)))
                .isEqualTo(Map.of(FORTH, 9.0));
    }

    @Test
    void aRepeatNamesTheConnectionThatDiffers() {
        SnapshotAccepted first = at(0, false, List.of(of(GOLD, 4)));
        SnapshotAccepted again = at(0, false, List.of(of(GOLD, 5)));

        assertThat(feed.add(first, again).repeated().get(0).differences())
                .containsExactly("A > B (gold) was 4 wavelengths, now 5 wavelengths")
                .isEqualTo(again.differencesFrom(first));
    }

    @Test
    void thousandsOfConnectionsKeepTheirPeaksInABoundedHistory() {
        Random random = new Random(1);
        Map<ConnectionId, Double> peaks = new HashMap<>();
        for (int minute = 0; minute < 120; minute++) {
            List<Measured> values = IntStream.range(0, 10_000)
                    .mapToObj(pair ->
                            of(new ConnectionId("s" + pair / 100, "t" + pair % 100, null), 1 + random.nextInt(1_000)))
                    .toList();
            values.forEach(one -> peaks.merge(one.connection(), one.value(), Math::max));
            feed.add(at(minute, false, values));
        }

        assertThat(feed.saveAndRestore()).isLessThan(9 << 20);
        assertThat(planned(Map.of("planFor", "peak"))).isEqualTo(peaks);
        assertThat(feed.percentile(95, 1).notes()).singleElement().asString().contains("may be too high");
    }

    @Test
    void whereConnectionsKeepChangingTheOldestGoAndTheWindowSaysSo() {
        feed.add(
                at(0, false, bulky(0)),
                at(60, false, bulky(1)),
                at(120, false, List.of(of(FORTH, 7))),
                at(180, true, bulky(2)));
        assertThat(new Encoded<>(feed.history.image("net", 1)).fits()).isTrue();
        feed.saveAndRestore();
        feed.add(at(150, true, List.of(of(BACK, 3), of(bulky(2).get(0).connection(), 50))));

        assertThat(planned(Map.of()))
                .hasSize(bulky(2).size() + 2)
                .containsEntry(FORTH, 7.0)
                .containsEntry(BACK, 3.0)
                .containsEntry(bulky(2).get(0).connection(), 1.0);
        assertThat(feed.peak(3).notes()).singleElement().asString().contains("covers 2 hours");
    }

    @Test
    void partialSnapshotsCannotOutgrowARecord() {
        DemandHistory.Arrivals arrivals = feed.add(at(0, true, bulky(0)), at(1, true, bulky(1)), at(2, true, bulky(2)));

        assertThat(arrivals.refused()).extracting(SnapshotAccepted::snapshot).containsExactly("s2");
        assertThat(feed.history.newest().id()).isEqualTo("s1");
        assertThat(new Encoded<>(feed.history.image("net", 1)).fits()).isTrue();
    }

    /** Two fifths of what a record holds. */
    private static List<Measured> bulky(int batch) {
        String name = "n".repeat(190);
        return IntStream.range(0, 20_000)
                .mapToObj(pair -> of(new ConnectionId(name + batch, name + "-" + pair, name), 1))
                .toList();
    }

    private Map<ConnectionId, Double> planned(Map<String, ?> settings) {
        Map<ConnectionId, Double> units = new HashMap<>();
        feed.history
                .toPlan(Feed.settings(settings))
                .units()
                .forEach((key, value) -> units.put(ConnectionKeys.parse(key), value));
        return units;
    }

    private static Measured of(ConnectionId id, double value) {
        return new Measured(id, value, null);
    }

    private static SnapshotAccepted at(long minute, boolean partial, List<Measured> connections) {
        return new SnapshotAccepted(
                "net",
                1,
                "s" + minute,
                Feed.START.plus(Duration.ofMinutes(minute)),
                Feed.RECEIVED,
                "wavelengths",
                partial,
                Map.of(),
                false,
                false,
                Map.of(),
                null,
                connections);
    }
}
