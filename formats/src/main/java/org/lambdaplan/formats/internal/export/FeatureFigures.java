package org.lambdaplan.formats.internal.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.compare.BillLine;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Resource;

/** The properties that a GeoJSON feature has only with modules, candidate links, many snapshots or availability. */
final class FeatureFigures {
    private final Plan plan;
    private final Capacities capacities;
    private final @Nullable Fills fills;
    private final Report.@Nullable Moment moment;
    private final @Nullable Loads loads;

    FeatureFigures(Report report, Plan plan, Capacities capacities) {
        this.plan = plan;
        this.capacities = capacities;
        fills = report.hasBills() ? new Fills(report.bill(plan)) : null;
        moment = report.moment();
        loads = moment == null || Sheets.routing(report, plan) == null ? null : new Loads(report, plan, 1);
    }

    /** {@code resources} are a node's servers, or a link's two fibres. */
    void addTo(ObjectNode properties, List<Resource> resources) {
        Resource first = resources.get(0);
        if (fills != null) {
            long bought = fills.at(first).stream().mapToLong(BillLine::bought).sum();
            fills.of(first)
                    .ifPresent(fill -> properties
                            .put("modulesBought", bought)
                            .put("modulesRoom", fill.room())
                            .put("fill", Math.round(10_000 * fill.share()) / 10_000.0));
            Optional.ofNullable(first.link()).flatMap(fills::built).ifPresent(built -> properties.put("built", built));
        }
        List<String> sizedBy = resources.stream()
                .flatMap(one -> capacities.sizedBy(one).stream())
                .distinct()
                .toList();
        if (!sizedBy.isEmpty()) {
            properties.put("sizedBy", String.join("; ", sizedBy));
        }
        AvailabilitySheets.minutesOf(first.isSite() ? "site:" + first.node() : "link:" + first.link(), plan)
                .ifPresent(minutes -> properties.put("causesMinutesDown", minutes));
        if (moment != null) {
            properties.put("moment", moment.snapshot());
        }
        if (loads != null) {
            properties
                    .put(
                            "workingAtMoment",
                            resources.stream().mapToLong(loads::working).sum())
                    .put(
                            "loadAtMoment",
                            resources.stream().mapToLong(loads::highest).sum());
        }
    }
}
