package org.lambdaplan.app.cli;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.BillLine;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.compare.PlanNotes;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.plan.Plan;

/** Bills of materials in a terminal: sums by item for each scenario, and the modules and candidate links side by side. */
final class BillText {
    private BillText() {}

    static String of(Report report) {
        List<Plan> plans = report.plans().plans();
        List<BillOfMaterials> bills = plans.stream().map(report::bill).toList();
        StringBuilder text = new StringBuilder();
        bills.forEach(bill -> text.append('\n').append(items(bill)));
        return text + PlanNotes.PRICES + "\n" + savings(plans) + modules(report, bills) + candidates(plans, bills);
    }

    private static TextTable items(BillOfMaterials bill) {
        TextTable table =
                new TextTable("<Bill for " + bill.scenario(), "Installed", "Buy", "Price", "Total", "Fill", "<");
        bill.lines().stream()
                .collect(Collectors.groupingBy(BillText::item, LinkedHashMap::new, Collectors.toList()))
                .forEach((item, lines) -> table.add(
                        item,
                        lines.stream().mapToLong(BillLine::installed).sum(),
                        lines.stream().mapToLong(BillLine::bought).sum(),
                        prices(lines),
                        TextTable.amount(
                                lines.stream().mapToDouble(BillLine::total).sum()),
                        fill(lines),
                        lines.get(0).optimised() ? "" : "only added up"));
        table.add(
                "all",
                "",
                "",
                "",
                TextTable.amount(bill.total()),
                "",
                bill.addedUp() == 0 ? "" : "of which " + TextTable.amount(bill.optimised()) + " is the plan's cost");
        return table;
    }

    private static String item(BillLine line) {
        return switch (line.kind()) {
            case NEW_LINK -> "new links";
            case LINK_MODULE -> "link modules of " + line.size();
            case WAVELENGTHS -> "wavelengths";
            case SITE_OPENING -> "sites opened";
            case SITE_MODULE -> "site modules of " + line.size();
            case SERVERS -> "servers";
            case TRANSPONDERS -> "transponders";
        };
    }

    private static String prices(List<BillLine> lines) {
        DoubleSummaryStatistics prices = lines.stream()
                .filter(line -> line.bought() > 0)
                .mapToDouble(BillLine::price)
                .summaryStatistics();
        if (prices.getCount() == 0) {
            return "";
        }
        return Numbers.plain(prices.getMin())
                + (prices.getMin() == prices.getMax() ? "" : " to " + Numbers.plain(prices.getMax()));
    }

    /** Each link or site counts by the room that these modules give it. */
    private static String fill(List<BillLine> lines) {
        double room = 0;
        double used = 0;
        for (BillLine line : lines) {
            if (line.fill() != null && line.size() != null) {
                double own = (double) line.size() * (line.installed() + line.bought());
                room += own;
                used += own * line.fill().share();
            }
        }
        return room == 0 ? "" : TextTable.percent(100 * used / room);
    }

    private static String savings(List<Plan> plans) {
        if (plans.stream().allMatch(plan -> plan.design() == null)) {
            return "";
        }
        TextTable table = new TextTable("<Scenario", "Cost", "Linear plan, rounded up", "Saving");
        for (Plan plan : plans) {
            Double roundedUp = plan.design() == null ? null : plan.design().roundedUpCost();
            table.add(
                    plan.scenario(),
                    TextTable.amount(plan.cost()),
                    TextTable.amountOrNone(roundedUp),
                    TextTable.percent(PlanNotes.savingPercent(plan.cost(), roundedUp)));
        }
        return "\n" + table;
    }

    /** The sites first, and then the links, where some scenario buys a module. */
    private static String modules(Report report, List<BillOfMaterials> bills) {
        Map<String, Link> links = report.network().linksById();
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (BillLine.LineKind kind : List.of(BillLine.LineKind.SITE_MODULE, BillLine.LineKind.LINK_MODULE)) {
            for (int column = 0; column < bills.size(); column++) {
                for (BillLine line : bills.get(column).lines()) {
                    if (line.kind() == kind && line.bought() > 0 && line.fill() != null) {
                        Link link = links.get(line.link());
                        String place = link == null ? "at " + line.node() : "on " + name(link.id(), link.a(), link.b());
                        rows.computeIfAbsent(line.module() + " " + place, unused -> blanks(bills.size()))[column] =
                                line.bought() + " (" + line.fill().load() + "/"
                                        + line.fill().room() + ")";
                    }
                }
            }
        }
        return sideBySide(report.plans().plans(), "<Modules to buy (load/room)", rows);
    }

    private static String candidates(List<Plan> plans, List<BillOfMaterials> bills) {
        int all = bills.get(0).candidates().size();
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (int column = 0; column < bills.size(); column++) {
            for (BillOfMaterials.Candidate link : bills.get(column).candidates()) {
                if (link.built()) {
                    String name =
                            name(link.link(), link.a(), link.b()) + ", at " + TextTable.amount(link.openingCost());
                    rows.computeIfAbsent(name, unused -> blanks(bills.size()))[column] = "build";
                }
            }
        }
        return sideBySide(plans, "<Links worth building", rows)
                + (all == rows.size()
                        ? ""
                        : (rows.isEmpty() ? "\n" : "") + "No plan builds "
                                + (rows.isEmpty() ? "any" : "the other " + (all - rows.size())) + " of the " + all
                                + " candidate links.\n");
    }

    private static String name(String link, String a, String b) {
        return link.contains(a) && link.contains(b) ? link : link + " " + a + " - " + b;
    }

    private static String[] blanks(int columns) {
        return Collections.nCopies(columns, "-").toArray(String[]::new);
    }

    private static String sideBySide(List<Plan> plans, String heading, Map<String, String[]> rows) {
        TextTable table = PlanText.byScenario(plans, heading);
        rows.entrySet().stream()
                .limit(PlanText.MOST_ROWS)
                .forEach(row -> table.add(Stream.concat(Stream.of(row.getKey()), Stream.of(row.getValue()))
                        .toArray()));
        return rows.isEmpty() ? "" : "\n" + table + PlanText.more(rows.size());
    }
}
