package org.lambdaplan.report.analysis;

import java.util.List;

/**
 * A plan during one failure.
 *
 * @param routes those whose working path is hit
 */
public record WhatIf(
        FailureImpact impact,
        List<String> downLinks,
        List<String> downSites,
        List<String> downNodes,
        List<TracedRoute> routes,
        List<FibreLoad> fibres,
        List<SiteLoad> sites) {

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
