package org.lambdaplan.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan for many snapshots saves, and what it asks of the operator.
 *
 * @param snapshots how many it carries
 * @param onFirstRouting those that the plan's own {@code routes} serve; the other routings list theirs
 * @param leftOut the most costly snapshots, which the planner chose to leave out: the plan need not carry them
 * @param routings how many there are, the first included
 * @param changes how often the routing changes, going through the snapshots in their order
 * @param unitsMoved summed over those changes: the units that both routings carry, but on different routes
 * @param mostUnitsMoved the most at any one change
 * @param peaksCost the cost of a plan for every connection's peak at once, over the snapshots carried; null where none was found
 * @param sizedBy for each fibre and site with a load, the snapshots that decide its capacity
 */
public record SeriesSummary(
        int snapshots,
        List<String> onFirstRouting,
        List<String> leftOut,
        int routings,
        int changes,
        long unitsMoved,
        int mostUnitsMoved,
        @Nullable Double peaksCost,
        List<Sizing> sizedBy) {
    /**
     * The moments that size one fibre or site.
     *
     * @param link null for a site
     * @param node the site, or the end that the fibre leaves
     * @param snapshots a few, the weightiest first
     */
    public record Sizing(@Nullable String link, String node, List<String> snapshots) {
        public Sizing {
            snapshots = List.copyOf(snapshots);
        }
    }

    public SeriesSummary {
        onFirstRouting = List.copyOf(onFirstRouting);
        leftOut = List.copyOf(leftOut);
        sizedBy = List.copyOf(sizedBy);
    }
}
