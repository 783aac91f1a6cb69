package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.settings.Scenario;

/**
 * How far the newest job of a network and scenario has come. It holds back the next round, and counts crashes.
 *
 * @param attempts those that were started and not handed back
 * @param finished whether its plan or failure is in the log
 * @param lastPlan where the newest plan of this network and scenario stands in the log of plans
 */
@JsonTypeName("job-state")
public record JobState(
        String network,
        long epoch,
        long round,
        Scenario scenario,
        int attempts,
        boolean finished,
        @Nullable Position lastPlan)
        implements NetworkMessage {

    public boolean isOf(Job job) {
        return epoch == job.epoch() && round == job.round();
    }

    /** Whether {@code job} is finished, or overtaken by a later one. */
    public boolean ends(Job job) {
        return isOf(job) ? finished : epoch > job.epoch() || (epoch == job.epoch() && round > job.round());
    }

    @Override
    public Topic topic() {
        return Topic.JOB_STATES;
    }

    @Override
    public String key() {
        return Job.key(network, scenario);
    }
}
