package org.lambdaplan.report.analysis;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.replay.Fate;
import org.lambdaplan.model.settings.Protection;

/**
 * A route with the nodes that its paths pass.
 *
 * @param protection what its class gets in this scenario
 * @param fate what becomes of it in the failure asked about; null in normal operation
 * @param contends whether that fate needs spare capacity which does not suffice
 */
public record TracedRoute(
        String source,
        @Nullable String target,
        @JsonProperty("class") @Nullable String trafficClass,
        Protection protection,
        int count,
        TracedPath working,
        @Nullable TracedPath backup,
        @Nullable Fate fate,
        boolean contends) {

    /** The nodes run from the source to the site, or to the target: then {@code site} is null. */
    public record TracedPath(
            List<String> links,
            List<String> nodes,
            @Nullable String site,
            @Nullable Double km,
            @Nullable Double ms) {}
}
