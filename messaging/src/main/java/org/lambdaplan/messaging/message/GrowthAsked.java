package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.model.growth.Growth;
import org.lambdaplan.model.settings.Scenario;

/**
 * A request to plan a network or variant year by year. It stands among its parent's snapshots, and so follows those sent before it.
 *
 * @param scenario null for the strictest of the settings
 */
@JsonTypeName("growth-asked")
public record GrowthAsked(
        String network,
        long epoch,
        String id,
        Instant at,
        Growth growth,
        @Nullable Scenario scenario) implements NetworkMessage {
    @Override
    public Topic topic() {
        return Topic.SNAPSHOTS;
    }

    @Override
    public String key() {
        return VariantIds.parentOf(network);
    }
}
