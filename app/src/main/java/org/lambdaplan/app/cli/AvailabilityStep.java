package org.lambdaplan.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.availability.Availabilities;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.AvailabilityBasis;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.Settings;

/** Adds availability to finished plans. One that a plan has already is worked out anew, since its rates or moment may differ now. */
final class AvailabilityStep {
    static final List<Setting<?>> RATES =
            List.of(Settings.CUTS_PER_1000_KM, Settings.REPAIR_HOURS, Settings.SITE_AVAILABILITY);

    private final SettingFlags flags;
    private final PlanSettings settings;
    private final Terminal terminal;
    private final BooleanSupplier interrupted;

    AvailabilityStep(SettingFlags flags, Terminal terminal, BooleanSupplier interrupted) {
        this.interrupted = interrupted;
        this.flags = flags;
        settings = flags.beforeNetwork();
        this.terminal = terminal;
    }

    /** A plan whose availability cannot be worked out stays, without any. */
    Report addTo(Report report) {
        List<Plan> given = report.plans().plans();
        if (given.stream().noneMatch(this::isWanted) && RATES.stream().anyMatch(flags::isGiven)) {
            terminal.note("The failure rates are not used without --availability.");
        }
        List<Plan> plans = new ArrayList<>();
        Map<String, List<Scenario>> problems = new LinkedHashMap<>();
        for (Plan plan : given) {
            try {
                plans.add(plan.withAvailability(isWanted(plan) ? availability(report, plan) : null));
            } catch (BadInputException | CancellationException lacking) {
                problems.computeIfAbsent(String.valueOf(lacking.getMessage()), unused -> new ArrayList<>())
                        .add(plan.scenario());
                plans.add(plan.withAvailability(null));
            }
        }
        problems.forEach((why, scenarios) ->
                terminal.warn(List.of("no availability for " + Names.list(scenarios) + ": " + why)));
        PlanSet set =
                new PlanSet(report.plans().siteChoice(), plans, report.plans().unplanned());
        return new Report(report.title(), report.network(), report.demand(), set, report.moment(), report.baseline());
    }

    private boolean isWanted(Plan plan) {
        return settings.get(Settings.AVAILABILITY)
                || (!flags.isGiven(Settings.AVAILABILITY)
                        && (plan.availability() != null
                                || Availabilities.isWanted(
                                        PlanSettings.of(plan.rules().values()))));
    }

    private Availability availability(Report report, Plan plan) {
        // After Ctrl-C the process has little time left, and the plans must be written in it.
        if (interrupted.getAsBoolean()) {
            throw new CancellationException("interrupted. 'export --availability' adds it to a plan file");
        }
        long seed = Optional.ofNullable(plan.availability())
                .filter(stored -> !flags.isGiven(Settings.SEED))
                .map(Availability::basis)
                .map(AvailabilityBasis::seed)
                .orElse(settings.seed());
        Report.Moment moment = report.moment();
        return moment == null || plan.routingOf(moment.snapshot()).isEmpty()
                ? Availabilities.of(report.network(), plan, seed)
                : Availabilities.at(report.network(), plan, moment.snapshot(), moment.demand(), seed);
    }
}
