package org.lambdaplan.report.availability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.compare.AvailabilityNotes;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.AvailabilityBasis;
import org.lambdaplan.model.plan.ConnectionAvailability;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.report.view.Rounds.PlanTotals;

/**
 * Downtime beside cost, for each plan of a round.
 *
 * @param pending whether any plan's is still being worked out
 */
public record DowntimeReport(boolean pending, List<PlanDowntime> plans) {
    /** It has {@code figures}, or the {@code reason} that there are none, or neither while it is pending. */
    public record PlanDowntime(
            Scenario scenario,
            double cost,
            @Nullable DowntimeFigures figures,
            @Nullable String reason) {
        static PlanDowntime of(PlanTotals plan, Assessment assessment) {
            Availability found = assessment.availability();
            return new PlanDowntime(
                    plan.scenario(),
                    plan.cost(),
                    found == null ? null : DowntimeFigures.of(found),
                    assessment.reason());
        }
    }

    /**
     * {@code low}, {@code high} and {@code error} are those of the {@link Availability}.
     *
     * @param leastMinutes the mean unit's downtime in a year, by the high figure
     * @param mostMinutes by the low figure
     * @param worstMinutes the worst connection's, by the low figure
     * @param missed how many connections miss their class's target
     * @param method sentences on what the figures are of, and how exact
     */
    public record DowntimeFigures(
            double low,
            double high,
            double error,
            double leastMinutes,
            double mostMinutes,
            double worstMinutes,
            int missed,
            List<String> assumptions,
            List<String> method) {
        static DowntimeFigures of(Availability found) {
            AvailabilityBasis basis = found.basis();
            return new DowntimeFigures(
                    found.low(),
                    found.high(),
                    found.error(),
                    Availability.minutesDown(found.high()),
                    Availability.minutesDown(found.low()),
                    Availability.minutesDown(found.connections().stream()
                            .mapToDouble(ConnectionAvailability::low)
                            .min()
                            .orElse(1)),
                    found.missed().size(),
                    basis == null ? List.of() : AvailabilityNotes.assumptions(basis),
                    AvailabilityNotes.method(found));
        }
    }
}
