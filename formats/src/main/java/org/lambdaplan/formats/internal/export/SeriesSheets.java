package org.lambdaplan.formats.internal.export;

import java.util.List;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.compare.PlanNotes;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.model.replay.Resource;

/** The tables of plans for many snapshots. */
public final class SeriesSheets {
    private SeriesSheets() {}

    public static Sheet summary(Report report) {
        Sheet sheet = new Sheet(
                "Many snapshots",
                "scenario",
                "snapshots",
                "leftOut",
                "cost",
                "costForPeaks",
                "savingPercent",
                "routings",
                "changes",
                "unitsMoved",
                "mostUnitsMoved",
                "premise");
        for (Plan plan : report.plans().plans()) {
            SeriesSummary series = plan.series();
            if (series != null) {
                sheet.add(
                        plan.scenario(),
                        series.snapshots(),
                        series.leftOut().size(),
                        plan.cost(),
                        series.peaksCost(),
                        Sheets.rounded(PlanNotes.savingPercent(plan.cost(), series.peaksCost())),
                        series.routings(),
                        series.changes(),
                        series.unitsMoved(),
                        series.mostUnitsMoved(),
                        PlanNotes.PREMISE);
            }
        }
        return sheet;
    }

    /** Those that are left out come first. */
    public static Sheet moments(Report report) {
        Sheet sheet = new Sheet("Moments", "scenario", "snapshot", "carried", "routing");
        for (Plan plan : report.plans().plans()) {
            SeriesSummary series = plan.series();
            if (series != null) {
                series.leftOut().forEach(id -> sheet.add(plan.scenario(), id, "left out", null));
            }
            List<Routing> routings = plan.allRoutings();
            for (int index = 0; index < routings.size(); index++) {
                for (String id : routings.get(index).snapshots()) {
                    sheet.add(plan.scenario(), id, "yes", index + 1);
                }
            }
        }
        return sheet;
    }

    public static Sheet sizing(Report report) {
        Sheet sheet = new Sheet("Sized by", "scenario", "kind", "id", "from", "to", "total", "snapshots");
        for (Plan plan : report.plans().plans()) {
            Capacities capacities = new Capacities(plan);
            plan.links()
                    .forEach(fibre -> sheet.add(
                            plan.scenario(),
                            "link",
                            fibre.link(),
                            fibre.from(),
                            fibre.to(),
                            fibre.total(),
                            String.join("; ", capacities.sizedBy(Resource.fibre(fibre.link(), fibre.from())))));
            plan.siteServers()
                    .forEach(site -> sheet.add(
                            plan.scenario(),
                            "site",
                            site.site(),
                            null,
                            null,
                            site.total(),
                            String.join("; ", capacities.sizedBy(Resource.site(site.site())))));
        }
        return sheet;
    }
}
