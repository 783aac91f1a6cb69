package org.lambdaplan.location.demand;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.NetworkMessage;

/**
 * A {@link DemandHistory} in the log.
 *
 * @param completeAt the time of the newest snapshot that was not partial
 * @param seen hashes of the most recent ids, oldest first
 * @param open ids of the snapshots that have neither a round nor been superseded
 */
@JsonTypeName("history")
public record HistoryCheckpoint(
        String network,
        long epoch,
        @Nullable SnapshotRef newest,
        Instant completeAt,
        Map<String, Reading> current,
        List<String> nodes,
        List<Window.Sample> samples,
        List<Long> seen,
        List<String> open)
        implements NetworkMessage {

    public static HistoryCheckpoint empty(String network, long epoch) {
        return new HistoryCheckpoint(
                network, epoch, null, Instant.EPOCH, Map.of(), List.of(), List.of(), List.of(), List.of());
    }

    public static String key(String network) {
        return network + "/history";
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
