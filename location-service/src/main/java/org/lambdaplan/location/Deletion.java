package org.lambdaplan.location;

import java.util.List;
import org.lambdaplan.location.checkpoint.Checkpoint;
import org.lambdaplan.location.demand.HistoryLog;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.Check;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.model.settings.Scenario;

/** Withdraws a deleted network's jobs, and removes what the compacted topics would keep of it for ever. */
final class Deletion {
    private Deletion() {}

    static void erase(String network, HistoryLog history, Writes writes) {
        for (Scenario scenario : Scenario.values()) {
            writes.erase(Topic.JOBS, Job.key(network, scenario));
            writes.erase(Topic.JOB_STATES, Job.key(network, scenario));
        }
        for (Check.Kind kind : Check.Kind.values()) {
            List.of(Topic.JOBS, Topic.JOB_STATES, Topic.FINDINGS)
                    .forEach(topic -> writes.erase(topic, kind.key(network)));
        }
        writes.erase(Topic.CURVES, network);
        for (String part : List.of(Checkpoint.DRAFT, Checkpoint.ROUND, Checkpoint.CURVE)) {
            writes.erase(Topic.CHECKPOINTS, Checkpoint.key(network, part));
        }
        history.erase(writes);
    }
}
