package org.lambdaplan.report.analysis;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SeriesSummary;

/**
 * A {@link SeriesSummary} without its lists.
 *
 * @param moments how many the plan carries
 * @param leftOut how many it does not
 */
public record SeriesFigures(
        int moments,
        int leftOut,
        int routings,
        int changes,
        long unitsMoved,
        int mostUnitsMoved,
        @Nullable Double peaksCost) {
    /** Null for a plan for one demand. */
    public static @Nullable SeriesFigures of(Plan plan) {
        SeriesSummary series = plan.series();
        return series == null
                ? null
                : new SeriesFigures(
                        series.snapshots(),
                        series.leftOut().size(),
                        series.routings(),
                        series.changes(),
                        series.unitsMoved(),
                        series.mostUnitsMoved(),
                        series.peaksCost());
    }
}
