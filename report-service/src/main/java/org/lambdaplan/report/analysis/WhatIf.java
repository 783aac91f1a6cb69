package org.lambdaplan.report.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.ConnectionDemand;

/**
 * A plan during one failure, or several at once.
 *
 * @param routes those whose working path is hit
 * @param shortages where the spare capacity does not suffice
 * @param note says so where the units rely on installed equipment that the plan itself does not need
 */
public record WhatIf(
        List<String> failures,
        FailureImpact impact,
        List<String> downLinks,
        List<String> downSites,
        List<String> downNodes,
        List<TracedRoute> routes,
        List<FibreLoad> fibres,
        List<SiteLoad> sites,
        List<ShortCapacity> shortages,
        @Nullable String note) {
    /**
     * A fibre or site with too little spare capacity.
     *
     * @param link null for a site
     * @param node the end that the fibre leaves, or the site
     * @param wanted the units that need it, and do not hold it already
     * @param room how many of those it can take
     * @param contenders whose they are, in all classes
     */
    public record ShortCapacity(
            @Nullable String link, String node, int wanted, int room, List<ConnectionDemand> contenders) {}

    /**
     * One direction of a link.
     *
     * @param normal the load without the failure
     * @param capacity the planned wavelengths, or the installed ones where those are more
     */
    public record FibreLoad(String link, String from, String to, int normal, int load, int capacity, boolean down) {}

    /** As for a fibre. */
    public record SiteLoad(String site, int normal, int load, int capacity, boolean down) {}
}
