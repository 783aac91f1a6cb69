package org.lambdaplan.messaging.kafka;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.Stored;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.message.Check;
import org.lambdaplan.messaging.message.CheckState;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.model.settings.Scenario;

/** How far the newest job of each network and scenario has come: a table that follows {@link Topic#JOB_STATES}. */
@Singleton
public final class JobLedger {
    private static final Comparator<JobState> FURTHER = Comparator.comparingLong(JobState::epoch)
            .thenComparingLong(JobState::round)
            .thenComparing(JobState::finished);

    private final Map<String, JobState> states = new ConcurrentHashMap<>();
    private final Map<String, CheckState> checks = new ConcurrentHashMap<>();
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private final Inbox inbox;
    private final TopicFollower follower;

    JobLedger(Cluster cluster, Inbox inbox) {
        this.inbox = inbox;
        follower = new TopicFollower(cluster, Topic.JOB_STATES, this::apply);
    }

    @PreDestroy
    void stop() {
        follower.stop();
    }

    /** Returns once every state confirmed before this call shows. */
    public void catchUp() {
        follower.catchUp();
    }

    public Optional<JobState> find(String network, Scenario scenario) {
        return Optional.ofNullable(states.get(Job.key(network, scenario)));
    }

    /** Shows a state that this process has written, before the log brings it back. A job never goes back. */
    public void note(JobState state) {
        states.merge(state.key(), state, (old, fresh) -> FURTHER.compare(old, fresh) > 0 ? old : fresh);
    }

    public Optional<CheckState> find(Check check) {
        return Optional.ofNullable(checks.get(check.key()));
    }

    /** Only real demand gets a check of its headroom. */
    public boolean hasCheckedHeadroom(ManagedNetwork network) {
        CheckState state = checks.get(Check.Kind.HEADROOM.key(network.id()));
        return state != null && state.epoch() == network.epoch();
    }

    /** Shows a check's state that this process has written, before the log brings it back. */
    public void note(CheckState state) {
        checks.put(state.key(), state);
    }

    /** The listener gets the id of the network whenever a job finishes, and must not block. */
    public void onFinished(Consumer<String> listener) {
        listeners.add(listener);
    }

    private void apply(ConsumerRecord<String, byte[]> record) {
        Stored opened = inbox.open(Topic.JOB_STATES, record).orElse(null);
        if (record.value() == null) {
            states.remove(String.valueOf(record.key()));
            checks.remove(String.valueOf(record.key()));
        } else if (opened instanceof CheckState state) {
            note(state);
        } else if (opened instanceof JobState state) {
            note(state);
            if (state.finished()) {
                listeners.forEach(listener -> listener.accept(state.network()));
            }
        }
    }
}
