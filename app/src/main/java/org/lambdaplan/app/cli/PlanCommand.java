package org.lambdaplan.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.solver.Cancellation;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.Planner;
import org.lambdaplan.solver.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "plan",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        description = "Makes one verified plan for each scenario, from files. Ctrl-C gives the best plans so far.",
        customSynopsis = "lambdaplan plan --network FILE [--demand FILE] [--k N | --sites A,B,C] [OPTIONS]")
public final class PlanCommand implements Runnable {
    private static final String SEVERAL = "no plan for these";

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Mixin
    private InputFlags inputFlags = new InputFlags();

    @Option(
            names = "--cost-against-k",
            paramLabel = "FROM-TO",
            description = "In place of plans, the strictest scenario's cost for each K, like 2-6.")
    private @Nullable String rangeOfK;

    @Mixin
    private SettingFlags settingFlags = new SettingFlags(setting -> true);

    @Mixin
    private OutputFlags outputFlags = new OutputFlags();

    @Option(
            names = "--progress",
            negatable = true,
            description = "Shows progress on standard error. Default: on a terminal.")
    private @Nullable Boolean progress;

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        Outputs outputs = outputFlags.outputs(inputFlags.files(settingFlags));
        InputFlags.Inputs inputs = inputFlags.read(
                settingFlags.toRead(rangeOfK != null || settingFlags.asksForSites()), settingFlags, terminal);
        PlanSettings given = settingFlags.on(inputs.network(), null);
        given.requireFits(inputs.network());
        inputs.chosen().checkLeaveOut(given, settingFlags, terminal);
        if (rangeOfK != null) {
            if (settingFlags.isGiven(Settings.K)
                    || !given.sites().isEmpty()
                    || outputFlags.keepsPlans()
                    || settingFlags.isGiven(Settings.AVAILABILITY)) {
                throw new BadInputException(
                        "--cost-against-k chooses the sites and keeps no plans: leave out --k, --sites and --out, and any --moment, --what-if or --availability");
            }
            List<Integer> range = CostCurve.range(rangeOfK, given, inputs);
            PlanSettings settings = settingFlags.withK(given, range.get(0));
            Interruption.allow(
                    terminal,
                    cancellation -> new CostCurve(inputs, settings, terminal, progress)
                            .sweep(range, outputFlags.json(), cancellation));
        } else {
            PlanSettings settings = settingFlags.sizedFor(given, inputs.demand(), terminal);
            Interruption.allow(terminal, cancellation -> plan(inputs, settings, outputs, cancellation, terminal));
        }
    }

    private void plan(
            InputFlags.Inputs inputs,
            PlanSettings settings,
            Outputs outputs,
            Cancellation cancellation,
            Terminal terminal) {
        Report.Moment moment = outputFlags.moment(inputs);
        DemandSeries series = inputs.series();
        PlanSet plans;
        try (StatusLine status = new StatusLine(terminal, progress)) {
            status.show(
                    settings.sites().isEmpty() && settings.asksForSites()
                            ? "Choosing " + settings.k() + " sites"
                            : "Planning");
            SolveOptions options =
                    SolveOptions.defaults().withCancellation(cancellation).withPrevious(inputs.built());
            // A listener makes the solver replay each interim plan.
            options = status.isShown() ? options.withProgress(status::showSolve) : options;
            plans = series == null
                    ? Planner.planEach(inputs.network(), inputs.demand(), settings, options)
                    : Planner.planSeries(inputs.network(), series, settings, options);
        }
        if (plans.plans().isEmpty()) {
            throw noPlan(plans.unplanned());
        }
        if (cancellation.isCancelled()) {
            terminal.note("Interrupted: these are the best plans so far.");
        }
        boolean shown = moment == null
                || plans.plans().stream()
                        .anyMatch(plan -> plan.routingOf(moment.snapshot()).isPresent());
        if (!shown) {
            terminal.warn(List.of("the plans leave out the snapshot of --moment, so no moment is shown"));
        }
        outputFlags.show(
                inputs.report(plans, shown ? moment : null),
                new AvailabilityStep(settingFlags, terminal, cancellation::isCancelled),
                outputs,
                terminal);
        if (!plans.unplanned().isEmpty()) {
            throw noPlan(plans.unplanned());
        }
    }

    /** A line for each reason. Only a proof gives the exit status of "no plan exists". */
    static RuntimeException noPlan(List<Unplanned> unplanned) {
        Map<String, List<Scenario>> alike = unplanned.stream()
                .collect(Collectors.groupingBy(
                        none -> none.reason().replaceFirst("^no plan for " + none.scenario(), SEVERAL),
                        LinkedHashMap::new,
                        Collectors.mapping(Unplanned::scenario, Collectors.toList())));
        String message = alike.entrySet().stream()
                .map(reason ->
                        reason.getKey().replaceFirst("^" + SEVERAL, "no plan for " + Names.list(reason.getValue())))
                .collect(Collectors.joining("\nlambdaplan: "));
        return unplanned.stream().anyMatch(Unplanned::proven)
                ? new NoPlanException(message)
                : new NoPlanYetException(message);
    }
}
