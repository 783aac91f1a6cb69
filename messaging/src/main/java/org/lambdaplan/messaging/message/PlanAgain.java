package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.VariantIds;

/** The log has lost a network's newest plans. Unless a round is in flight, its newest snapshot gets another. */
@JsonTypeName("plan-again")
public record PlanAgain(String network, long epoch, Instant at) implements NetworkMessage {

    @Override
    public Topic topic() {
        return Topic.SNAPSHOTS;
    }

    @Override
    public String key() {
        return VariantIds.parentOf(network);
    }
}
