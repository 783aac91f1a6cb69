package org.lambdaplan.location;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.location.demand.SnapshotRef;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.message.Round;

/**
 * Decides when one network is planned. It has one round in flight, and the next takes the newest snapshot: so under a
 * flood all scenarios still plan the same one, and every round ends. Only a change to the network cuts a round short, or the rest of a file whose snapshots are all planned for.
 */
final class Pacing {
    static final Duration REST = Duration.ofSeconds(1);
    /** With this many snapshots since the last round, back-to-back rounds would only take the cores from ingest. */
    private static final int FLOOD_SNAPSHOTS = 10;

    static final Duration LULL = Duration.ofMillis(500);

    /** A flood that never ends is still planned, after this many times {@link #LULL}. */
    private static final int MOST_LULLS = 20;

    /** So many snapshots during a round can make it one for only the start of a file. */
    private static final int FILE_SNAPSHOTS = 100;

    private long snapshotsSinceRound;
    private long snapshotsAtLastLook;
    private int lullsLeft;
    private long snapshotsInRound;
    private boolean resting;
    private boolean plansLost;

    void count(int snapshots) {
        snapshotsSinceRound += snapshots;
    }

    /**
     * Where all snapshots are planned for, a solve for half a file would only hold up that for the whole. So a flood is waited out.
     *
     * @return whether a wait begins. Then {@link #goesOnGathering} must follow after each {@link #LULL}, until it says no
     */
    boolean beginGathering(NetworkSettings settings) {
        boolean begins = lullsLeft == 0
                && settings.planFor() == NetworkSettings.PlanFor.ALL
                && snapshotsSinceRound >= FLOOD_SNAPSHOTS;
        if (begins) {
            lullsLeft = MOST_LULLS;
            snapshotsAtLastLook = snapshotsSinceRound;
        }
        return begins;
    }

    boolean goesOnGathering() {
        lullsLeft = snapshotsSinceRound > snapshotsAtLastLook ? lullsLeft - 1 : 0;
        snapshotsAtLastLook = snapshotsSinceRound;
        return lullsLeft > 0;
    }

    void reportPlansLost() {
        plansLost = true;
    }

    /** Why a round should start now, if one should. */
    Optional<Round.Cause> due(
            ManagedNetwork network, DemandHistory history, @Nullable RoundCheckpoint last, boolean lastFinished) {
        SnapshotRef newest = history.newest();
        if (newest == null || last == null || SampleIds.is(last.round().snapshot())) {
            return newest == null || lullsLeft > 0 ? Optional.empty() : Optional.of(Round.Cause.SNAPSHOT);
        }
        Optional<Round.Cause> change = RoundDraft.change(last, network);
        // Each round that is cut short doubles the bar, so that one ends even under a flood.
        boolean premature =
                last.arrivals() != null && snapshotsSinceRound >= Math.max(FILE_SNAPSHOTS, 2 * snapshotsInRound);
        if (change.isPresent()
                || !(lastFinished || premature)
                || lullsLeft > 0
                || (resting && snapshotsSinceRound >= FLOOD_SNAPSHOTS)) {
            return change;
        }
        if (!last.round().snapshot().equals(newest.id())) {
            return Optional.of(Round.Cause.SNAPSHOT);
        }
        if (!last.saw(history.corrections())) {
            return Optional.of(Round.Cause.REPLACED);
        }
        if (last.arrivals() != null && last.arrivals() != history.arrivals()) {
            return Optional.of(Round.Cause.LATE);
        }
        return plansLost ? Optional.of(Round.Cause.LOST) : Optional.empty();
    }

    /** Likewise, while the network has only the sample with this id. Nothing waits for an earlier sample's round. */
    Optional<Round.Cause> dueForSample(ManagedNetwork network, String sample, @Nullable RoundCheckpoint last) {
        if (last == null || !last.round().snapshot().equals(sample)) {
            return Optional.of(Round.Cause.SNAPSHOT);
        }
        return RoundDraft.change(last, network)
                .or(() -> Optional.of(Round.Cause.LOST).filter(cause -> plansLost));
    }

    void drafted() {
        snapshotsInRound = snapshotsSinceRound;
        snapshotsSinceRound = 0;
        plansLost = false;
    }

    /** False where a rest is under way already. Otherwise {@link #endRest} must follow after {@link #REST}. */
    boolean beginRest() {
        boolean begins = !resting;
        resting = true;
        return begins;
    }

    void endRest() {
        resting = false;
    }
}
