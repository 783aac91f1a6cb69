package org.lambdaplan.formats.internal.export;

import static org.lambdaplan.model.plan.Availability.MINUTES_A_YEAR;
import static org.lambdaplan.model.plan.Availability.minutesDown;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.compare.AvailabilityNotes;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.AvailabilityBasis;
import org.lambdaplan.model.plan.Improvement;
import org.lambdaplan.model.plan.MissedTarget;
import org.lambdaplan.model.plan.Plan;

/** The tables of the plans' availability. Minutes are those down in a year. */
public final class AvailabilitySheets {
    private static final List<String> FIGURES =
            List.of("lowPercent", "highPercent", "mostMinutes", "leastMinutes", "errorMinutes");
    private static final MathContext MINUTE_DIGITS = new MathContext(6);

    private AvailabilitySheets() {}

    /** The comparison, whose first rows are the plans', with their downtime after the cost. */
    static Sheet besideCost(Sheet comparison, Report report) {
        if (!report.hasAvailability()) {
            return comparison;
        }
        int at = comparison.columns().indexOf("costPercent") + 1;
        Sheet sheet = new Sheet(comparison.title(), new ArrayList<>(comparison.columns()), new ArrayList<>());
        sheet.columns().addAll(at, FIGURES);
        List<Plan> plans = report.plans().plans();
        for (List<@Nullable Object> cells : comparison.rows()) {
            int index = sheet.rows().size();
            Availability own = index < plans.size() ? plans.get(index).availability() : null;
            List<@Nullable Object> row = new ArrayList<>(cells);
            row.addAll(
                    at,
                    own == null
                            ? Collections.nCopies(FIGURES.size(), null)
                            : figures(own.low(), own.high(), own.error()));
            sheet.rows().add(row);
        }
        return sheet;
    }

    /** Every connection, the worst first. */
    public static Sheet connections(Report report) {
        Sheet sheet = new Sheet(
                "Availability",
                new ArrayList<>(List.of("scenario", "source", "target", "class", "units")),
                new ArrayList<>());
        sheet.columns().addAll(FIGURES);
        forEach(
                report,
                (plan, availability) -> availability.worst(Integer.MAX_VALUE).forEach(one -> {
                    List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                            plan.scenario(), one.source(), one.target(), one.trafficClass(), one.units()));
                    row.addAll(figures(one.low(), one.high(), one.error()));
                    sheet.rows().add(row);
                }));
        return sheet.fittedTo(report);
    }

    public static Sheet causes(Report report) {
        Sheet sheet =
                new Sheet("Causes", "scenario", "failure", "secondFailure", "minutes", "unitsDown", "unitsContending");
        forEach(
                report,
                (plan, availability) -> Stream.concat(availability.causes().stream(), availability.pairs().stream())
                        .forEach(cause -> sheet.add(
                                plan.scenario(),
                                cause.failures().stream().findFirst().orElse(null),
                                cause.failures().stream().skip(1).findFirst().orElse(null),
                                minutes(cause.minutes()),
                                cause.units(),
                                cause.contending())));
        return sheet;
    }

    /** A row for each improvement of each connection that misses its target, or one without any. */
    public static Sheet targets(Report report) {
        Sheet sheet = new Sheet(
                "Targets",
                "scenario",
                "source",
                "target",
                "class",
                "units",
                "wantedPercent",
                "lowPercent",
                "highPercent",
                "missIsCertain",
                "singlePoints",
                "measure",
                "advice",
                "thenPercent",
                "thenMinutes",
                "meetsTarget");
        forEach(
                report,
                (plan, availability) -> availability.missed().forEach(missed -> {
                    if (missed.improvements().isEmpty()) {
                        addTarget(sheet, plan, missed, null, AvailabilityNotes.noAdvice(missed), null, null, null);
                    }
                    for (Improvement one : missed.improvements()) {
                        addTarget(
                                sheet,
                                plan,
                                missed,
                                one.measure(),
                                AvailabilityNotes.advice(one),
                                100 * one.availability(),
                                minutes(minutesDown(one.availability())),
                                one.meetsTarget() ? "yes" : "no");
                    }
                }));
        return sheet.fittedTo(report);
    }

    public static Sheet assumptions(Report report) {
        Sheet sheet = new Sheet("Assumptions", "scenario", "name", "value");
        forEach(report, (plan, availability) -> {
            AvailabilityBasis basis = availability.basis();
            if (basis != null) {
                sheet.add(plan.scenario(), "cutsPer1000Km", basis.cutsPer1000Km());
                sheet.add(plan.scenario(), "repairHours", basis.repairHours());
                sheet.add(plan.scenario(), "siteAvailability", basis.siteAvailability());
                basis.ownFigures().forEach(own -> sheet.add(plan.scenario(), own.failure(), own.availability()));
                AvailabilityNotes.assumptions(basis).forEach(note -> sheet.add(plan.scenario(), "note", note));
            }
            sheet.add(plan.scenario(), "meaning", AvailabilityNotes.MEANING);
            sheet.add(plan.scenario(), "causes", AvailabilityNotes.CAUSES);
            AvailabilityNotes.method(availability).forEach(note -> sheet.add(plan.scenario(), "method", note));
        });
        return sheet;
    }

    /** The downtime that a failure causes, if it is among the worst. */
    static Optional<Double> minutesOf(String failure, Plan plan) {
        return Optional.ofNullable(plan.availability()).stream()
                .flatMap(availability -> availability.causes().stream())
                .filter(cause -> cause.failures().equals(List.of(failure)))
                .map(cause -> minutes(cause.minutes()))
                .findFirst();
    }

    static void forEach(Report report, BiConsumer<Plan, Availability> action) {
        for (Plan plan : report.plans().plans()) {
            if (plan.availability() != null) {
                action.accept(plan, plan.availability());
            }
        }
    }

    private static void addTarget(Sheet sheet, Plan plan, MissedTarget missed, @Nullable Object... help) {
        List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                plan.scenario(),
                missed.source(),
                missed.target(),
                missed.trafficClass(),
                missed.units(),
                100 * missed.wanted(),
                100 * missed.low(),
                100 * missed.high(),
                missed.certain() ? "yes" : "no",
                String.join("; ", missed.singlePoints())));
        row.addAll(Arrays.asList(help));
        sheet.rows().add(row);
    }

    private static List<Double> figures(double low, double high, double error) {
        return List.of(
                100 * low,
                100 * high,
                minutes(minutesDown(low)),
                minutes(minutesDown(high)),
                minutes(error * MINUTES_A_YEAR));
    }

    private static double minutes(double exact) {
        return new BigDecimal(exact, MINUTE_DIGITS).doubleValue();
    }
}
