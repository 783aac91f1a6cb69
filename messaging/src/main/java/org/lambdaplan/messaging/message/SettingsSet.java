package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Topic;

/** A network's settings were replaced. A network without this record has {@link NetworkSettings#DEFAULT}. */
@JsonTypeName("settings")
public record SettingsSet(String network, long epoch, Instant at, NetworkSettings settings) implements NetworkMessage {

    @Override
    public Topic topic() {
        return Topic.NETWORKS;
    }

    @Override
    public String key() {
        return network + "/settings";
    }
}
