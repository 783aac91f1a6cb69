package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.network.Network;

/**
 * How far a {@link GrowthAsked} has come. Of several, the first that has ended counts, or else the furthest.
 *
 * @param snapshot whose demand grows; null where there is none
 * @param yearsDone how many are planned, with today as the first
 * @param outcome null while it is under way
 */
@JsonTypeName("grown")
public record Grown(
        GrowthAsked asked,
        @Nullable String snapshot,
        int yearsDone,
        @Nullable Outcome outcome) implements NetworkMessage {
    /** The {@code study} without routes and the {@code topology} that it began from, or the {@code reason} that there is none. */
    public record Outcome(
            @Nullable GrowthStudy study,
            @Nullable Network topology,
            @Nullable String reason) {}

    public static Grown failed(GrowthAsked asked, @Nullable String snapshot, String reason) {
        return new Grown(asked, snapshot, 0, new Outcome(null, null, reason));
    }

    @Override
    public String network() {
        return asked.network();
    }

    @Override
    public long epoch() {
        return asked.epoch();
    }

    @Override
    public Topic topic() {
        return Topic.STUDIES;
    }
}
