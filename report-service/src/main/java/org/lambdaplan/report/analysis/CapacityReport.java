package org.lambdaplan.report.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.Remedy;
import org.lambdaplan.model.replay.FailureLoad;
import org.lambdaplan.model.settings.Scenario;

/** Where one plan's capacity goes, why, and what of it must be bought. */
public record CapacityReport(
        Scenario scenario,
        List<FibreReport> fibres,
        List<SiteReport> sites,
        List<Exposure> exposed,
        List<Remedy> remedies) {

    /**
     * One direction of a link that has a load or installed wavelengths.
     *
     * @param cost the price of {@code buy}
     * @param worstFailures those that raise the load most, the worst first
     */
    public record FibreReport(
            String link,
            String from,
            String to,
            @Nullable Double km,
            int working,
            int spare,
            int total,
            int installed,
            @Nullable Integer max,
            int buy,
            double cost,
            List<FailureLoad> worstFailures) {}

    /** As for a fibre; {@code cost} includes opening the site. */
    public record SiteReport(
            String site,
            int working,
            int spare,
            int total,
            int installed,
            @Nullable Integer max,
            int buy,
            double cost,
            List<FailureLoad> worstFailures) {}
}
