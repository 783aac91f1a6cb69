package org.lambdaplan.location;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.VariantIds;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.SnapshotAccepted;

/** Gives each of a network's snapshots a round, or says why it gets none. Whatever takes writes is one of {@link Steps}. */
final class NetworkRounds {
    private final String id;
    private final SavedNetwork saved;
    private final Steps steps;
    private final Surroundings around;
    private final RoundSequence rounds;
    private final Intake intake;
    private final Variants variants;
    private final CostCurves curves;
    private final HeadroomChecks headroom;
    private final Pacing pacing = new Pacing();
    private final SitePolicy sitePolicy = new SitePolicy();
    private final AtomicBoolean wakeQueued = new AtomicBoolean();
    private boolean resumed;

    NetworkRounds(SavedNetwork saved, Steps steps, Surroundings around) {
        this.saved = saved;
        this.steps = steps;
        this.around = around;
        id = saved.id();
        rounds = new RoundSequence(saved, steps, around);
        intake = new Intake(saved, rounds, around);
        variants = new Variants(id, new Lead(rounds, intake), steps, around);
        curves = new CostCurves(saved.curve(), steps, around);
        headroom = new HeadroomChecks(saved, steps, around);
    }

    long epoch() {
        return saved.epoch();
    }

    Variants variants() {
        return variants;
    }

    void receive(List<SnapshotAccepted> snapshots, boolean plansLost, ManagedNetwork network, Writes writes) {
        resume(writes);
        if (!snapshots.isEmpty()) {
            pacing.count(intake.add(snapshots, network.settings().windowHours(), writes));
            if (pacing.beginGathering(network.settings())) {
                gather();
            }
        }
        if (plansLost && rounds.draft() == null && rounds.isLastFinished()) {
            pacing.reportPlansLost();
        }
        draftIfDue(writes);
    }

    void grow(GrowthAsked asked, ManagedNetwork network, Writes writes) {
        if (VariantIds.isVariant(asked.network())) {
            variants.grow(asked, network, writes);
        } else if (asked.epoch() == epoch()) {
            GrowthChecks.send(
                    asked, network, intake.toPlan(network.topology(), network.settings()), rounds.last(), writes);
        }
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
        curves.cancel(writes);
        headroom.stop();
        rounds.handBack(writes);
        variants.handBack(writes);
    }

    void erase(Writes writes) {
        handBack(new Writes());
        variants.erase(writes);
        Deletion.erase(id, saved.history(), writes);
    }

    private void resume(Writes writes) {
        if (resumed) {
            return;
        }
        resumed = true;
        intake.supersedeWaiting(saved.waiting(), writes);
        saved.repair(writes);
        RoundCheckpoint last = rounds.last();
        if (last != null) {
            // Release 0.1.0 saved a round before it announced it, and may have ended in between.
            if (last.failure() != null || !rounds.isLastFinished()) {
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
        if (rounds.isStopped() || network == null || network.epoch() != epoch()) {
            return;
        }
        resume(writes);
        headroom.lookSoon();
        RoundDraft draft = rounds.draft();
        if (draft == null) {
            beginIfDue(network, writes);
        } else if (!draft.network().equals(network)
                || !SampleIds.maySteer(draft.snapshotId(), String.valueOf(intake.newest()))) {
            draft.cancellation().cancel();
        }
        variants.follow(network, writes);
    }

    private void beginIfDue(ManagedNetwork network, Writes writes) {
        RoundCheckpoint last = rounds.last();
        String newest = intake.newest();
        Optional<Round.Cause> cause = newest != null && SampleIds.is(newest)
                ? pacing.dueForSample(network, newest, last)
                : pacing.due(network, intake.history(), last, rounds.isLastFinished());
        DemandHistory.ToPlan demand = cause.isEmpty() ? null : intake.toPlan(network.topology(), network.settings());
        if (demand != null) {
            pacing.drafted();
            rounds.begin(
                    new RoundDraft.Subject(network, demand, cause.orElseThrow(), last, null),
                    sitePolicy,
                    this::afterDraft,
                    writes);
        }
    }

    private void afterDraft(
            RoundDraft draft, @Nullable RoundCheckpoint round, @Nullable String cutShort, Writes writes) {
        if (round == null) {
            intake.supersedeWaiting(List.of(draft.snapshotId()), writes);
        } else {
            intake.supersede(Stream.ofNullable(cutShort).toList(), false, writes);
            curves.update(round.round(), writes);
            variants.lead(draft);
            rest();
        }
        draftIfDue(writes);
    }

    private void rest() {
        if (pacing.beginRest()) {
            around.workAfter(
                    Pacing.REST,
                    () -> steps.attempt(writes -> {
                        pacing.endRest();
                        draftIfDue(writes);
                    }));
        }
    }
}
