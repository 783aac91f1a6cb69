package org.lambdaplan.location;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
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
import org.lambdaplan.messaging.message.Round;

/** Reads back what was saved of networks, when this replica takes them over. */
@Singleton
final class Checkpoints {
    private static final List<Class<? extends Stored>> TYPES = List.of(HistoryCheckpoint.class, RoundCheckpoint.class);

    private final Cluster cluster;
    private final Inbox inbox;

    record Saved(HistoryCheckpoint history, @Nullable RoundCheckpoint round) {}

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
                    if (wantedNetwork.test(key.split("/", 2)[0])) {
                        newest.put(key, record);
                    }
                });
            }
        }
        Map<String, Stored> opened = new TreeMap<>();
        newest.forEach((key, record) -> inbox.open(Topic.CHECKPOINTS, record, Checkpoints::decode)
                .ifPresent(stored -> opened.put(key, stored)));
        return pair(opened);
    }

    /** A round outlives an unreadable history, so that its number is not used again. */
    private static List<Saved> pair(Map<String, Stored> opened) {
        Map<String, Saved> byNetwork = new TreeMap<>();
        for (Stored stored : opened.values()) {
            if (stored instanceof HistoryCheckpoint history) {
                byNetwork.put(history.network(), new Saved(history, null));
            }
        }
        for (Stored stored : opened.values()) {
            if (stored instanceof RoundCheckpoint last) {
                Round round = last.round();
                Saved saved = byNetwork.getOrDefault(
                        round.network(), new Saved(HistoryCheckpoint.empty(round.network(), round.epoch()), null));
                if (saved.history().epoch() == round.epoch()) {
                    byNetwork.put(round.network(), new Saved(saved.history(), last));
                }
            }
        }
        return List.copyOf(byNetwork.values());
    }
}
