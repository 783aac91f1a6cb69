package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/**
 * A verified plan. Its identity is its round and scenario.
 *
 * @param scenarios all those of the round, which is complete once each has its plan
 */
@JsonTypeName("plan")
public record Planned(
        String network, long epoch, long round, String snapshot, Instant at, List<Scenario> scenarios, Plan plan)
        implements NetworkMessage {

    /** Whether it is the plan before, which fitted the new demand without a solve. */
    @JsonIgnore
    public boolean isStillCarried() {
        return plan.ending() != null && plan.ending().reason() == Ending.Reason.STILL_CARRIED;
    }

    @Override
    public Topic topic() {
        return topicOf(network);
    }

    /** The public topic has no plans of variants. */
    public static Topic topicOf(String network) {
        return VariantIds.isVariant(network) ? Topic.STUDIES : Topic.PLANS;
    }
}
