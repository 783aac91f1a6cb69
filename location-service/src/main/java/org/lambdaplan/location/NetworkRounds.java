package org.lambdaplan.location;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.location.demand.HistoryCheckpoint;
import org.lambdaplan.location.demand.SnapshotRef;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.KafkaUnavailableException;
import org.lambdaplan.messaging.kafka.NetworkCatalog;
import org.lambdaplan.messaging.kafka.Publisher;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.SnapshotAccepted;
import org.lambdaplan.messaging.message.Superseded;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.Cancellation;

/**
 * Decides when one network is planned. It has one round in flight, and the next takes the newest snapshot: so under a
 * flood all scenarios still plan the same one, and every round ends. Only a change to the network cuts a round short.
 */
final class NetworkRounds {
    private static final Logger LOG = Logger.getLogger(NetworkRounds.class);

    /** With this many snapshots since the last round, back-to-back rounds would only take the cores from ingest. */
    private static final int FLOOD_SNAPSHOTS = 10;

    private static final Duration FLOOD_PACE = Duration.ofSeconds(1);

    private final String id;
    private final long epoch;
    private final Surroundings around;
    private final DemandHistory history;
    private final SitePolicy sitePolicy = new SitePolicy();
    private final AtomicBoolean wakeQueued = new AtomicBoolean();
    private @Nullable RoundCheckpoint last;
    private @Nullable RoundDraft draft;
    private int deaths;
    private int snapshotsSinceRound;
    private boolean resting;
    private boolean announced;
    private volatile boolean closed;

    /** What all networks share. */
    record Surroundings(
            NetworkCatalog catalog, JobLedger ledger, Publisher publisher, CostCurves curves, Executor workers) {}

    NetworkRounds(Checkpoints.Saved saved, Surroundings around) {
        this.id = saved.history().network();
        this.epoch = saved.history().epoch();
        this.history = new DemandHistory(saved.history());
        this.last = saved.round();
        this.deaths = saved.deaths();
        this.around = around;
    }

    long epoch() {
        return epoch;
    }

    /** Returns once the log holds the snapshots' effect, so that their offsets may be committed. */
    synchronized void receive(List<SnapshotAccepted> snapshots, NetworkSettings settings) {
        if (closed) {
            return;
        }
        List<String> late = new ArrayList<>();
        for (SnapshotAccepted snapshot : snapshots) {
            if (history.add(snapshot, settings) == DemandHistory.Arrival.LATE) {
                late.add(snapshot.snapshot());
            }
        }
        snapshotsSinceRound += snapshots.size();
        supersede(late, true);
        supersedeOvertaken();
        around.publisher().deliver(history.checkpoint());
        wake();
    }

    /** Asks for another look at whether a round is due. Never blocks. */
    void wake() {
        if (!closed && wakeQueued.compareAndSet(false, true)) {
            around.workers().execute(this::advance);
        }
    }

    /** Stops, because another replica takes over. Nothing is written after this returns. */
    synchronized void close() {
        closed = true;
        if (draft != null) {
            draft.cancellation().cancel();
        }
        around.curves().cancel(id);
    }

    /** Stops, withdraws the jobs and removes what the log remembers, because the network was deleted. */
    synchronized void erase() {
        if (closed) {
            return;
        }
        close();
        Publisher publisher = around.publisher();
        for (Scenario scenario : Scenario.values()) {
            publisher.erase(Topic.JOBS, Job.key(id, scenario));
            publisher.erase(Topic.JOB_STATES, Job.key(id, scenario));
        }
        publisher.erase(Topic.CURVES, id);
        publisher.erase(Topic.CHECKPOINTS, DraftCheckpoint.key(id));
        publisher.erase(Topic.CHECKPOINTS, RoundCheckpoint.key(id));
        publisher.erase(Topic.CHECKPOINTS, HistoryCheckpoint.key(id));
    }

    private void advance() {
        wakeQueued.set(false);
        try {
            RoundDraft due = draftIfDue();
            if (due != null) {
                start(due, due.complete(sitePolicy));
            }
        } catch (KafkaUnavailableException stopping) {
            LOG.debugf("network=%s stopped while Kafka was away", id);
        }
    }

    private synchronized @Nullable RoundDraft draftIfDue() {
        ManagedNetwork network = around.catalog().find(id).orElse(null);
        SnapshotRef newest = history.newest();
        if (closed || network == null || network.epoch() != epoch || newest == null) {
            return null;
        }
        if (draft != null) {
            if (!draft.network().equals(network)) {
                draft.cancellation().cancel();
            }
            return null;
        }
        resumeAfterRestart();
        supersedeOvertaken();
        Round.Cause cause = Round.Cause.SNAPSHOT;
        if (last != null) {
            cause = RoundDraft.change(last, network).orElse(cause);
            boolean mustWait = !isFinished(last) || (resting && snapshotsSinceRound >= FLOOD_SNAPSHOTS);
            if (cause == Round.Cause.SNAPSHOT
                    && (mustWait || last.round().snapshot().equals(newest.id()))) {
                return null;
            }
        }
        snapshotsSinceRound = 0;
        around.publisher().deliver(new DraftCheckpoint(id, epoch, RoundDraft.numberAfter(last), deaths + 1));
        draft = new RoundDraft(
                network, newest, history.unitsToPlan(network.settings()), cause, last, deaths, new Cancellation());
        return draft;
    }

    private synchronized void start(RoundDraft due, RoundCheckpoint next) {
        draft = null;
        if (!due.cancellation().isCancelled()) {
            if (last != null && !isFinished(last)) {
                abandon(last, next);
            }
            around.publisher().deliver(next);
            last = next;
            deaths = 0;
            supersedeOvertaken();
            announce(next);
            rest();
        }
        wake();
    }

    private void rest() {
        if (!resting) {
            resting = true;
            CompletableFuture.delayedExecutor(FLOOD_PACE.toMillis(), TimeUnit.MILLISECONDS, around.workers())
                    .execute(this::endRest);
        }
    }

    private synchronized void endRest() {
        resting = false;
        wake();
    }

    /** A crash may have come between saving a round and announcing it. */
    private void resumeAfterRestart() {
        if (!announced && last != null) {
            if (last.failure() != null || !isFinished(last)) {
                around.publisher().deliverAll(last.announcement());
            }
            around.curves().update(last.round());
        }
        announced = true;
    }

    private void announce(RoundCheckpoint next) {
        Round round = next.round();
        around.publisher().deliverAll(next.announcement());
        around.curves().update(round);
        LOG.infof(
                "network=%s snapshot=%s round=%d cause=%s demand=%d%s",
                id,
                round.snapshot(),
                round.round(),
                round.cause(),
                round.demand().total(),
                next.failure() == null ? "" : " failed");
    }

    /** A job of the next round replaces the one with its key. The others are withdrawn. */
    private void abandon(RoundCheckpoint unfinished, RoundCheckpoint next) {
        if (!unfinished.round().snapshot().equals(next.round().snapshot())) {
            supersede(List.of(unfinished.round().snapshot()), false);
        }
        List<String> replaced = next.jobs().stream().map(Job::key).toList();
        unfinished.jobs().stream()
                .map(Job::key)
                .filter(key -> !replaced.contains(key))
                .forEach(key -> around.publisher().erase(Topic.JOBS, key));
    }

    private boolean isFinished(RoundCheckpoint round) {
        return round.jobs().stream()
                .allMatch(job -> around.ledger()
                        .find(id, job.scenario())
                        .filter(state -> state.ends(job))
                        .isPresent());
    }

    private void supersedeOvertaken() {
        List<String> overtaken = new ArrayList<>(
                history.closeOvertaken(draft == null ? null : draft.snapshot().id()));
        if (last != null) {
            overtaken.remove(last.round().snapshot());
        }
        supersede(overtaken, false);
    }

    private void supersede(List<String> snapshots, boolean late) {
        SnapshotRef newest = history.newest();
        if (!snapshots.isEmpty() && newest != null) {
            around.publisher().deliver(new Superseded(id, epoch, snapshots, newest.id(), late, Instant.now()));
            LOG.debugf("network=%s snapshot=%s supersedes %s", id, newest.id(), snapshots);
        }
    }
}
