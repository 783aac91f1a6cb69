package org.lambdaplan.location;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.Cluster;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.Lease;
import org.lambdaplan.messaging.kafka.Leases;
import org.lambdaplan.messaging.kafka.LogReader;
import org.lambdaplan.messaging.kafka.NetworkCatalog;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.kafka.Shares;
import org.lambdaplan.messaging.message.NetworkMessage;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.SnapshotAccepted;

/** Hands accepted snapshots to their networks. A replica looks after the networks of the partitions it is given. */
@ApplicationScoped
@Identifier(SnapshotListener.CHANNEL)
class SnapshotListener implements KafkaConsumerRebalanceListener {
    static final String CHANNEL = "snapshots";
    /** The channel's {@code max.poll.records}. */
    private static final int FULL_BATCH = 2_000;
    /** Each batch costs a transaction, so after one of this size a pause lets the next grow larger. */
    private static final int FLOOD_BATCH = 20;

    private static final Duration FLOOD_PAUSE = Duration.ofMillis(300);

    private final Cluster cluster;
    private final NetworkCatalog catalog;
    private final Publisher publisher;
    private final Inbox inbox;
    private final Shares<Share> shares;
    private volatile int partitionCount = 1;

    SnapshotListener(
            Cluster cluster,
            NetworkCatalog catalog,
            JobLedger ledger,
            Publisher publisher,
            Inbox inbox,
            Leases leases,
            Checkpoints checkpoints,
            Surroundings around) {
        this.cluster = cluster;
        this.catalog = catalog;
        this.publisher = publisher;
        this.inbox = inbox;
        shares = leases.share("lambdaplan-location", Topic.SNAPSHOTS, new Shares.Keeper<>() {
            @Override
            public Map<Integer, Share> open(Map<Integer, Lease> taken) {
                catalog.catchUp();
                ledger.catchUp();
                return restore(taken, checkpoints, around);
            }

            @Override
            public void start(Share share) {
                share.reconsiderAll();
            }

            @Override
            public void close(Share share) {
                share.close();
            }
        });
        catalog.onChange(this::reconsider);
        ledger.onFinished(this::reconsider);
    }

    @Incoming(CHANNEL)
    @Blocking
    void receive(ConsumerRecords<String, byte[]> batch) throws InterruptedException {
        // Settings that were confirmed before a snapshot was sent must apply to it.
        publisher.persist(catalog::catchUp);
        for (TopicPartition partition : batch.partitions()) {
            List<ConsumerRecord<String, byte[]>> records = batch.records(partition);
            shares.use(partition.partition(), share -> {
                long first = records.get(0).offset();
                while (share.nextOffset() < first) {
                    publisher.persist(() -> readSkipped(share, partition.partition(), first));
                }
                hand(share, records, records.get(records.size() - 1).offset() + 1);
            });
        }
        if (batch.count() >= FLOOD_BATCH && batch.count() < FULL_BATCH / 2) {
            Thread.sleep(FLOOD_PAUSE.toMillis());
        }
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        shares.giveUp(Leases.notKept(consumer, assigned));
        shares.take(assigned);
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> revoked) {
        shares.giveUp(Leases.among(revoked));
    }

    void stop(@Observes ShutdownEvent event) {
        shares.giveUp(partition -> true);
    }

    private Map<Integer, Share> restore(Map<Integer, Lease> leases, Checkpoints checkpoints, Surroundings around) {
        List<LogReader.Span> spans;
        try (LogReader log = new LogReader(cluster, Topic.SNAPSHOTS)) {
            spans = log.spans();
        }
        partitionCount = spans.size();
        List<SavedNetwork> saved = checkpoints.load(id -> leases.containsKey(partitionOf(id)));
        Map<Integer, Share> restored = new TreeMap<>();
        leases.forEach((partition, lease) -> {
            long consumed = lease.consumedUpTo();
            List<SavedNetwork> own = saved.stream()
                    .filter(network -> partitionOf(network.id()) == partition)
                    .toList();
            // An offset beyond the end is that of a log which has been replaced.
            restored.put(
                    partition, new Share(lease, consumed > spans.get(partition).to() ? 0 : consumed, own, around));
        });
        return restored;
    }

    /** A batch from before a rebalance may arrive after it, when the one before it was dropped. */
    private void readSkipped(Share share, int partition, long upTo) {
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
        long end;
        try (LogReader log = new LogReader(cluster, Topic.SNAPSHOTS)) {
            long start = Math.max(share.nextOffset(), log.spans().get(partition).from());
            end = Math.min(upTo, start + FULL_BATCH);
            log.read(new LogReader.Span(partition, start, end), records::add);
        }
        hand(share, records, end);
    }

    private void hand(Share share, List<ConsumerRecord<String, byte[]>> records, long upTo) {
        if (upTo <= share.nextOffset()) {
            return;
        }
        List<NetworkMessage> messages = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : records) {
            if (record.offset() >= share.nextOffset()
                    && inbox.open(Topic.SNAPSHOTS, record).orElse(null) instanceof NetworkMessage message) {
                if (partitionOf(message.network()) == record.partition()) {
                    messages.add(message);
                } else {
                    String snapshot = message instanceof SnapshotAccepted accepted ? accepted.snapshot() : null;
                    inbox.reject(Rejected.of(
                            record, message.network(), snapshot, "the record is not in its network's partition"));
                }
            }
        }
        share.receive(messages, upTo);
    }

    private void reconsider(String network) {
        shares.find(partitionOf(network)).ifPresent(share -> share.reconsider(VariantIds.parentOf(network)));
    }

    private int partitionOf(String network) {
        return Topic.partitionOf(VariantIds.parentOf(network), partitionCount);
    }
}
