package org.lambdaplan.formats.internal.export;

import java.util.Comparator;
import java.util.Map;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.compare.BillLine;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.compare.PlanNotes;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.plan.Plan;

/** The tables of what to buy. */
public final class BillSheets {
    private BillSheets() {}

    public static Sheet lines(Report report) {
        Sheet sheet = new Sheet(
                "Bill of materials",
                "scenario",
                "item",
                "link",
                "at",
                "module",
                "size",
                "installed",
                "bought",
                "price",
                "total",
                "priceIs",
                "load",
                "room",
                "fillPercent");
        Map<String, Link> links = report.network().linksById();
        for (Plan plan : report.plans().plans()) {
            for (BillLine line : report.bill(plan).lines()) {
                Link link = links.get(line.link());
                BillLine.Fill fill = line.fill();
                sheet.add(
                        plan.scenario(),
                        line.kind(),
                        line.link(),
                        link == null ? line.node() : link.a() + " - " + link.b(),
                        line.module(),
                        line.size(),
                        line.installed(),
                        line.bought(),
                        line.price(),
                        line.total(),
                        line.optimised() ? "optimised" : "only added up",
                        fill == null ? null : fill.load(),
                        fill == null ? null : fill.room(),
                        fill == null ? null : Sheets.rounded(100 * fill.share()));
            }
        }
        return sheet;
    }

    public static Sheet totals(Report report) {
        Sheet sheet = new Sheet(
                "Bill totals", "scenario", "optimised", "onlyAddedUp", "total", "linearPlanRoundedUp", "savingPercent");
        for (Plan plan : report.plans().plans()) {
            BillOfMaterials bill = report.bill(plan);
            sheet.add(
                    plan.scenario(),
                    bill.optimised(),
                    bill.addedUp(),
                    bill.total(),
                    bill.roundedUpCost(),
                    Sheets.rounded(PlanNotes.savingPercent(plan.cost(), bill.roundedUpCost())));
        }
        return sheet;
    }

    public static Sheet candidates(Report report) {
        Sheet sheet = new Sheet(
                "Candidate links",
                "scenario",
                "link",
                "from",
                "to",
                "km",
                "openingCost",
                "worthBuilding",
                "wavelengths");
        for (Plan plan : report.plans().plans()) {
            report.bill(plan).candidates().stream()
                    .sorted(Comparator.comparing(link -> !link.built()))
                    .forEach(link -> sheet.add(
                            plan.scenario(),
                            link.link(),
                            link.a(),
                            link.b(),
                            link.km(),
                            link.openingCost(),
                            link.built() ? "yes" : "no",
                            link.wavelengths()));
        }
        return sheet;
    }
}
