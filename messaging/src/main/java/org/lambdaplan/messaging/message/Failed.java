package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.settings.Scenario;

/** One scenario of a round has no plan, or none has where {@code scenario} is null. */
@JsonTypeName("failed")
public record Failed(
        String network,
        long epoch,
        long round,
        String snapshot,
        Instant at,
        @Nullable Scenario scenario,
        String reason) implements NetworkMessage {

    @Override
    public Topic topic() {
        return Topic.ROUNDS;
    }
}
