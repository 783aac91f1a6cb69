package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.plan.CostAtK;

/** Cost against the number of sites, for a round's demand. It is sent again with each new point; the last counts. */
@JsonTypeName("cost-curve")
public record CostCurve(
        String network, long epoch, long round, String snapshot, Instant at, List<CostAtK> points, boolean complete)
        implements NetworkMessage {

    @Override
    public Topic topic() {
        return Topic.CURVES;
    }
}
