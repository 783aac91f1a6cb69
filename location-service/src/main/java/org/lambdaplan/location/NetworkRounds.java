package org.lambdaplan.location;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.location.demand.SnapshotRef;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.Repeated;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.Superseded;
import org.lambdaplan.solver.Cancellation;

/** Gives each of a network's snapshots a round, or says why it gets none. Whatever takes writes is one of {@link Steps}. */
final class NetworkRounds {
    private static final Logger LOG = Logger.getLogger(NetworkRounds.class);

    private final String id;
    private final SavedNetwork saved;
    private final Steps steps;
    private final Surroundings around;
    private final CostCurves curves;
    private final HeadroomChecks headroom;
    private final Pacing pacing = new Pacing();
    private final SitePolicy sitePolicy = new SitePolicy();
    private final AtomicBoolean wakeQueued = new AtomicBoolean();
    private @Nullable RoundCheckpoint last;
    private @Nullable RoundDraft draft;
    private long nextNumber;
    private int deaths;
    private boolean resumed;
    private boolean stopped;

    NetworkRounds(SavedNetwork saved, Steps steps, Surroundings around) {
        this.saved = saved;
        this.steps = steps;
        this.around = around;
        id = saved.id();
        last = saved.round();
        nextNumber = saved.lastNumber(around) + 1;
        deaths = saved.deaths(nextNumber, around.process());
        curves = new CostCurves(saved.curve(), steps, around);
        headroom = new HeadroomChecks(saved, steps, around);
    }

    long epoch() {
        return saved.epoch();
    }

    void receive(List<SnapshotAccepted> snapshots, boolean plansLost, ManagedNetwork network, Writes writes) {
        resume(writes);
        if (!snapshots.isEmpty()) {
            var arrivals = saved.history().add(snapshots, network.settings().windowHours(), writes);
            pacing.count(snapshots.size());
            if (pacing.beginGathering(network.settings())) {
                gather();
            }
            supersede(arrivals.late(), true, writes);
            supersedeWaiting(arrivals.overtaken(), writes);
            answer(arrivals.repeated(), writes);
            refuse(arrivals.refused(), writes);
        }
        if (plansLost && draft == null && isLastFinished()) {
            pacing.reportPlansLost();
        }
        draftIfDue(writes);
    }

    /** Asks for another look at whether a round is due. Never blocks. */
    void wake() {
        if (wakeQueued.compareAndSet(false, true)) {
            around.work(() -> {
                wakeQueued.set(false);
                steps.attempt(this::draftIfDue);
            });
        }
    }

    /** Stops, and takes back the count of what is under way: leaving is no crash. */
    void handBack(Writes writes) {
        stopped = true;
        curves.cancel(writes);
        headroom.stop();
        if (draft != null) {
            draft.cancellation().cancel();
            writes.add(new DraftCheckpoint(id, epoch(), nextNumber, deaths, null, draft.snapshotId()));
        }
    }

    void erase(Writes writes) {
        handBack(new Writes());
        Deletion.erase(id, saved.history(), writes);
    }

    private void resume(Writes writes) {
        if (resumed) {
            return;
        }
        resumed = true;
        supersedeWaiting(saved.waiting(), writes);
        saved.repair(writes);
        if (last != null) {
            // Release 0.1.0 saved a round before it announced it, and may have ended in between.
            if (last.failure() != null || !isLastFinished()) {
                last.announcement().forEach(writes::add);
            }
            curves.update(last.round(), writes);
        }
    }

    private void gather() {
        around.workAfter(
                Pacing.LULL,
                () -> steps.attempt(writes -> {
                    if (pacing.goesOnGathering()) {
                        gather();
                    } else {
                        draftIfDue(writes);
                    }
                }));
    }

    private void draftIfDue(Writes writes) {
        ManagedNetwork network = around.network(id).orElse(null);
        if (stopped || network == null || network.epoch() != epoch()) {
            return;
        }
        resume(writes);
        headroom.lookSoon();
        if (draft != null) {
            if (!draft.network().equals(network)) {
                draft.cancellation().cancel();
            }
            return;
        }
        Round.Cause cause =
                pacing.due(network, history(), last, isLastFinished()).orElse(null);
        DemandHistory.ToPlan demand = cause == null ? null : history().toPlan(network.settings());
        if (cause == null || demand == null) {
            return;
        }
        RoundDraft due = new RoundDraft(network, demand, cause, nextNumber, last, deaths, new Cancellation());
        draft = due;
        pacing.drafted();
        writes.add(new DraftCheckpoint(id, epoch(), nextNumber, deaths + 1, around.process(), due.snapshotId()));
        writes.then(() -> around.work(() -> {
            Encoded<RoundCheckpoint> next = due.complete(sitePolicy);
            steps.attempt(later -> endDraft(due, next, later));
        }));
    }

    private void endDraft(RoundDraft due, Encoded<RoundCheckpoint> next, Writes writes) {
        if (stopped) {
            return;
        }
        draft = null;
        if (due.cancellation().isCancelled()) {
            supersedeWaiting(List.of(due.snapshotId()), writes);
            writes.add(new DraftCheckpoint(id, epoch(), nextNumber, deaths, null, null));
        } else {
            start(next, writes);
        }
        draftIfDue(writes);
    }

    private void start(Encoded<RoundCheckpoint> checkpoint, Writes writes) {
        RoundCheckpoint next = checkpoint.record();
        if (last != null && !isLastFinished()) {
            abandon(last, next, writes);
        }
        last = next;
        nextNumber++;
        deaths = 0;
        writes.add(checkpoint);
        next.announcement().forEach(writes::add);
        curves.update(next.round(), writes);
        writes.then(() -> LOG.info(next.summary()));
        if (pacing.beginRest()) {
            around.workAfter(
                    Pacing.REST,
                    () -> steps.attempt(later -> {
                        pacing.endRest();
                        draftIfDue(later);
                    }));
        }
    }

    /** A job of the next round replaces the one with its key. The others are withdrawn. */
    private void abandon(RoundCheckpoint unfinished, RoundCheckpoint next, Writes writes) {
        if (!unfinished.round().snapshot().equals(next.round().snapshot())) {
            supersede(List.of(unfinished.round().snapshot()), false, writes);
        }
        List<String> replaced = next.jobs().stream().map(Job::key).toList();
        unfinished.jobs().stream()
                .map(Job::key)
                .filter(key -> !replaced.contains(key))
                .forEach(key -> writes.erase(Topic.JOBS, key));
    }

    private boolean isLastFinished() {
        return last == null
                || last.jobs().stream()
                        .allMatch(job -> around.jobState(id, job.scenario())
                                .filter(state -> state.ends(job))
                                .isPresent());
    }

    /** A repeat ends its snapshot's wait in the view, which would be too early for one whose round is yet to come. */
    private void answer(List<Repeated> repeats, Writes writes) {
        repeats.stream()
                .filter(repeat -> repeat.outcome() == Repeated.Outcome.REPLACED || !awaitsRound(repeat.snapshot()))
                .forEach(writes::add);
        around.reject(repeats.stream()
                .filter(Repeated::isNews)
                .map(Repeated::rejection)
                .toList());
    }

    private void refuse(List<SnapshotAccepted> tooLarge, Writes writes) {
        if (tooLarge.isEmpty()) {
            return;
        }
        String reason = Codec.tooLarge("with this snapshot, the network's demand")
                + ", so it is ignored: end some connections, or send a snapshot that is not partial";
        supersedeWaiting(tooLarge.stream().map(SnapshotAccepted::snapshot).toList(), writes);
        around.reject(tooLarge.stream()
                .map(snapshot -> Rejected.ofAccepted(snapshot, reason))
                .toList());
    }

    private boolean awaitsRound(String snapshot) {
        SnapshotRef newest = history().newest();
        boolean next = (newest != null && newest.id().equals(snapshot))
                || (draft != null && draft.snapshotId().equals(snapshot));
        return next && !isLastRounds(snapshot);
    }

    private boolean isLastRounds(String snapshot) {
        return last != null && last.round().snapshot().equals(snapshot);
    }

    private void supersedeWaiting(List<String> snapshots, Writes writes) {
        List<String> overtaken = snapshots.stream()
                .filter(snapshot -> !awaitsRound(snapshot) && !isLastRounds(snapshot))
                .distinct()
                .toList();
        supersede(overtaken, false, writes);
    }

    private void supersede(List<String> snapshots, boolean late, Writes writes) {
        SnapshotRef newest = history().newest();
        if (!snapshots.isEmpty() && newest != null) {
            writes.add(new Superseded(id, epoch(), snapshots, newest.id(), late, Instant.now()));
            LOG.debugf("network=%s snapshot=%s supersedes %s", id, newest.id(), snapshots);
        }
    }

    private DemandHistory history() {
        return saved.history().history();
    }
}
