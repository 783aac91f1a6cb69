package org.lambdaplan.report.analysis;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The moments of a plan for many snapshots, in the order of time. Any other plan has none.
 *
 * @param shown the newest that is carried, which routes and what-if show unless another is asked for
 * @param peaksUnits every connection's peak at once, over the moments that are carried
 */
public record MomentsReport(
        @Nullable SeriesFigures series, @Nullable String shown, long peaksUnits, List<MomentItem> moments) {
    /**
     * One snapshot.
     *
     * @param snapshots above one for a stretch of history that is merged into its maximum
     * @param units its total demand
     * @param routing the one that carries it, counted from 1; null where it is left out
     * @param sizes how many fibres and sites owe their capacity to it
     */
    public record MomentItem(
            String id,
            Instant time,
            int snapshots,
            long units,
            @Nullable Integer routing,
            boolean leftOut,
            int sizes) {}
}
