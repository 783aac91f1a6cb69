package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.lambdaplan.messaging.Topic;

/**
 * These snapshots get no further round, but count in windows. One whose round has all its plans, or a failure, keeps
 * that state.
 *
 * @param by the newer snapshot
 * @param late whether they arrived after it
 */
@JsonTypeName("superseded")
public record Superseded(String network, long epoch, List<String> snapshots, String by, boolean late, Instant at)
        implements NetworkMessage {

    @Override
    public Topic topic() {
        return Topic.ROUNDS;
    }
}
