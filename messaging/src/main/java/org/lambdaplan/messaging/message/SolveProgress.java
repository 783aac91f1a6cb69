package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.plan.Progress;

/** Where a running solve stands. It may be lost, or arrive after the plan. */
@JsonTypeName("progress")
public record SolveProgress(String network, long epoch, long round, String snapshot, Instant at, Progress progress)
        implements NetworkMessage {

    @Override
    public Topic topic() {
        return Topic.PROGRESS;
    }
}
