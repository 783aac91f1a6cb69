package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.PlanFault;
import org.lambdaplan.model.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        sortOptions = false,
        usageHelpAutoWidth = true,
        description =
                "Shows or writes a file's plans again, without solving. It replays them first, and can show any moment, their availability, or any failures.",
        customSynopsis =
                "lambdaplan export --network FILE [--demand FILE] [--moment ID] [--out FILE] [OPTIONS] PLAN.json")
public final class ExportCommand implements Runnable {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "PLAN.json", description = "What 'plan --json' printed.")
    private Path planFile = Path.of("");

    @Mixin
    private InputFlags inputFlags = new InputFlags();

    @Mixin
    private OutputFlags outputFlags = new OutputFlags();

    @Mixin
    private SettingFlags settingFlags = SettingFlags.forReading(
            Settings.WAVELENGTH_GBPS,
            Settings.TRANSPONDER_COST,
            Settings.AVAILABILITY,
            Settings.CUTS_PER_1000_KM,
            Settings.REPAIR_HOURS,
            Settings.SITE_AVAILABILITY,
            Settings.CLASSES,
            Settings.SEED);

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        Outputs outputs =
                outputFlags.outputs(Stream.concat(inputFlags.files(settingFlags).stream(), Stream.of(planFile))
                        .toList());
        SavedPlans saved = SavedPlans.read(planFile, inputFlags, settingFlags, terminal);
        Report report = saved.inputs().report(saved.plans(), outputFlags.moment(saved.inputs()));
        for (Plan plan : saved.plans().plans()) {
            try {
                saved.replay(plan);
            } catch (PlanFault fault) {
                throw new PlanFault("the " + plan.scenario() + " plan of " + planFile + " does not fit this input: "
                        + fault.getMessage());
            }
        }
        outputFlags.show(report, new AvailabilityStep(settingFlags, terminal, () -> false), outputs, terminal);
    }
}
