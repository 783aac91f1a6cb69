package org.lambdaplan.location;

import java.util.List;
import java.util.concurrent.Executor;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.solver.Cancellation;

/** Numbers, drafts and announces the rounds of one network or variant, one at a time. Called within {@link Steps}. */
final class RoundSequence {
    private static final Logger LOG = Logger.getLogger(RoundSequence.class);

    private final String id;
    private final long epoch;
    private final Steps steps;
    private final Surroundings around;
    private @Nullable RoundCheckpoint last;
    private @Nullable RoundDraft draft;
    private long nextNumber;
    private int deaths;
    private boolean stopped;

    /** Hears how a draft has ended, in the step that writes this. */
    interface Sequel {
        /** {@code round} is null where the draft was cancelled, and {@code cutShort} is the snapshot whose round it has displaced, if any. */
        void follow(RoundDraft draft, @Nullable RoundCheckpoint round, @Nullable String cutShort, Writes writes);
    }

    RoundSequence(SavedNetwork saved, Steps steps, Surroundings around) {
        this.steps = steps;
        this.around = around;
        id = saved.id();
        epoch = saved.epoch();
        last = saved.round();
        nextNumber = saved.lastNumber(around) + 1;
        deaths = saved.deaths(nextNumber, around.process());
    }

    @Nullable
    RoundCheckpoint last() {
        return last;
    }

    @Nullable
    RoundDraft draft() {
        return draft;
    }

    boolean isStopped() {
        return stopped;
    }

    boolean isLastFinished() {
        return last == null
                || last.jobs().stream()
                        .allMatch(job -> around.jobState(id, job.scenario())
                                .filter(state -> state.ends(job))
                                .isPresent());
    }

    /** Chooses the sites outside the step. There must be no other draft. */
    void begin(RoundDraft.Subject subject, SitePolicy policy, Sequel sequel, Writes writes) {
        RoundDraft due = new RoundDraft(
                subject.network(),
                subject.toPlan(),
                subject.cause(),
                nextNumber,
                subject.before(),
                subject.following(),
                deaths,
                new Cancellation());
        draft = due;
        writes.add(new DraftCheckpoint(id, epoch, nextNumber, deaths + 1, around.process(), due.snapshotId()));
        Executor threads = VariantIds.isVariant(id) ? around::workOnVariant : around::work;
        writes.then(() -> threads.execute(() -> {
            Encoded<RoundCheckpoint> next = due.complete(policy);
            steps.attempt(later -> end(due, next, sequel, later));
        }));
    }

    /** Stops, and takes back the count of what is under way: leaving is no crash. */
    void handBack(Writes writes) {
        stopped = true;
        if (draft != null) {
            draft.cancellation().cancel();
            writes.add(new DraftCheckpoint(id, epoch, nextNumber, deaths, null, draft.snapshotId()));
        }
    }

    private void end(RoundDraft due, Encoded<RoundCheckpoint> checkpoint, Sequel sequel, Writes writes) {
        if (stopped) {
            return;
        }
        draft = null;
        if (due.cancellation().isCancelled()) {
            writes.add(new DraftCheckpoint(id, epoch, nextNumber, deaths, null, null));
            sequel.follow(due, null, null, writes);
            return;
        }
        RoundCheckpoint next = checkpoint.record();
        String cutShort = last == null || isLastFinished() ? null : abandon(last, next, writes);
        last = next;
        nextNumber++;
        deaths = 0;
        writes.add(checkpoint);
        next.announcement().forEach(writes::add);
        writes.then(() -> LOG.info(next.summary()));
        sequel.follow(due, next, cutShort, writes);
    }

    /** A job of the next round replaces the one with its key. The others are withdrawn. Returns the snapshot that loses its round. */
    private static @Nullable String abandon(RoundCheckpoint unfinished, RoundCheckpoint next, Writes writes) {
        List<String> replaced = next.jobs().stream().map(Job::key).toList();
        unfinished.jobs().stream()
                .map(Job::key)
                .filter(key -> !replaced.contains(key))
                .forEach(key -> writes.erase(Topic.JOBS, key));
        String snapshot = unfinished.round().snapshot();
        return snapshot.equals(next.round().snapshot()) ? null : snapshot;
    }
}
