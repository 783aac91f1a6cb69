package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;

/**
 * A checked snapshot, {@code queued} until a {@link Round} or {@link Superseded} names it. Its identity is its id.
 *
 * @param time when the demand was measured; {@code receivedAt} where the sender did not say
 * @param unit {@code wavelengths} or {@code Gbps}; other rates arrive here as Gbps
 */
@JsonTypeName("snapshot")
public record SnapshotAccepted(
        String network,
        long epoch,
        String snapshot,
        Instant time,
        Instant receivedAt,
        String unit,
        boolean partial,
        Map<String, Double> demand)
        implements NetworkMessage {

    public static final String WAVELENGTHS = "wavelengths";
    public static final String GBPS = "Gbps";

    public SnapshotAccepted {
        Names.choose("unit", unit, new String[] {WAVELENGTHS, GBPS});
        Limits.requireRange("the number of nodes", demand.size(), 0, Limits.NODES);
        demand.forEach((node, value) -> Limits.requireRange(
                "the demand at '" + node + "'", Objects.requireNonNull(value), 0, Double.MAX_VALUE));
    }

    @Override
    public Topic topic() {
        return Topic.SNAPSHOTS;
    }
}
