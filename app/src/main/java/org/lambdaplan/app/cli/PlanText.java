package org.lambdaplan.app.cli;

import static org.lambdaplan.app.cli.TextTable.amount;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.PlanNotes;
import org.lambdaplan.model.compare.ScenarioComparison;
import org.lambdaplan.model.compare.ScenarioSummary;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.plan.CostAtK;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Remedy;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.plan.SiteChoice;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

/** Plans as a planner reads them in a terminal. */
final class PlanText {
    static final int MOST_ROWS = 20;

    private PlanText() {}

    static String of(Report report) {
        List<Plan> plans = report.plans().plans();
        SiteChoice choice = report.plans().siteChoice();
        String sites = "Sites: " + String.join(", ", plans.get(0).sites()) + "\n"
                + (choice == null ? "" : choice.note() + "\n");
        return heading(
                        report.title(),
                        report.network(),
                        report.demand(),
                        plans.get(0).rules(),
                        SeriesText.snapshots(plans.get(0)))
                + label(report.sample())
                + (report.hasSites() ? sites : "")
                + "\n" + ComparisonText.of(report)
                + (report.hasSites() ? "\n" + servers(plans) : "")
                + SeriesText.of(report) + (report.hasBills() ? BillText.of(report) : "") + purchases(plans)
                + exposure(report);
    }

    /** With no {@code snapshots}, it is for one demand. */
    static String heading(String title, Network network, Demand demand, Rules rules, int snapshots) {
        return title + ": " + network.nodes().size() + " nodes, "
                + network.links().size() + " links, "
                + (snapshots == 0 ? "demand of " : snapshots + " snapshots whose peaks add up to ")
                + PlanNotes.describe(demand, rules) + "\n";
    }

    static String label(@Nullable SampleDemand sample) {
        return sample == null ? "" : sample.label() + "\n";
    }

    static String costAgainstK(List<CostAtK> curve) {
        TextTable table = new TextTable("K", "Cost", "Bound", "<Sites");
        for (CostAtK point : curve) {
            Double cost = point.cost();
            Double bound = point.lowerBound();
            table.add(
                    point.k(),
                    cost == null ? "none" : amount(cost),
                    bound == null ? "" : Numbers.bound(bound),
                    cost == null
                            ? String.valueOf(point.problem())
                            : String.join(", ", point.sites())
                                    + (point.problem() == null ? "" : " (" + point.problem() + ")"));
        }
        return "Cost against the number of sites, for " + curve.get(0).scenario() + "\n\n" + table;
    }

    private static String servers(List<Plan> plans) {
        TextTable table = byScenario(plans, "<Servers at");
        for (String site : plans.get(0).sites()) {
            Stream<Integer> totals = plans.stream()
                    .map(plan -> plan.siteServers().stream()
                            .filter(servers -> servers.site().equals(site))
                            .mapToInt(SiteCapacity::total)
                            .sum());
            table.add(Stream.concat(Stream.of(site), totals).toArray());
        }
        return table.toString();
    }

    /** Only where something is installed: otherwise everything is to buy. */
    private static String purchases(List<Plan> plans) {
        boolean anyInstalled = plans.stream()
                .anyMatch(plan -> plan.links().stream().anyMatch(fibre -> fibre.buy() < fibre.total())
                        || plan.siteServers().stream().anyMatch(site -> site.buy() < site.total()));
        if (!anyInstalled) {
            return "";
        }
        Map<String, int[]> counts = new LinkedHashMap<>();
        for (int index = 0; index < plans.size(); index++) {
            for (SiteCapacity site : plans.get(index).siteServers()) {
                counts.computeIfAbsent("servers at " + site.site(), unused -> new int[plans.size()])[index] =
                        site.buy();
            }
            for (FibreCapacity fibre : plans.get(index).links()) {
                counts.computeIfAbsent(
                                        fibre.link() + " " + fibre.from() + " > " + fibre.to(),
                                        unused -> new int[plans.size()])[index] =
                        fibre.buy();
            }
        }
        counts.values().removeIf(row -> Arrays.stream(row).sum() == 0);
        if (counts.isEmpty()) {
            return "\nNothing to buy: the installed capacity is enough.\n";
        }
        TextTable table = byScenario(plans, "<To buy");
        List<ScenarioSummary> totals = ScenarioComparison.of(plans).rows();
        table.add(Stream.concat(
                        Stream.of("all wavelengths"),
                        totals.stream().map(row -> row.wavelengths().buy()))
                .toArray());
        if (!plans.get(0).sites().isEmpty()) {
            table.add(Stream.concat(
                            Stream.of("all servers"),
                            totals.stream().map(row -> row.servers().buy()))
                    .toArray());
        }
        counts.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        row -> -Arrays.stream(row.getValue()).sum()))
                .limit(MOST_ROWS)
                .forEach(row -> table.add(Stream.concat(
                                Stream.of(row.getKey()),
                                Arrays.stream(row.getValue()).boxed())
                        .toArray()));
        return "\n" + table + more(counts.size());
    }

    /** Scenarios with the same exposure share one list. */
    private static String exposure(Report report) {
        List<Plan> plans = report.plans().plans();
        Map<List<Remedy>, List<Scenario>> alike = plans.stream()
                .filter(plan -> !plan.remedies().isEmpty())
                .collect(Collectors.groupingBy(
                        Plan::remedies, LinkedHashMap::new, Collectors.mapping(Plan::scenario, Collectors.toList())));
        boolean pairs = !report.demand().connections().isEmpty();
        StringBuilder text = new StringBuilder();
        alike.forEach((remedies, scenarios) -> {
            TextTable table = new TextTable(
                    pairs ? "<Connection" : "<Source", "Units", "<Cut off by", "<Shortest new link that ends it");
            remedies.stream()
                    .sorted(Comparator.comparingInt(remedy -> -remedy.units()))
                    .limit(MOST_ROWS)
                    .forEach(remedy -> table.add(
                            remedy.connection(), remedy.units(), Names.list(remedy.failures()), newLink(remedy)));
            text.append("\nExposed in ")
                    .append(Names.list(scenarios))
                    .append(": no plan keeps these " + (pairs ? "connections" : "sources") + " up in these failures.\n")
                    .append(table)
                    .append(more(remedies.size()));
        });
        plans.forEach(plan -> PlanNotes.ties(report.network(), plan)
                .ifPresent(ties -> text.append('\n').append(ties).append('\n')));
        return text.toString();
    }

    private static String newLink(Remedy remedy) {
        Double km = remedy.km();
        return remedy.from() == null
                ? "no single link would do"
                : remedy.from() + " - " + remedy.to()
                        + (km == null ? ", length unknown" : ", " + Math.round(km) + " km");
    }

    static TextTable byScenario(List<Plan> plans, String firstHeading) {
        return new TextTable(Stream.concat(
                        Stream.of(firstHeading),
                        plans.stream().map(plan -> plan.scenario().toString()))
                .toList());
    }

    static String more(int rows) {
        return rows > MOST_ROWS ? "and " + (rows - MOST_ROWS) + " more: --out plan.xlsx lists them all\n" : "";
    }
}
