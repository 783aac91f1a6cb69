package org.lambdaplan.report.analysis;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Estimates;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.Remedy;
import org.lambdaplan.model.settings.Scenario;

/**
 * Where one plan's capacity goes, why, and what of it must be bought.
 *
 * @param ties says which sources are tied to one site, where any are
 * @param estimates marginal prices; null unless the settings ask for a certificate
 */
public record CapacityReport(
        Scenario scenario,
        List<FibreReport> fibres,
        List<SiteReport> sites,
        List<Exposure> exposed,
        List<Remedy> remedies,
        @Nullable String ties,
        @Nullable Estimates estimates) {

    /**
     * The wavelengths of a fibre, or the servers of a site.
     *
     * @param cost the price of {@code buy}, and of opening a site
     * @param worstFailures those that raise the load most, the worst first
     * @param sizedBy in a plan for many snapshots, the moments that decide {@code total}, the weightiest first
     */
    public record Sizing(
            int working,
            int spare,
            int total,
            int installed,
            @Nullable Integer max,
            int buy,
            double cost,
            List<WorstFailure> worstFailures,
            List<String> sizedBy) {}

    /**
     * A failure with the highest load that it causes in any routing.
     *
     * @param moment in a plan for many snapshots, one that this routing serves: one that sizes the fibre or site, or else its busiest
     */
    public record WorstFailure(
            String failure, int load, @Nullable String moment) {}

    /** One direction of a link that has a load or installed wavelengths. */
    public record FibreReport(
            String link,
            String from,
            String to,
            @Nullable Double km,
            @JsonUnwrapped Sizing sizing) {}

    public record SiteReport(String site, @JsonUnwrapped Sizing sizing) {}
}
