package org.lambdaplan.location;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.GrowthAsked;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.Superseded;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.variant.Varied;

/**
 * Plans one variant for the demand of its parent's newest round. An edit starts a round at once. New demand waits for the
 * round in flight, so a slow variant skips some of its parent's rounds. Called within {@link Steps}.
 */
final class VariantRounds {
    private final SavedNetwork saved;
    private final Lead lead;
    private final RoundSequence rounds;
    private final Consumer<Writes> lookAgain;
    private SitePolicy sitePolicy = new SitePolicy();
    private @Nullable Applied applied;
    private SitePolicy.@Nullable InForce parentSites;
    private boolean plansLost;

    /** A revision on the parent as it was then. */
    private record Applied(VariantSet set, ManagedNetwork parent, Varied varied, ManagedNetwork network) {}

    VariantRounds(SavedNetwork saved, Lead lead, RoundSequence rounds, Consumer<Writes> lookAgain) {
        this.saved = saved;
        this.lead = lead;
        this.rounds = rounds;
        this.lookAgain = lookAgain;
    }

    String id() {
        return saved.id();
    }

    long epoch() {
        return saved.epoch();
    }

    void follow(VariantSet set, ManagedNetwork parent, Writes writes) {
        RoundCheckpoint leading = lead.round();
        if (leading == null || rounds.isStopped()) {
            return;
        }
        Applied now = apply(set, parent);
        RoundDraft draft = rounds.draft();
        if (draft != null) {
            if (!isOf(set, draft.following()) || !draft.network().equals(now.network())) {
                draft.cancellation().cancel();
            }
            return;
        }
        Round.Cause cause = due(now, leading.round()).orElse(null);
        DemandHistory.ToPlan demand = cause == null ? null : demand(now);
        if (cause != null && demand != null) {
            plansLost = false;
            var following = new Round.Following(set.revision(), leading.round().round());
            var subject = new RoundDraft.Subject(now.network(), demand, cause, sitesToKeep(cause, leading), following);
            rounds.begin(subject, sitePolicy, this::afterDraft, writes);
        }
    }

    void grow(GrowthAsked asked, VariantSet set, ManagedNetwork parent, Writes writes) {
        Applied now = apply(set, parent);
        GrowthChecks.send(asked, now.network(), demand(now), rounds.last(), writes);
    }

    void reportPlansLost() {
        plansLost = rounds.draft() == null && rounds.isLastFinished();
    }

    void handBack(Writes writes) {
        rounds.handBack(writes);
    }

    void erase(Writes writes) {
        rounds.handBack(new Writes());
        Deletion.erase(id(), saved.history(), writes);
    }

    private Applied apply(VariantSet set, ManagedNetwork parent) {
        if (applied == null || !applied.set().equals(set) || !applied.parent().equals(parent)) {
            Varied varied = set.applyTo(parent.topology(), parent.settings());
            applied = new Applied(set, parent, varied, parent.as(set, varied));
        }
        return applied;
    }

    private DemandHistory.@Nullable ToPlan demand(Applied now) {
        DemandHistory.ToPlan demand = lead.demand(now.parent(), now.network().settings(), rounds.last());
        return demand == null ? null : ToPlans.ofVariant(demand, now.varied());
    }

    private Optional<Round.Cause> due(Applied now, Round leading) {
        RoundCheckpoint last = rounds.last();
        Round.Following followed = last == null ? null : last.round().following();
        if (last == null || followed == null || !isOf(now.set(), followed)) {
            return Optional.of(Round.Cause.EDITED);
        }
        // A change to the parent is planned once, when the parent's own round for it has its sites.
        boolean behind = followed.parentRound() != leading.round();
        Optional<Round.Cause> change =
                lead.isMoving() && !behind ? Optional.empty() : RoundDraft.change(last, now.network());
        if (change.isPresent()
                || !(rounds.isLastFinished() || !SampleIds.maySteer(last.round().snapshot(), leading.snapshot()))) {
            return change;
        }
        return behind
                ? Optional.of(leading.cause())
                : Optional.of(Round.Cause.LOST).filter(cause -> plansLost);
    }

    /** A variant starts from its parent's sites, and keeps its own only for as long as nothing but the demand changes. */
    private @Nullable RoundCheckpoint sitesToKeep(Round.Cause cause, RoundCheckpoint leading) {
        if ((cause == Round.Cause.SNAPSHOT || cause == Round.Cause.LATE)
                && parentSites != null
                && parentSites.equals(leading.sites())) {
            return rounds.last();
        }
        parentSites = leading.sites();
        sitePolicy = new SitePolicy();
        return leading;
    }

    private void afterDraft(
            RoundDraft draft, @Nullable RoundCheckpoint round, @Nullable String cutShort, Writes writes) {
        if (round == null) {
            parentSites = null;
        } else if (cutShort != null) {
            writes.add(new Superseded(id(), epoch(), List.of(cutShort), draft.snapshotId(), false, Instant.now()));
        }
        lookAgain.accept(writes);
    }

    private static boolean isOf(VariantSet set, Round.@Nullable Following following) {
        return following != null && following.revision() == set.revision();
    }
}
