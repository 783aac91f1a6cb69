package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.compare.Equipment;
import org.lambdaplan.model.compare.ScenarioComparison;
import org.lambdaplan.model.compare.ScenarioSummary;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.plan.Estimates;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.model.settings.Scenario;

/** The tables of a report that set its scenarios' figures side by side. */
public final class ComparisonSheets {
    private ComparisonSheets() {}

    public static Sheet comparison(Report report) {
        Sheet sheet = new Sheet(
                "Comparison",
                "scenario",
                "title",
                "sites",
                "cost",
                "costPercent",
                "lowerBound",
                "gap",
                "wavelengths",
                "workingWavelengths",
                "spareWavelengths",
                "wavelengthsToBuy",
                "wavelengthsPercent",
                "servers",
                "workingServers",
                "spareServers",
                "serversToBuy",
                "serversPercent",
                "exposedUnits",
                "solver",
                "seconds",
                "notEstablishedAgainst",
                "ending",
                "note");
        List<Plan> plans = report.plans().plans();
        for (ScenarioSummary row : ScenarioComparison.of(plans).rows()) {
            Plan plan = plans.get(sheet.rows().size());
            Ending ending = plan.ending();
            Equipment wavelengths = row.wavelengths();
            Equipment servers = row.servers();
            sheet.add(
                    row.scenario(),
                    row.title(),
                    String.join("; ", plan.sites()),
                    row.cost(),
                    Sheets.rounded(row.costPercent()),
                    row.lowerBound(),
                    row.gap(),
                    wavelengths.total(),
                    wavelengths.working(),
                    wavelengths.spare(),
                    wavelengths.buy(),
                    Sheets.rounded(wavelengths.percent()),
                    servers.total(),
                    servers.working(),
                    servers.spare(),
                    servers.buy(),
                    Sheets.rounded(servers.percent()),
                    row.exposedUnits(),
                    row.solver(),
                    Sheets.rounded(row.seconds()),
                    row.notEstablishedAgainst().stream().map(Scenario::toString).collect(Collectors.joining("; ")),
                    ending == null ? null : ending.reason(),
                    ending == null ? null : ending.note());
        }
        for (Unplanned none : report.plans().unplanned()) {
            List<@Nullable Object> row =
                    new ArrayList<>(List.of(none.scenario(), none.scenario().title(report.hasSites())));
            row.addAll(Collections.nCopies(sheet.columns().size() - 4, null));
            row.addAll(List.of(none.verdict(), none.reason()));
            sheet.rows().add(row);
        }
        return AvailabilitySheets.besideCost(sheet.fittedTo(report), report);
    }

    /** What one more unit would cost at each source, and what more room would save on each full fibre and site. */
    public static Sheet estimates(Report report) {
        Sheet sheet =
                new Sheet("Estimates", "scenario", "node", "target", "class", "link", "nextUnitCosts", "moreRoomSaves");
        for (Plan plan : report.plans().plans()) {
            Estimates estimates = plan.estimates();
            if (estimates != null) {
                estimates
                        .nextUnit()
                        .forEach(unit -> sheet.add(
                                plan.scenario(),
                                unit.source(),
                                unit.target(),
                                unit.trafficClass(),
                                null,
                                unit.price(),
                                null));
                estimates
                        .full()
                        .forEach(room ->
                                sheet.add(plan.scenario(), room.node(), null, null, room.link(), null, room.saving()));
            }
        }
        return sheet.fittedTo(report);
    }
}
