package org.lambdaplan.location;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.NetworkCatalog;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.SnapshotAccepted;

/** Hands accepted snapshots to their networks. A replica looks after the networks of the partitions it is given. */
@ApplicationScoped
@Identifier(SnapshotListener.CHANNEL)
class SnapshotListener implements KafkaConsumerRebalanceListener {
    static final String CHANNEL = "snapshots";

    /** Far more than the cores: a slow search for sites takes a share of them, and never a quick network's turn. */
    private static final int NETWORKS_AT_ONCE = 32;

    /** Each batch costs a checkpoint, so after one of this size a pause lets the next grow larger. */
    private static final int FLOOD_BATCH = 20;

    private static final Duration FLOOD_PAUSE = Duration.ofMillis(300);

    private final NetworkRounds.Surroundings around;
    private final Checkpoints checkpoints;
    private final Inbox inbox;
    private final Map<String, NetworkRounds> networks = new ConcurrentHashMap<>();
    private final Set<Integer> partitions = new HashSet<>();
    private int partitionCount = 1;

    SnapshotListener(
            NetworkCatalog catalog,
            JobLedger ledger,
            Publisher publisher,
            CostCurves curves,
            Checkpoints checkpoints,
            Inbox inbox) {
        Executor workers = Executors.newFixedThreadPool(NETWORKS_AT_ONCE, Threads.named("rounds"));
        this.around = new NetworkRounds.Surroundings(catalog, ledger, publisher, curves, workers);
        this.checkpoints = checkpoints;
        this.inbox = inbox;
        catalog.onChange(id -> workers.execute(() -> reconsider(id)));
        ledger.onFinished(id -> Optional.ofNullable(networks.get(id)).ifPresent(NetworkRounds::wake));
    }

    @Incoming(CHANNEL)
    @Blocking
    void receive(ConsumerRecords<String, byte[]> batch) throws InterruptedException {
        apply(batch);
        if (batch.count() >= FLOOD_BATCH) {
            Thread.sleep(FLOOD_PAUSE.toMillis());
        }
    }

    private synchronized void apply(ConsumerRecords<String, byte[]> batch) {
        // Settings that were confirmed before a snapshot was sent must apply to it.
        around.publisher().persist(around.catalog()::catchUp);
        Map<String, List<SnapshotAccepted>> byNetwork = new LinkedHashMap<>();
        for (ConsumerRecord<String, byte[]> record : batch) {
            if (partitions.contains(record.partition())
                    && inbox.open(Topic.SNAPSHOTS, record).orElse(null) instanceof SnapshotAccepted snapshot) {
                if (Topic.partitionOf(snapshot.network(), partitionCount) == record.partition()) {
                    byNetwork
                            .computeIfAbsent(snapshot.network(), id -> new ArrayList<>())
                            .add(snapshot);
                } else {
                    inbox.reject(Rejected.of(
                            record,
                            snapshot.network(),
                            snapshot.snapshot(),
                            "the record is not in its network's partition"));
                }
            }
        }
        byNetwork.forEach(
                (id, snapshots) -> around.catalog().find(id).ifPresent(network -> receive(network, snapshots)));
    }

    private void receive(ManagedNetwork network, List<SnapshotAccepted> snapshots) {
        reconsider(network.id());
        networks.computeIfAbsent(
                        network.id(), id -> new NetworkRounds(Checkpoints.Saved.nothing(id, network.epoch()), around))
                .receive(
                        snapshots.stream()
                                .filter(snapshot -> snapshot.epoch() == network.epoch())
                                .toList(),
                        network.settings());
    }

    @Override
    public synchronized void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        if (assigned.isEmpty()) {
            return;
        }
        Set<Integer> gained = numbers(assigned);
        Publisher publisher = around.publisher();
        partitionCount = publisher.patiently(checkpoints::snapshotPartitions);
        publisher.persist(around.catalog()::catchUp);
        publisher.persist(around.ledger()::catchUp);
        for (Checkpoints.Saved saved : publisher.patiently(() -> checkpoints.load(id -> isIn(gained, id)))) {
            String id = saved.history().network();
            networks.put(id, new NetworkRounds(saved, around));
            reconsider(id);
        }
        partitions.addAll(gained);
    }

    @Override
    public synchronized void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> revoked) {
        Set<Integer> lost = numbers(revoked);
        partitions.removeAll(lost);
        networks.forEach((id, rounds) -> {
            if (isIn(lost, id)) {
                rounds.close();
                networks.remove(id);
            }
        });
    }

    /** Plans again where the network has changed, and forgets it where it was deleted. */
    private void reconsider(String id) {
        NetworkRounds rounds = networks.get(id);
        if (rounds == null) {
            return;
        }
        if (around.catalog().nextEpoch(id) > rounds.epoch()) {
            rounds.erase();
            networks.remove(id, rounds);
        } else {
            rounds.wake();
        }
    }

    private boolean isIn(Set<Integer> share, String network) {
        return share.contains(Topic.partitionOf(network, partitionCount));
    }

    private static Set<Integer> numbers(Collection<TopicPartition> share) {
        return share.stream().map(TopicPartition::partition).collect(Collectors.toSet());
    }
}
