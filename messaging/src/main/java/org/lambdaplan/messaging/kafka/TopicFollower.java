package org.lambdaplan.messaging.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.lambdaplan.messaging.Topic;

/** Feeds every record of a one-partition topic, from its start and without end, to a table in memory. */
final class TopicFollower {
    private static final Logger LOG = Logger.getLogger(TopicFollower.class);
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration LONGEST_CATCH_UP = Duration.ofSeconds(8);

    private final Cluster cluster;
    private final TopicPartition partition;
    private final Consumer<ConsumerRecord<String, byte[]>> table;
    private final Thread thread = Threads.named("follower").newThread(this::follow);
    private volatile boolean stopped;
    private volatile long position;

    TopicFollower(Cluster cluster, Topic topic, Consumer<ConsumerRecord<String, byte[]>> table) {
        this.cluster = cluster;
        this.partition = new TopicPartition(topic.kafkaName(), 0);
        this.table = table;
    }

    /** Returns once the table holds all that was written before this call. The first call starts the following. */
    void catchUp() {
        awaitPosition(cluster.endOffset(partition));
    }

    void stop() {
        stopped = true;
    }

    private synchronized void awaitPosition(long end) {
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
        Instant deadline = Instant.now().plus(LONGEST_CATCH_UP);
        try {
            while (position < end && Instant.now().isBefore(deadline)) {
                wait(POLL.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (position < end) {
            throw new KafkaUnavailableException(null);
        }
    }

    private synchronized void advance(long offset) {
        position = offset;
        notifyAll();
    }

    private void follow() {
        while (!stopped) {
            try (KafkaConsumer<String, byte[]> consumer = cluster.newReader()) {
                consumer.assign(List.of(partition));
                consumer.seek(partition, position);
                while (!stopped) {
                    consumer.poll(POLL).forEach(table);
                    advance(consumer.position(partition));
                }
            } catch (KafkaException | KafkaUnavailableException e) {
                LOG.debugf(e, "Reading %s again", partition);
                LockSupport.parkNanos(POLL.toNanos());
            }
        }
    }
}
