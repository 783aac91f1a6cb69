package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.lambdaplan.messaging.Topic;

/** Every record of this network with this epoch or a lower one is void, whenever it arrives. */
@JsonTypeName("deleted")
public record NetworkDeleted(String network, long epoch, Instant at) implements NetworkMessage {

    @Override
    public Topic topic() {
        return Topic.NETWORKS;
    }

    @Override
    public String key() {
        return network + "/deleted";
    }
}
