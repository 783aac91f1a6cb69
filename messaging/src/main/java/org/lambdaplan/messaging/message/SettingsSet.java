package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Topic;

/** A network's settings were replaced. A network without this record has {@link NetworkSettings#DEFAULT}. */
@JsonTypeName("settings")
public record SettingsSet(String network, long epoch, Instant at, NetworkSettings settings) implements NetworkMessage {

    public static String key(String network) {
        return network + "/settings";
    }

    @Override
    public Topic topic() {
        return Topic.NETWORKS;
    }

    @Override
    public String key() {
        return key(network);
    }
}
