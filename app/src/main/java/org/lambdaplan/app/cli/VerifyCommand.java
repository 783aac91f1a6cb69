package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.app.CommandFailure;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.BoundVerifier;
import org.lambdaplan.model.replay.PlanFault;
import org.lambdaplan.model.settings.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        sortOptions = false,
        usageHelpAutoWidth = true,
        description =
                "Replays a file's plans under every failure. It checks any availability that they state, and proves the bound of each that has a certificate. Each is held to the rules that it was made under, unless flags set others.",
        customSynopsis = "lambdaplan verify --network FILE [--demand FILE] [OPTIONS] PLAN.json")
public final class VerifyCommand implements Runnable {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "PLAN.json", description = "What 'plan --json' printed.")
    private Path planFile = Path.of("");

    @Mixin
    private InputFlags inputFlags = new InputFlags();

    @Mixin
    private SettingFlags settingFlags = new SettingFlags(setting -> setting.role() != Setting.Role.OPTION);

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Seconds to prove each plan's bound. Default: 60.")
    private double timeLimit = 60;

    @Override
    public void run() {
        Limits.requireRange("--time-limit", timeLimit, 0, Limits.SECONDS);
        Terminal terminal = new Terminal(command);
        SavedPlans saved = SavedPlans.read(planFile, inputFlags, settingFlags, terminal);
        List<Plan> plans = saved.plans().plans();
        terminal.print(PlanText.label(plans.get(0).sample()));
        int faults = 0;
        int unproven = 0;
        for (Plan plan : plans) {
            try {
                int failures = saved.replay(plan);
                boolean available = saved.checkAvailability(plan);
                BoundVerifier.Proof proof = saved.prove(plan, timeLimit);
                unproven += proof == null || proof.complete() ? 0 : 1;

                terminal.print(plan.scenario() + ": ok, cost " + TextTable.amount(plan.cost()) + ", " + failures
                        + " failures replayed" + carried(plan, saved.inputs().series())
                        + exposed(plan, saved.inputs().demand())
                        + (available ? ", availability confirmed" : "")
                        + describe(proof, plan) + "\n");
            } catch (PlanFault fault) {
                terminal.print(plan.scenario() + ": FAILED: " + fault.getMessage() + "\n");
                faults++;
            }
        }
        if (faults > 0) {
            throw new PlanFault(faults + " of " + plans.size() + " plans in " + planFile + " failed");
        }
        if (unproven > 0) {
            throw new CommandFailure("the time ran out before " + unproven + " of " + plans.size()
                    + " bounds were proven in full: raise --time-limit");
        }
    }

    private static String carried(Plan plan, @Nullable DemandSeries series) {
        if (series == null) {
            return "";
        }
        int carried = series.without(
                        plan.series() == null ? List.of() : plan.series().leftOut())
                .size();
        return " in each of " + (1 + plan.routings().size()) + " routings, " + carried + " snapshots carried"
                + (carried == series.size() ? "" : ", " + (series.size() - carried) + " left out");
    }

    private static String exposed(Plan plan, Demand demand) {
        long count =
                plan.exposed().stream().map(Exposure::connection).distinct().count();
        return count == 0
                ? ""
                : ", exposed " + (demand.connections().isEmpty() ? "sources" : "connections") + ": " + count;
    }

    private static String describe(BoundVerifier.@Nullable Proof proof, Plan plan) {
        if (proof == null) {
            return plan.certificate() == null ? "" : "; its bound is for one demand, and is not checked against many";
        }
        if (proof.complete() && plan.certificate() != null && plan.certificate().uncovered() > 0) {
            return "; of the lower bound of " + Numbers.bound(plan.lowerBound())
                    + ", the certificate covers and proves " + Numbers.bound(proof.bound())
                    + ". The rest comes from modules and links being whole, and is not proven again";
        }
        return proof.complete()
                ? "; the lower bound of " + Numbers.bound(proof.bound()) + " is proven"
                : "; of the lower bound of " + Numbers.bound(plan.lowerBound()) + ", only "
                        + Numbers.bound(proof.bound()) + " was proven in time";
    }
}
