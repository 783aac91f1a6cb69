package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.Equipment;
import org.lambdaplan.model.compare.PlanNotes;
import org.lambdaplan.model.compare.ScenarioComparison;
import org.lambdaplan.model.compare.ScenarioSummary;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.model.settings.Reclaim;

/** A report's plans as one page. */
public final class HtmlReport {
    private HtmlReport() {}

    public static String write(Report report) {
        Markup page =
                HtmlPage.open(report.title(), report.hasAvailability() ? DowntimeLayer.STYLE : "", report.sample());
        page.add(
                "<p class=\"note\">{} nodes, {} links, {} risk groups. {} of {}.</p>\n",
                report.network().nodes().size(),
                report.network().links().size(),
                report.network().riskGroups().size(),
                report.hasSeries() ? "Peaks" : "Demand",
                PlanNotes.describe(
                        report.demand(), report.plans().plans().get(0).rules()));
        comparison(page, report);
        HtmlAvailability.comparison(page, report);
        savings(page, report);
        PlanMaps map = new PlanMaps(report);
        for (Plan plan : report.plans().plans()) {
            Report alone = new Report(
                    report.title(),
                    report.network(),
                    report.demand(),
                    new PlanSet(null, List.of(plan)),
                    Sheets.routing(report, plan) == null ? null : report.moment(),
                    report.baseline());
            page.add(
                    "<section><h2>{} <small>{}</small></h2>\n<figure>",
                    plan.scenario().title(report.hasSites()),
                    plan.scenario());
            map.drawCapacity(page, plan);
            page.add("""
                    <figcaption>Width shows wavelengths in both directions:<span class="key" style="background:#0072b2"></span> working
                    <span class="key" style="background:#e69f00"></span> spare. Dashed links carry nothing.{}
                    Circles grow with demand, and a ring marks an exposed source.</figcaption></figure>
                    """, report.hasSites() ? " Squares are sites, with their servers." : "");
            purchases(page, alone, map);
            HtmlAvailability.ofPlan(page, alone, map);
            moments(page, alone, report.moment());
            HtmlTables.ofScenario(page, "Servers at each site", Sheets.sites(alone), true);
            HtmlTables.ofScenario(
                    page, "Exposed demand, and the new link that would protect each", Sheets.exposure(alone), true);
            PlanNotes.ties(report.network(), plan).ifPresent(note -> page.add("<p class=\"note\">{}</p>\n", note));
            HtmlTables.ofScenario(
                    page,
                    "Estimates for small changes, from the prices that prove the bound",
                    ComparisonSheets.estimates(alone),
                    false);
            Sheet links = Sheets.links(alone);
            HtmlTables.ofScenario(
                    page, "Wavelengths on each fibre", links, links.rows().size() <= 200);
            HtmlTables.ofScenario(
                    page,
                    alone.hasSeries() && alone.moment() == null ? "Routes of the first routing" : "Routes",
                    Sheets.routes(alone),
                    false);
            page.add("</section>\n");
        }
        return HtmlPage.close(page);
    }

    private static void comparison(Markup page, Report report) {
        Plan first = report.plans().plans().get(0);
        SiteChoice choice = report.plans().siteChoice();
        if (report.hasSites()) {
            page.add(
                    "<p><b>Sites: {}.</b> {}</p>\n",
                    String.join(", ", first.sites()),
                    choice == null ? "" : choice.note());
        }
        ScenarioComparison comparison = ScenarioComparison.of(report.plans().plans());
        page.add("<h2>What protection costs</h2>\n<table><tr><th>Scenario</th>");
        List<String> columns =
                new ArrayList<>(List.of("Wavelengths", "Spare", "Cost", "Lower bound", "Proven gap", "Exposed units"));
        columns.addAll(2, report.hasSites() ? List.of("Servers", "Spare") : List.of());
        columns.forEach(name -> page.add("<th class=\"n\">{}</th>", name));
        for (ScenarioSummary row : comparison.rows()) {
            boolean reference = row.scenario() == comparison.against();
            page.add("</tr>\n<tr><td>{}<br><small>{}</small></td>", row.title(), row.scenario());
            for (Equipment equipment :
                    report.hasSites() ? List.of(row.wavelengths(), row.servers()) : List.of(row.wavelengths())) {
                figure(page, (double) equipment.total(), reference ? null : equipment.percent());
                figure(page, (double) equipment.spare(), null);
            }
            figure(page, row.cost(), reference ? null : row.costPercent());
            page.add("<td class=\"n\">{}</td>", Numbers.bound(row.lowerBound()));
            page.add("<td class=\"n\">{}</td><td class=\"n\">{}</td>", Numbers.gap(row.gap()), row.exposedUnits());
        }
        for (Unplanned none : report.plans().unplanned()) {
            page.add(
                    "</tr>\n<tr><td>{}<br><small>{}</small></td><td colspan=\"{}\"><b>{}</b><br><small>{}</small></td>",
                    none.scenario().title(report.hasSites()),
                    none.scenario(),
                    columns.size(),
                    none.verdict(),
                    none.reason());
        }
        page.add(
                "</tr></table>\n<p class=\"note\">Percentages are against {}. {} No plan{} costs less than its lower bound.</p>\n",
                comparison.against(),
                report.hasSites()
                        ? "A server costs " + Numbers.plain(first.rules().alpha())
                                + " unless its site has its own price; reclaim is "
                                + first.rules().reclaim() + "."
                        : "A failed path's wavelengths are "
                                + (first.rules().reclaim() == Reclaim.ALL ? "released." : "held."),
                report.hasSites() ? " for these sites" : "");
        PlanNotes.cautions(report.plans().plans()).forEach(note -> page.add("<p class=\"note\">{}</p>\n", note));
    }

    private static void savings(Markup page, Report report) {
        if (report.hasSeries()) {
            HtmlTables.ofAll(
                    page,
                    "One plan for all snapshots, against one for every peak at once",
                    SeriesSheets.summary(report));
            page.add("<p class=\"note\">{}</p>\n", PlanNotes.PREMISE);
        }
        if (report.hasBills()) {
            HtmlTables.ofAll(page, "What the bills of materials come to", BillSheets.totals(report));
            page.add("<p class=\"note\">{}</p>\n", PlanNotes.PRICES);
        }
    }

    private static void purchases(Markup page, Report alone, PlanMaps map) {
        if (!alone.hasBills()) {
            return;
        }
        Plan plan = alone.plans().plans().get(0);
        Fills fills = new Fills(alone.bill(plan));
        if (!fills.isEmpty()) {
            map.drawFill(page.add("<figure>"), plan, fills);
            FillLayer.caption(page);
            page.add("</figure>\n");
        }
        HtmlTables.ofScenario(page, "Candidate links", BillSheets.candidates(alone), true);
        Sheet bill = BillSheets.lines(alone);
        HtmlTables.ofScenario(page, "Bill of materials", bill, bill.rows().size() <= 200);
    }

    private static void moments(Markup page, Report alone, Report.@Nullable Moment chosen) {
        if (chosen != null) {
            page.add(
                    alone.moment() == null
                            ? "<p class=\"note\">This plan leaves out snapshot {}, so its figures are for all others.</p>\n"
                            : "<p class=\"note\">The routes, the worst failures, and the map's demand and working wavelengths are those of snapshot {}.</p>\n",
                    chosen.snapshot());
        }
        SeriesSummary series = alone.plans().plans().get(0).series();
        if (series != null) {
            Sheet leftOut = new Sheet("Left out", "scenario", "snapshot");
            series.leftOut().forEach(id -> leftOut.add(null, id));
            HtmlTables.ofScenario(
                    page,
                    "Moments that are left out, and need not be carried",
                    leftOut,
                    leftOut.rows().size() <= 20);
            HtmlTables.ofScenario(page, "The moments that size each fibre and site", SeriesSheets.sizing(alone), false);
        }
    }

    private static void figure(Markup page, double value, @Nullable Double percent) {
        page.add("<td class=\"n\">{}", Numbers.plain(Math.round(100 * value) / 100.0));
        if (percent != null) {
            page.add("<br><small>{}</small>", String.format(Locale.ROOT, "%+.1f%%", percent));
        }
        page.add("</td>");
    }
}
