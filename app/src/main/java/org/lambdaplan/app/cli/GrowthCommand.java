package org.lambdaplan.app.cli;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.GrowthReport;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.growth.Growth;
import org.lambdaplan.model.growth.GrowthStudy;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.solver.Cancellation;
import org.lambdaplan.solver.GrowthPlanner;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.SiteChooser;
import org.lambdaplan.solver.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "growth",
        sortOptions = false,
        usageHelpAutoWidth = true,
        description = {
            "Tells what to buy when as demand grows, and what fills up.",
            "Each year is planned on top of the last one's purchases, which is no optimum over all years. It takes one scenario, by default the"
                    + " strictest, and keeps today's sites. Ctrl-C keeps the years so far."
        },
        customSynopsis = {
            "lambdaplan growth --network FILE [--demand FILE] --rate 20%% --years N",
            "                         [--k N | --sites A,B,C] [OPTIONS]"
        })
public final class GrowthCommand implements Runnable {
    private static final Pattern RATE = Pattern.compile("([+-]?(?:\\d{1,6}(?:[.,]\\d{1,12})?|[.,]\\d{1,12})) ?(%?)");

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Mixin
    private InputFlags inputFlags = new InputFlags();

    @Option(
            names = "--rate",
            required = true,
            paramLabel = "RATE",
            description = "By how much demand grows each year, like 20%% or 0.2.")
    private String rate = "";

    @Option(
            names = "--years",
            required = true,
            paramLabel = "N",
            description = "How many years follow today, which is year 0. At most 30.")
    private int years;

    @Mixin
    private SettingFlags settingFlags = new SettingFlags(setting -> setting != Settings.CERTIFICATE
            && setting != Settings.AVAILABILITY
            && !AvailabilityStep.RATES.contains(setting));

    @Mixin
    private StudyOutputs outputs = new StudyOutputs();

    @Option(
            names = "--progress",
            negatable = true,
            description = "Shows progress on standard error. Default: on a terminal.")
    private @Nullable Boolean progress;

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        Growth growth = new Growth(rate(), years);
        outputs.prepare("growth", inputFlags.files(settingFlags));
        Plan built = inputFlags.built(terminal);
        boolean withSites = settingFlags.asksForSites()
                || (built != null && !built.sites().isEmpty() && !settingFlags.isSet(Settings.K));
        InputFlags.Inputs inputs = inputFlags.read(settingFlags.toRead(withSites), settingFlags, terminal);
        PlanSettings settings = settings(inputs, terminal);
        Interruption.allow(terminal, cancellation -> {
            GrowthStudy study =
                    study(inputs, settings, growth, cancellation, terminal).withSample(inputs.sample());
            outputs.show(
                    new GrowthReport(inputs.title(), inputs.network(), study),
                    () -> inputs.heading(settings.rules()) + GrowthText.of(study),
                    terminal);
            GrowthStudy.GrowthStop stop = study.stop();
            if (stop != null) {
                String reason = "year " + stop.year() + " has no plan: " + stop.reason();
                throw stop.cause() == GrowthStudy.StopCause.NO_PLAN
                        ? new NoPlanException(reason)
                        : new NoPlanYetException(reason);
            }
        });
    }

    private double rate() {
        Matcher given = RATE.matcher(rate.strip());
        if (!given.matches()) {
            throw new BadInputException(
                    "--rate is '" + rate + "': write a percentage like 20%, or a fraction like 0.2");
        }
        BigDecimal number = new BigDecimal(given.group(1).replace(',', '.'));
        if (given.group(2).isEmpty() && number.abs().compareTo(BigDecimal.ONE) >= 0) {
            throw new BadInputException(
                    "--rate is " + rate + ", which may or may not be in percent: write " + rate + "% if it is");
        }
        return number.movePointLeft(2 * given.group(2).length()).doubleValue();
    }

    /** With one scenario. Where the flags are silent, the sites and the scenario are those of the plan that was built. */
    private PlanSettings settings(InputFlags.Inputs inputs, Terminal terminal) {
        PlanSettings given = settingFlags.on(inputs.network(), null);
        Plan built = inputs.built();
        if (built != null && given.k() == null && given.sites().isEmpty()) {
            given = given.toBuilder().sites(built.sites()).build();
        }
        given.requireFits(inputs.network());
        inputs.chosen().checkLeaveOut(given, settingFlags, terminal);
        PlanSettings sized = settingFlags.sizedFor(given, inputs.demand(), terminal);
        boolean named = settingFlags.isSet(Settings.SCENARIOS);
        Scenario scenario =
                built != null && !named ? built.scenario() : Collections.max(sized.scenarios(), Scenario.STRICTNESS);
        if (named && sized.scenarios().size() > 1) {
            terminal.note("Growth is planned for one scenario: taking " + scenario + ", the strictest.");
        }
        return sized.toBuilder().scenarios(List.of(scenario)).build();
    }

    private GrowthStudy study(
            InputFlags.Inputs inputs,
            PlanSettings settings,
            Growth growth,
            Cancellation cancellation,
            Terminal terminal) {
        try (StatusLine status = new StatusLine(terminal, progress)) {
            SolveOptions options =
                    SolveOptions.defaults().withCancellation(cancellation).withPrevious(inputs.built());
            status.show("Planning year 0 of " + years);
            Consumer<GrowthStudy> onYear = sofar ->
                    status.show("Planning year " + Math.min(years, sofar.years().size()) + " of " + years);
            Network network = inputs.network();
            List<String> sites = SiteChooser.choose(network, inputs.demand(), settings, options)
                    .sites();
            Scenario scenario = settings.scenarios().get(0);
            ChosenDemand today = inputs.chosen();
            return today.series() == null
                    ? GrowthPlanner.plan(
                            network, today::demandTimes, sites, scenario, settings, growth, options, onYear)
                    : GrowthPlanner.planSeries(
                            network, today::seriesTimes, sites, scenario, settings, growth, options, onYear);
        }
    }
}
