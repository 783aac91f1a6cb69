package org.lambdaplan.messaging.kafka;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.BadInputException;

/** Writes records to their topics. A write is done once every in-sync replica has it. */
@Singleton
public final class Publisher {
    private static final String CHANNEL = "log";
    private static final int RETRY_MILLIS = 250;

    private final Emitter<byte[]> emitter;
    private final Cluster cluster;
    private volatile boolean stopped;

    Publisher(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> emitter,
            Cluster cluster) {
        this.emitter = emitter;
        this.cluster = cluster;
    }

    /** After the services' own observers, which may still write. */
    void stop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent event) {
        stopped = true;
    }

    /** For records that may be lost. */
    public void offer(Stored record) {
        var unused = write(record.topic(), record.key(), Codec.encode(record));
    }

    /** Frees the space of a key that is void already, and does not wait. */
    public void offerErasure(Topic topic, String key) {
        var unused = write(topic, key, null);
    }

    /** For requests: waits a few seconds at most, then throws {@link KafkaUnavailableException}. */
    public void send(List<? extends Stored> records) {
        records.stream()
                .map(record -> write(record.topic(), record.key(), Codec.encode(record)))
                .toList()
                .forEach(Publisher::confirmed);
    }

    /** For consumers: waits out any outage, unless the process is stopping. */
    public Position deliver(Stored record) {
        byte[] value = Codec.encode(record);
        return patiently(() -> confirmed(write(record.topic(), record.key(), value)));
    }

    /** Like {@link #deliver}, in order. After an outage the first records may be written twice. */
    public void deliverAll(List<? extends Stored> records) {
        persist(() -> send(records));
    }

    /** Removes a key from a compacted topic, as patiently as {@link #deliver}. */
    public void erase(Topic topic, String key) {
        patiently(() -> confirmed(write(topic, key, null)));
    }

    /** Repeats {@code step} until Kafka answers it, unless the process is stopping. */
    public void persist(Runnable step) {
        patiently(() -> {
            step.run();
            return step;
        });
    }

    /** Like {@link #persist}, for a step with a result. */
    public <T> T patiently(Supplier<T> step) {
        while (true) {
            try {
                return step.get();
            } catch (KafkaUnavailableException e) {
                if (stopped || Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
            }
        }
    }

    private static Position confirmed(Future<Position> write) {
        try {
            return Cluster.answer(write);
        } catch (KafkaUnavailableException e) {
            if (e.getCause() instanceof RecordTooLargeException tooLarge) {
                throw new BadInputException("the record is too large for Kafka: " + tooLarge.getMessage(), e);
            }
            throw e;
        }
    }

    private CompletableFuture<Position> write(Topic topic, String key, byte @Nullable [] value) {
        // Also keeps a broker from creating a missing topic by itself, without compaction.
        if (cluster.problem() != null) {
            return CompletableFuture.failedFuture(new KafkaUnavailableException(null));
        }
        var written = new CompletableFuture<Position>();
        var result = new OutgoingMessageMetadata<RecordMetadata>();
        var address = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(topic.kafkaName())
                .withKey(key)
                .build();
        emitter.send(Message.of(
                value,
                Metadata.of(address, result),
                () -> {
                    written.complete(new Position(
                            result.getResult().partition(), result.getResult().offset()));
                    return CompletableFuture.completedFuture(null);
                },
                failure -> {
                    written.completeExceptionally(failure);
                    return CompletableFuture.completedFuture(null);
                }));
        return written;
    }
}
