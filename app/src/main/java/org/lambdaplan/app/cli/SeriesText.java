package org.lambdaplan.app.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.compare.PlanNotes;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.model.settings.Scenario;

/** What plans for many snapshots save, and what they ask of the operator. */
final class SeriesText {
    private static final int MOST_MOMENTS = 8;

    private SeriesText() {}

    /** With those left out; none in a plan for one demand. */
    static int snapshots(Plan plan) {
        SeriesSummary series = plan.series();
        return series == null ? 0 : series.snapshots() + series.leftOut().size();
    }

    static String of(Report report) {
        List<Plan> plans = report.plans().plans().stream()
                .filter(plan -> plan.series() != null)
                .toList();
        if (plans.isEmpty()) {
            return "";
        }
        return "\n" + savings(plans) + PlanNotes.PREMISE + "\n" + leftOut(plans) + sizing(plans)
                + moment(report, plans);
    }

    private static TextTable savings(List<Plan> plans) {
        TextTable table = new TextTable(
                "<For all snapshots",
                "Cost",
                "For the peaks",
                "Saving",
                "Routings",
                "Changes",
                "Units moved",
                "at most");
        for (Plan plan : plans) {
            SeriesSummary series = summary(plan);
            table.add(
                    plan.scenario(),
                    TextTable.amount(plan.cost()),
                    TextTable.amountOrNone(series.peaksCost()),
                    TextTable.percent(PlanNotes.savingPercent(plan.cost(), series.peaksCost())),
                    series.routings(),
                    series.changes(),
                    series.unitsMoved(),
                    series.mostUnitsMoved());
        }
        return table;
    }

    /** Scenarios that leave out the same share one list. */
    private static String leftOut(List<Plan> plans) {
        Map<List<String>, List<Scenario>> alike = new LinkedHashMap<>();
        plans.forEach(plan -> alike.computeIfAbsent(summary(plan).leftOut(), unused -> new ArrayList<>())
                .add(plan.scenario()));
        alike.remove(List.of());
        StringBuilder text = new StringBuilder();
        alike.forEach((ids, scenarios) -> text.append("\nLeft out of " + Names.list(scenarios)
                + ", which need not carry these "
                + ids.size() + ": " + String.join(", ", ids.subList(0, Math.min(ids.size(), PlanText.MOST_ROWS))) + "\n"
                + PlanText.more(ids.size())));
        return text.toString();
    }

    /** For the strictest scenario, each fibre and site under its weightiest moment. */
    private static String sizing(List<Plan> plans) {
        Plan plan = Collections.max(plans, Comparator.comparing(Plan::scenario, Scenario.STRICTNESS));
        Map<String, List<SeriesSummary.Sizing>> byMoment = summary(plan).sizedBy().stream()
                .filter(sized -> !sized.snapshots().isEmpty())
                .collect(Collectors.groupingBy(
                        sized -> sized.snapshots().get(0), LinkedHashMap::new, Collectors.toList()));
        if (byMoment.isEmpty()) {
            return "";
        }
        TextTable table = new TextTable(
                "<Moments that size " + plan.scenario(), "Fibres", plan.sites().isEmpty() ? "" : "<Sites");
        byMoment.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<String, List<SeriesSummary.Sizing>> moment) ->
                                sites(moment.getValue()).isEmpty())
                        .thenComparing(moment -> -moment.getValue().size()))
                .limit(MOST_MOMENTS)
                .forEach(moment -> table.add(
                        moment.getKey(),
                        moment.getValue().size() - sites(moment.getValue()).size(),
                        Names.list(sites(moment.getValue()))));
        return "\n" + table
                + (byMoment.size() > MOST_MOMENTS ? "and " + (byMoment.size() - MOST_MOMENTS) + " more: " : "")
                + "--out plan.xlsx names the moments of each fibre and site\n";
    }

    private static List<String> sites(List<SeriesSummary.Sizing> sized) {
        return sized.stream()
                .filter(one -> one.link() == null)
                .map(SeriesSummary.Sizing::node)
                .toList();
    }

    private static String moment(Report report, List<Plan> plans) {
        Report.Moment moment = report.moment();
        if (moment == null) {
            return "";
        }
        TextTable table = new TextTable("<At " + moment.snapshot(), "Routing", "Routes", "Units");
        for (Plan plan : plans) {
            List<Route> routes = report.routes(plan);
            plan.routingOf(moment.snapshot())
                    .ifPresentOrElse(
                            routing -> table.add(
                                    plan.scenario(),
                                    plan.allRoutings().indexOf(routing) + 1,
                                    routes.size(),
                                    routes.stream().mapToLong(Route::count).sum()),
                            () -> table.addRemark(plan.scenario(), "left out"));
        }
        return "\n" + table;
    }

    private static SeriesSummary summary(Plan plan) {
        return Objects.requireNonNull(plan.series());
    }
}
