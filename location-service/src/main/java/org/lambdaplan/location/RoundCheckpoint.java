package org.lambdaplan.location;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.model.plan.Plan;

/**
 * A network's newest round. It is saved before the round is announced, so a number is never used for two rounds.
 *
 * @param failure why the round has no sites, and so no jobs
 * @param sites those in force, which outlast a round that fails
 * @param drawnVersion the version of the topology without any installed baseline
 * @param installed the baseline's plan, where it counts as installed
 */
@JsonTypeName("newest-round")
record RoundCheckpoint(
        Round round,
        @Nullable String failure,
        SitePolicy.@Nullable InForce sites,
        String drawnVersion,
        @Nullable Plan installed)
        implements Stored {

    static String key(String network) {
        return network + "/round";
    }

    List<Job> jobs() {
        Round.SiteDecision decision = round.sites();
        if (decision == null) {
            return List.of();
        }
        return round.settings().plan().scenarios().stream()
                .map(scenario -> new Job(
                        round.network(),
                        round.epoch(),
                        round.round(),
                        round.snapshot(),
                        scenario,
                        round.topology(),
                        round.demand(),
                        decision.sites(),
                        round.settings(),
                        installed != null && installed.scenario() == scenario ? installed : null))
                .toList();
    }

    /** All that tells the other services of this round. Sending it twice does no harm. */
    List<Stored> announcement() {
        List<Stored> records = new ArrayList<>(List.of(round));
        records.addAll(jobs());
        if (failure != null) {
            records.add(new Failed(
                    round.network(), round.epoch(), round.round(), round.snapshot(), round.at(), null, failure));
        }
        return records;
    }

    @Override
    public Topic topic() {
        return Topic.CHECKPOINTS;
    }

    @Override
    public String key() {
        return key(round.network());
    }
}
