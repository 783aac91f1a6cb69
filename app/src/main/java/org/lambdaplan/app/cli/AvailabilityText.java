package org.lambdaplan.app.cli;

import static org.lambdaplan.model.compare.AvailabilityNotes.minutes;
import static org.lambdaplan.model.compare.AvailabilityNotes.percent;
import static org.lambdaplan.model.plan.Availability.minutesDown;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.AvailabilityNotes;
import org.lambdaplan.model.compare.DowntimeScale;
import org.lambdaplan.model.compare.ScenarioComparison;
import org.lambdaplan.model.compare.ScenarioSummary;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.AvailabilityBasis;
import org.lambdaplan.model.plan.MissedTarget;
import org.lambdaplan.model.plan.Plan;

/** Downtime beside cost, and for each plan who is down most and why. */
final class AvailabilityText {
    private static final int WORST = 5;
    private static final int PLOT_WIDTH = 48;

    private AvailabilityText() {}

    static String of(Report report) {
        List<Plan> plans = report.plans().plans().stream()
                .filter(plan -> plan.availability() != null)
                .toList();
        if (plans.isEmpty()) {
            return "";
        }
        Set<String> notes = new LinkedHashSet<>(List.of(AvailabilityNotes.MEANING));
        for (Plan plan : plans) {
            AvailabilityBasis basis = availability(plan).basis();
            notes.addAll(basis == null ? List.of() : AvailabilityNotes.assumptions(basis));
        }
        if (report.hasSeries() && report.moment() == null) {
            notes.add("The figures are for each plan's first routing. --moment chooses a snapshot.");
        }
        return "\nAvailability, as the mean over all units\n" + comparison(report) + "\n"
                + (plans.size() > 1 ? plot(plans) + "\n" : "")
                + String.join("\n", notes) + "\n"
                + plans.stream().map(AvailabilityText::details).collect(Collectors.joining())
                + "\n" + AvailabilityNotes.CAUSES + "\n";
    }

    private static Availability availability(Plan plan) {
        return Objects.requireNonNull(plan.availability());
    }

    private static String comparison(Report report) {
        List<Plan> plans = report.plans().plans();
        ScenarioComparison costs = ScenarioComparison.of(plans);
        TextTable table = new TextTable("<Scenario", "Cost", "", "<Low", "<High", "Downtime, minutes a year");
        for (int index = 0; index < plans.size(); index++) {
            ScenarioSummary row = costs.rows().get(index);
            Availability own = plans.get(index).availability();
            if (own == null) {
                table.addRemark(row.scenario(), "not known");
            } else {
                String change = row.scenario() == costs.against() ? "" : TextTable.change(row.costPercent());
                table.add(
                        row.scenario(),
                        TextTable.amount(row.cost()),
                        change,
                        percent(own.low()),
                        percent(own.high()),
                        downtime(own.low(), own.high()));
            }
        }
        return table.toString();
    }

    /** From the cheapest plan to the dearest, each with a bar from its least downtime to its most. */
    private static String plot(List<Plan> plans) {
        DowntimeScale scale = DowntimeScale.of(plans);
        String first = Numbers.plain(Math.pow(10, scale.from()));
        String last = Numbers.plain(Math.pow(10, scale.to())) + " minutes, log scale";
        TextTable table = new TextTable("Cost", "<" + first + " ".repeat(PLOT_WIDTH + 2 - first.length()) + last);
        for (Plan plan :
                plans.stream().sorted(Comparator.comparingDouble(Plan::cost)).toList()) {
            int from = (int) Math.round(
                    PLOT_WIDTH * scale.position(minutesDown(availability(plan).high())));
            int to = (int) Math.round(
                    PLOT_WIDTH * scale.position(minutesDown(availability(plan).low())));
            table.add(
                    TextTable.amount(plan.cost()),
                    "|" + ".".repeat(from) + "#".repeat(to - from + 1) + ".".repeat(PLOT_WIDTH - to) + "| "
                            + plan.scenario());
        }
        return table.toString();
    }

    private static String details(Plan plan) {
        Availability own = availability(plan);
        TextTable worst = new TextTable("<Worst connections", "Units", "<Low", "<High", "Minutes", "Error");
        own.worst(WORST)
                .forEach(one -> worst.add(
                        one.connection(),
                        one.units(),
                        percent(one.low()),
                        percent(one.high()),
                        downtime(one.low(), one.high()),
                        AvailabilityNotes.error(one.error())));
        TextTable causes = new TextTable("<Worst causes", "Minutes", "Units down", "contending");
        Stream.concat(own.causes().stream().limit(WORST), own.pairs().stream().limit(WORST))
                .forEach(cause -> causes.add(
                        String.join(" + ", cause.failures()),
                        minutes(cause.minutes()),
                        cause.units(),
                        cause.contending()));
        return "\n" + plan.scenario() + ": " + String.join(" ", AvailabilityNotes.method(own)) + "\n" + worst
                + (own.causes().isEmpty() ? "" : "\n" + causes) + targets(plan, own.missed());
    }

    private static String targets(Plan plan, List<MissedTarget> missed) {
        if (missed.isEmpty()) {
            boolean stated = plan.rules().classes().values().stream().anyMatch(one -> one.availability() != null);
            return stated ? "\nNo connection misses its target.\n" : "";
        }
        StringBuilder text = new StringBuilder(
                "\nConnections that miss their target under " + plan.scenario() + ": " + missed.size() + "\n");
        for (MissedTarget one : missed.subList(0, Math.min(PlanText.MOST_ROWS, missed.size()))) {
            text.append(one.connection() + " has " + percent(one.low()) + ", and should have "
                    + AvailabilityNotes.stated(one.wanted()) + "\n");
            AvailabilityNotes.help(one)
                    .forEach(line -> text.append("  ").append(line).append('\n'));
        }
        return text + PlanText.more(missed.size());
    }

    private static String downtime(double low, double high) {
        String least = minutes(minutesDown(high));
        String most = minutes(minutesDown(low));
        return least.equals(most) ? most : least + " to " + most;
    }
}
