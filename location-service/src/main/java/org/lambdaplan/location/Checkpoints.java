package org.lambdaplan.location;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.HistoryCheckpoint;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Cluster;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.LogReader;

/** Reads back what was saved of networks, when this replica takes them over. */
@Singleton
final class Checkpoints {
    private static final List<Class<? extends Stored>> TYPES =
            List.of(HistoryCheckpoint.class, RoundCheckpoint.class, DraftCheckpoint.class);

    private final Cluster cluster;
    private final Inbox inbox;

    /** {@code deaths} counts the processes that ended while they chose the sites for the next round. */
    record Saved(HistoryCheckpoint history, @Nullable RoundCheckpoint round, int deaths) {
        static Saved nothing(String network, long epoch) {
            return new Saved(HistoryCheckpoint.empty(network, epoch), null, 0);
        }
    }

    Checkpoints(Cluster cluster, Inbox inbox) {
        this.cluster = cluster;
        this.inbox = inbox;
    }

    static Stored decode(byte[] json) {
        return Codec.decode(TYPES, json);
    }

    /** How many partitions the snapshots have, which decides who looks after which network. */
    int snapshotPartitions() {
        try (LogReader log = new LogReader(cluster, Topic.SNAPSHOTS)) {
            return log.spans().size();
        }
    }

    List<Saved> load(Predicate<String> wantedNetwork) {
        Map<String, ConsumerRecord<String, byte[]>> newest = new TreeMap<>();
        try (LogReader log = new LogReader(cluster, Topic.CHECKPOINTS)) {
            for (LogReader.Span span : log.spans()) {
                log.read(span, record -> {
                    String key = String.valueOf(record.key());
                    if (wantedNetwork.test(networkOf(key))) {
                        newest.put(key, record);
                    }
                });
            }
        }
        Map<String, Stored> opened = new TreeMap<>();
        newest.forEach((key, record) -> inbox.open(Topic.CHECKPOINTS, record, Checkpoints::decode)
                .ifPresent(stored -> opened.put(key, stored)));
        return opened.keySet().stream()
                .map(Checkpoints::networkOf)
                .distinct()
                .flatMap(network -> assemble(network, opened).stream())
                .toList();
    }

    /** A round outlives an unreadable history, so that its number is not used again. */
    private static Optional<Saved> assemble(String network, Map<String, Stored> opened) {
        RoundCheckpoint last = opened.get(RoundCheckpoint.key(network)) instanceof RoundCheckpoint round ? round : null;
        if (!(opened.get(HistoryCheckpoint.key(network)) instanceof HistoryCheckpoint history)) {
            return Optional.ofNullable(last)
                    .map(round -> new Saved(
                            HistoryCheckpoint.empty(network, round.round().epoch()), round, 0));
        }
        if (last != null && last.round().epoch() != history.epoch()) {
            last = null;
        }
        int deaths = opened.get(DraftCheckpoint.key(network)) instanceof DraftCheckpoint draft
                        && draft.epoch() == history.epoch()
                        && draft.round() == RoundDraft.numberAfter(last)
                ? draft.attempts()
                : 0;
        return Optional.of(new Saved(history, last, deaths));
    }

    private static String networkOf(String key) {
        return key.split("/", 2)[0];
    }
}
