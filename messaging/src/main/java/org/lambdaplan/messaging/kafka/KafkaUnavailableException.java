package org.lambdaplan.messaging.kafka;

import org.jspecify.annotations.Nullable;

/** Kafka did not answer in time. Over HTTP this is a 503: the same request can be sent again. */
public final class KafkaUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public KafkaUnavailableException(@Nullable Throwable cause) {
        super("Kafka cannot be reached: try again shortly", cause);
    }
}
