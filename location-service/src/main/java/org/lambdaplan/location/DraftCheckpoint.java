package org.lambdaplan.location;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.NetworkMessage;

/**
 * Counts the starts of a round's search for sites. A crash in the native solver leaves no chance to write, so each is
 * counted first; the round's own checkpoint then makes the count void.
 */
@JsonTypeName("draft")
record DraftCheckpoint(String network, long epoch, long round, int attempts) implements NetworkMessage {
    static String key(String network) {
        return network + "/draft";
    }

    @Override
    public Topic topic() {
        return Topic.CHECKPOINTS;
    }

    @Override
    public String key() {
        return key(network);
    }
}
