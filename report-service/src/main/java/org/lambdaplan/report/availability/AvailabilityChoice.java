package org.lambdaplan.report.availability;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.view.SnapshotState;
import org.lambdaplan.report.view.StoredRound;

/** Decides whether the plans in an answer carry their availability, and how long the answer waits for it. */
@Singleton
public final class AvailabilityChoice {
    private final Assessor assessor;

    AvailabilityChoice(Assessor assessor) {
        this.assessor = assessor;
    }

    /** {@code asked} is the request's parameter, which goes before the round's settings. */
    public boolean isOn(StoredRound round, @Nullable Boolean asked) {
        return asked == null ? assessor.isWanted(round) : asked;
    }

    /** Empty where it is off. Only a request that asked for it waits until it is complete. */
    public Optional<Assessed> of(StoredRound round, List<Plan> plans, @Nullable Boolean asked) {
        if (!isOn(round, asked)) {
            return Optional.empty();
        }
        List<Scenario> scenarios = plans.stream().map(Plan::scenario).toList();
        if (asked != null) {
            return Optional.of(
                    assessor.of(round, scenarios, null, Patience.LONG).complete());
        }
        boolean underWay = round.state() == SnapshotState.PLANNING;
        return Optional.of(assessor.of(round, scenarios, null, underWay ? Patience.NONE : Patience.BRIEF));
    }
}
