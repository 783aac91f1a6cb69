package org.lambdaplan.report.log;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.lambdaplan.report.view.Projection.Bookmark;

/** Reads every partition of some topics, from where the view left off. It is in no group: each replica reads it all. */
final class LogReader implements AutoCloseable {
    /** The bookmarks are not places in this log, as when the broker's data was replaced. */
    static final class OtherLogException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OtherLogException(TopicPartition partition) {
            super(partition + " is not the partition that the view was built from");
        }
    }

    private static final Duration POLL = Duration.ofMillis(200);

    private final Consumer<String, byte[]> consumer;
    private final Collection<String> topics;
    private final Map<TopicPartition, Bookmark> bookmarks = new HashMap<>();
    private Map<TopicPartition, Long> ends = Map.of();

    LogReader(Consumer<String, byte[]> consumer, Collection<String> topics, List<Bookmark> start) {
        this.consumer = consumer;
        this.topics = topics;
        start.forEach(mark -> bookmarks.put(new TopicPartition(mark.topic(), mark.partition()), mark));
    }

    /** Takes on new partitions, and learns where each ends just now. */
    void survey() {
        List<TopicPartition> partitions = new ArrayList<>();
        for (String topic : topics) {
            for (PartitionInfo partition : consumer.partitionsFor(topic)) {
                partitions.add(new TopicPartition(topic, partition.partition()));
            }
        }
        if (partitions.size() != consumer.assignment().size()) {
            consumer.assign(partitions);
            partitions.forEach(this::rewind);
        }
        ends = consumer.endOffsets(partitions);
        ends.forEach((partition, end) -> {
            Bookmark mark = bookmarks.get(partition);
            if (mark != null && mark.offset() >= end) {
                throw new OtherLogException(partition);
            }
        });
    }

    /** The next records. The caller stores {@link #reached} with them, or else starts a new reader. */
    List<ConsumerRecord<String, byte[]>> poll() {
        List<ConsumerRecord<String, byte[]>> fresh = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
            TopicPartition partition = new TopicPartition(record.topic(), record.partition());
            Bookmark before = bookmarks.put(partition, bookmark(record));
            if (before == null || record.offset() > before.offset()) {
                fresh.add(record);
            } else if (!before.equals(bookmark(record))) {
                throw new OtherLogException(partition);
            }
        }
        return fresh;
    }

    static List<Bookmark> reached(List<ConsumerRecord<String, byte[]>> records) {
        Map<List<Object>, Bookmark> last = new HashMap<>();
        records.forEach(record -> last.put(List.of(record.topic(), record.partition()), bookmark(record)));
        return List.copyOf(last.values());
    }

    /** How many of the records that the last survey saw are still unread. */
    long lag() {
        return ends.entrySet().stream()
                .mapToLong(end -> Math.max(0, end.getValue() - consumer.position(end.getKey())))
                .sum();
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    /** To the last record applied, and not past it, so that {@link #poll} can see that it is the same record. */
    private void rewind(TopicPartition partition) {
        Bookmark mark = bookmarks.get(partition);
        if (mark == null) {
            consumer.seekToBeginning(List.of(partition));
        } else {
            consumer.seek(partition, mark.offset());
        }
    }

    private static Bookmark bookmark(ConsumerRecord<?, ?> record) {
        return new Bookmark(record.topic(), record.partition(), record.offset(), record.timestamp());
    }
}
