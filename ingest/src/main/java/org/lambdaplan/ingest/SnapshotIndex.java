package org.lambdaplan.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Cluster;
import org.lambdaplan.messaging.kafka.Inbox;
import org.lambdaplan.messaging.kafka.KafkaUnavailableException;
import org.lambdaplan.messaging.kafka.LogReader;
import org.lambdaplan.messaging.kafka.Threads;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.IfAbsent;

/** Where the newest snapshots stand in the log, by id. It follows the log, and so knows those of other replicas too. */
@Singleton
final class SnapshotIndex {
    private static final Logger LOG = Logger.getLogger(SnapshotIndex.class);
    private static final Duration POLL = Duration.ofMillis(250);

    /** Over all partitions: about 20 MiB. */
    private static final int MOST_IDS = 240_000;

    private final Cluster cluster;
    private final Inbox inbox;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Threads.named("snapshot-index"));
    private volatile List<Share> shares = List.of();

    /** The fields that say which snapshot a record is. */
    private record Label(
            String network,
            long epoch,
            String snapshot,
            @IfAbsent("false") boolean replace,
            @IfAbsent("false") boolean repeat) {}

    private record Place(long offset, long writtenMillis) {}

    /** One partition's ids, the oldest first. */
    private static final class Share {
        private final Map<Long, Place> places = new LinkedHashMap<>();
        private final Set<Long> networks = new HashSet<>();
        private final int capacity;
        private final long firstEnd;
        private long position;
        private @Nullable Instant horizon;

        Share(LogReader.Span held, int capacity) {
            this.capacity = capacity;
            firstEnd = held.to();
            position = Math.max(held.from(), held.to() - capacity);
            horizon = position > 0 ? Instant.now() : null;
        }

        synchronized void add(Label label, Place place) {
            if (horizon != null && places.isEmpty() && place.writtenMillis() < horizon.toEpochMilli()) {
                horizon = Instant.ofEpochMilli(place.writtenMillis());
            }
            if (!SampleIds.is(label.snapshot())) {
                networks.add(hash(label.network(), label.epoch(), ""));
            }
            long key = hash(label.network(), label.epoch(), label.snapshot());
            if (label.replace()) {
                places.remove(key);
            }
            if (label.replace() || !label.repeat()) {
                places.putIfAbsent(key, place);
            }
            if (places.size() > capacity) {
                Iterator<Place> oldest = places.values().iterator();
                horizon = Instant.ofEpochMilli(oldest.next().writtenMillis());
                oldest.remove();
            }
        }

        synchronized boolean knows(ManagedNetwork network) {
            return networks.contains(hash(network.id(), network.epoch(), ""));
        }

        synchronized long position() {
            return position;
        }

        synchronized void advance(long offset) {
            position = offset;
        }

        synchronized @Nullable Place find(SnapshotAccepted snapshot) {
            return places.get(hash(snapshot.network(), snapshot.epoch(), snapshot.snapshot()));
        }

        synchronized boolean mayMiss(SnapshotAccepted snapshot) {
            return position < firstEnd
                    || (horizon != null
                            && (!snapshot.time().isAfter(horizon)
                                    || !networks.contains(hash(snapshot.network(), snapshot.epoch(), ""))));
        }
    }

    SnapshotIndex(Cluster cluster, Inbox inbox) {
        this.inbox = inbox;
        this.cluster = cluster;
    }

    void start(
            @Observes StartupEvent event,
            @ConfigProperty(name = "lambdaplan.ingest.enabled", defaultValue = "true") boolean enabled) {
        if (enabled) {
            thread.execute(this::run);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        // An interrupted consumer logs an error as it closes.
        thread.shutdown();
    }

    /** Whether it has seen real demand of the network. */
    boolean knows(ManagedNetwork network) {
        return shares.stream().anyMatch(share -> share.knows(network));
    }

    /** Whether it may repeat one from before the index begins: it is that old, or its network was quiet since. */
    boolean mayMiss(SnapshotAccepted snapshot) {
        List<Share> known = shares;
        if (known.isEmpty()) {
            return true;
        }
        return known.get(Topic.partitionOf(snapshot.network(), known.size())).mayMiss(snapshot);
    }

    /**
     * The records that count under these snapshots' ids, which are all of one network.
     *
     * @return by id; empty for an id that is known, but whose record has expired
     */
    Map<String, Optional<SnapshotAccepted>> earlier(List<SnapshotAccepted> snapshots) {
        List<Share> known = shares;
        Map<String, Optional<SnapshotAccepted>> found = new HashMap<>();
        if (known.isEmpty() || snapshots.isEmpty()) {
            return found;
        }
        int partition = Topic.partitionOf(snapshots.get(0).network(), known.size());
        NavigableSet<Long> offsets = new TreeSet<>();
        for (SnapshotAccepted snapshot : snapshots) {
            Place place = known.get(partition).find(snapshot);
            if (place != null) {
                offsets.add(place.offset());
                found.put(snapshot.snapshot(), Optional.empty());
            }
        }
        if (!offsets.isEmpty()) {
            read(partition, offsets, first -> found.replace(first.snapshot(), Optional.of(first)));
        }
        return found;
    }

    private void read(int partition, NavigableSet<Long> offsets, Consumer<SnapshotAccepted> each) {
        try (LogReader log = new LogReader(cluster, Topic.SNAPSHOTS)) {
            long from = Math.max(offsets.first(), log.spans().get(partition).from());
            log.read(new LogReader.Span(partition, from, offsets.last() + 1), record -> {
                if (offsets.contains(record.offset())
                        && inbox.open(Topic.SNAPSHOTS, record).orElse(null) instanceof SnapshotAccepted first) {
                    each.accept(first);
                }
            });
        }
    }

    private void run() {
        while (!thread.isShutdown()) {
            try {
                follow();
            } catch (KafkaException | KafkaUnavailableException e) {
                LOG.debug("Reading the snapshots again", e);
                LockSupport.parkNanos(POLL.toNanos());
            }
        }
    }

    private void follow() {
        if (shares.isEmpty()) {
            try (LogReader log = new LogReader(cluster, Topic.SNAPSHOTS)) {
                List<LogReader.Span> spans = log.spans();
                shares = spans.stream()
                        .map(span -> new Share(span, MOST_IDS / spans.size()))
                        .toList();
            }
        }
        List<TopicPartition> partitions = IntStream.range(0, shares.size())
                .mapToObj(partition -> new TopicPartition(Topic.SNAPSHOTS.kafkaName(), partition))
                .toList();
        try (KafkaConsumer<String, byte[]> consumer = cluster.newReader()) {
            consumer.assign(partitions);
            partitions.forEach(
                    each -> consumer.seek(each, shares.get(each.partition()).position()));
            while (!thread.isShutdown()) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                    Place place = new Place(record.offset(), record.timestamp());
                    label(record)
                            .ifPresent(label -> shares.get(record.partition()).add(label, place));
                }
                partitions.forEach(each -> shares.get(each.partition()).advance(consumer.position(each)));
            }
        }
    }

    /** Empty for any other record. Rejecting garbage is left to location-service. */
    private static Optional<Label> label(ConsumerRecord<String, byte[]> record) {
        try {
            return record.value() == null
                    ? Optional.empty()
                    : Optional.ofNullable(Codec.mapper().readValue(record.value(), Label.class));
        } catch (IOException | BadInputException other) {
            return Optional.empty();
        }
    }

    private static long hash(String network, long epoch, String id) {
        UUID digest = UUID.nameUUIDFromBytes((network + "/" + epoch + "/" + id).getBytes(UTF_8));
        return digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
    }
}
