package org.lambdaplan.location;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.SampleIds;

/** What variants follow: their parent's newest round, and its demand before rounding. Called within {@link Steps}. */
final class Lead {
    private final RoundSequence rounds;
    private final Intake intake;
    private @Nullable Held planned;

    private record Held(NetworkSettings settings, DemandHistory.ToPlan toPlan) {}

    Lead(RoundSequence rounds, Intake intake) {
        this.rounds = rounds;
        this.intake = intake;
    }

    /** A window is large, and so is held only where there are variants. */
    void note(RoundDraft started, boolean hasVariants) {
        planned = hasVariants || started.toPlan().window() == null
                ? new Held(started.network().settings(), started.toPlan())
                : null;
    }

    @Nullable
    RoundCheckpoint round() {
        return rounds.last();
    }

    /** Whether another round is about to start. */
    boolean isMoving() {
        return rounds.draft() != null;
    }

    /**
     * That of the newest round, where it is still known and {@code settings} read the history the same way. Otherwise the
     * history's, which may be newer.
     *
     * @param own the variant's last round, behind which it must not fall back
     */
    DemandHistory.@Nullable ToPlan demand(
            ManagedNetwork parent, NetworkSettings settings, @Nullable RoundCheckpoint own) {
        boolean serves = planned != null
                && ToPlans.agree(planned.settings(), settings)
                && (own == null
                        || SampleIds.is(own.round().snapshot())
                        || !planned.toPlan()
                                .snapshot()
                                .time()
                                .isBefore(own.round().time()));
        return planned != null && serves ? planned.toPlan() : intake.toPlan(parent.topology(), settings);
    }
}
