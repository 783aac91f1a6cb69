package org.lambdaplan.location;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lambdaplan.location.demand.Feed;
import org.lambdaplan.location.demand.HistoryImage;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.NetworkMessage;
import org.lambdaplan.messaging.message.Repeated;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.Superseded;

class RecoveryTest {
    private final Bench bench = new Bench(Map.of("planFor", "peak", "windowHours", 8_784));

    @Test
    void writesAreInProportionToTheSnapshotsHoweverFullTheHistory() {
        bench.receive(IntStream.range(0, 4_000)
                .mapToObj(minute -> Feed.snapshot("old" + minute, minute, false, Map.of("B", 1.0, "D", 2.0), false))
                .toArray(NetworkMessage[]::new));
        bench.log.clear();
        long sent = 0;
        for (int minute = 4_000; minute < 7_000; minute++) {
            SnapshotAccepted snapshot = Feed.snapshot("s" + minute, minute, true, Map.of("B", 3.0), false);
            sent += Codec.encode(snapshot).length;
            bench.receive(snapshot);
        }

        List<Integer> sizes = bench.log.stream()
                .filter(write -> write.topic() == Topic.CHECKPOINTS && write.value() != null)
                .map(write -> write.value().length)
                .toList();
        // Each image comes with its ids.
        assertThat(sizes.stream().filter(size -> size > 500)).hasSizeBetween(2, 8);
        assertThat(sizes.stream().mapToLong(size -> size).sum()).isLessThan(4 * sent);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePeakOutlastsRestartsBeforeAndAfterCompaction(boolean compacted) {
        for (int minute = 0; minute < 600; minute++) {
            bench.send("s" + minute, minute, 1_000 - minute);
            if (minute % 97 == 0) {
                if (compacted) {
                    bench.compact();
                }
                bench.restart();
            }
        }
        bench.runWork();

        for (int hours = 1; hours < 10; hours++) {
            bench.set(Map.of("planFor", "peak", "windowHours", hours));
            assertThat(bench.finishRound().demand().units()).isEqualTo(Map.of("B", 401 + 60 * hours));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"history", "history/0", "round", "draft", "other"})
    void garbageIsRejectedAndWhatItHidIsSavedAgain(String part) {
        bench.send("peak", 0, 50);
        bench.finishRound();
        HistoryImage cut = new HistoryImage("net", 1, null, 0, 0, List.of(), new byte[] {0, 0, 0, 9});
        put("net/" + part, "{\"schemaVersion\": [garbage".getBytes(UTF_8));
        put("net/" + part, Codec.encode(cut));
        bench.restart();
        bench.runWork();
        assertThat(bench.rejections).hasSize(2);

        bench.compact();
        bench.restart();
        bench.send("next", 1, 2);
        Round round = bench.finishRound();
        assertThat(round.round()).isEqualTo(2);
        assertThat(round.demand().units()).isEqualTo(Map.of("B", 50));
    }

    @Test
    void noNumberIsUsedTwiceWhereGarbageHasReplacedTheRound() {
        bench.send("s", 0, 50);
        bench.finishRound();
        put("net/round", "garbage".getBytes(UTF_8));
        bench.compact();
        bench.restart();

        assertThat(bench.finishRound().round()).isEqualTo(2);
    }

    @Test
    void aHistoryOfTheFirstReleaseOpensWhole() throws IOException {
        try (InputStream saved = getClass().getResourceAsStream("history-0.1.0.json")) {
            put("net/history", saved.readAllBytes());
        }
        bench.restart();
        assertThat(bench.finishRound().demand().units()).isEqualTo(Map.of("A", 3, "B", 50, "D", 8));
        assertThat(bench.written(Topic.ROUNDS, Superseded.class))
                .flatExtracting(Superseded::snapshots)
                .containsExactly("overtaken");

        bench.receive(
                Feed.snapshot("peak", 10, false, Map.of("B", 7.0), false),
                Feed.snapshot("peak", 10, false, Map.of("B", 7.0), true),
                Feed.snapshot("too-late", 15, true, Map.of("A", 1.0, "D", 1.0), false));
        bench.compact();
        bench.restart();
        assertThat(bench.rejections).singleElement().asString().contains("B was 50 wavelengths, now 7");
        assertThat(bench.finishRound().demand().units()).isEqualTo(Map.of("A", 3, "B", 9, "D", 8));

        bench.set(Map.of());
        assertThat(bench.finishRound().demand().units()).isEqualTo(Map.of("A", 3, "B", 2, "D", 8));
        bench.receive(new SnapshotAccepted(
                "net", 1, "merged", Instant.EPOCH, Instant.now(), "wavelengths", false, Map.of("B", 99.0)));
        assertThat(bench.written(Topic.ROUNDS, Repeated.class))
                .extracting(Repeated::outcome)
                .containsExactly(Repeated.Outcome.UNCOMPARED);
    }

    private void put(String key, byte[] value) {
        bench.log.add(new Writes.Write(Topic.CHECKPOINTS, key, key, value));
    }
}
