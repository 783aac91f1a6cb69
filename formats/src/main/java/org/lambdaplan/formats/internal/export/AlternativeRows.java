package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.compare.AgainstBase;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedPlan;
import org.lambdaplan.model.compare.AlternativeComparison.ComparedScenario;
import org.lambdaplan.model.compare.AvailabilityNotes;
import org.lambdaplan.model.compare.PlanFigures;

/** One scenario's alternatives side by side, in words. A row that says nothing of any of them is left out. */
public final class AlternativeRows {
    private final List<ComparedPlan> plans;
    private final List<List<String>> rows = new ArrayList<>();

    private AlternativeRows(List<ComparedPlan> plans) {
        this.plans = plans;
    }

    public static List<List<String>> of(ComparedScenario scenario) {
        AlternativeRows all = new AlternativeRows(scenario.plans());
        all.add(
                "Cost",
                plan -> plan.figures() == null
                        ? "no plan"
                        : money(plan.figures().cost()));
        all.figure("Lower bound", figures -> Numbers.bound(figures.lowerBound()));
        all.figure("Proven gap", figures -> Numbers.gap(figures.gap()));
        all.difference("Against the base", AlternativeRows::change);
        all.difference("Which is", against -> against.verdict().toString().replace('-', ' '));
        all.figure("Units of demand", PlanFigures::units);
        all.figure("Wavelengths to buy", figures -> figures.buy().wavelengths());
        all.count("Servers to buy", figures -> figures.buy().servers());
        all.count("Modules to buy", figures -> figures.buy().modules());
        all.count("New links", figures -> (long) figures.buy().newLinks().size());
        all.figure("Transponders to buy", figures -> figures.buy().transponders());
        all.figure(
                "Total of the bill",
                figures -> figures.buy().billTotal() == null
                        ? null
                        : money(figures.buy().billTotal()));
        all.figure("Exposed units", PlanFigures::exposedUnits);
        all.figure("Minutes down a year", figures -> figures.downtime() == null ? null : minutes(figures.downtime()));
        return all.rows;
    }

    static String money(double amount) {
        return Numbers.plain(Math.abs(amount) < 1 ? amount : Math.rint(100 * amount) / 100);
    }

    static String signed(long change) {
        return (change > 0 ? "+" : "") + change;
    }

    private static String change(AgainstBase against) {
        double change = against.verdict() == AgainstBase.CostVerdict.SAME
                ? 0
                : against.difference().costChange();
        Double percent = against.difference().costPercent();
        return (change > 0 ? "+" : "")
                + money(change)
                + (percent == null || change == 0 ? "" : String.format(Locale.ROOT, " (%+.1f%%)", percent));
    }

    private static String minutes(PlanFigures.MeanDowntime downtime) {
        String least = AvailabilityNotes.minutes(downtime.leastMinutes());
        String most = AvailabilityNotes.minutes(downtime.mostMinutes());
        return least.equals(most) ? least : least + " to " + most;
    }

    private void count(String name, Function<PlanFigures, Long> count) {
        if (plans.stream()
                .map(ComparedPlan::figures)
                .anyMatch(figures -> figures != null && count.apply(figures) > 0)) {
            figure(name, count::apply);
        }
    }

    private void figure(String name, Function<PlanFigures, @Nullable Object> cell) {
        add(name, plan -> plan.figures() == null ? null : cell.apply(plan.figures()));
    }

    private void difference(String name, Function<AgainstBase, String> cell) {
        add(name, plan -> plan.againstBase() == null ? null : cell.apply(plan.againstBase()));
    }

    private void add(String name, Function<ComparedPlan, @Nullable Object> cell) {
        List<String> cells = plans.stream()
                .map(plan -> Objects.toString(cell.apply(plan), ""))
                .toList();
        if (cells.stream().anyMatch(text -> !text.isEmpty())) {
            rows.add(Stream.concat(Stream.of(name), cells.stream()).toList());
        }
    }
}
