package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.network.Network;

/** A network was created, or its topology replaced. {@code warnings} are those of the file's reader. */
@JsonTypeName("topology")
public record TopologySet(String network, long epoch, Instant at, Network topology, List<String> warnings)
        implements NetworkMessage {

    public static String key(String network) {
        return network + "/topology";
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
