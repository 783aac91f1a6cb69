package org.lambdaplan.app.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Headroom;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.solver.NoPlanYetException;
import org.lambdaplan.solver.Planner;
import org.lambdaplan.solver.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "headroom",
        sortOptions = false,
        usageHelpAutoWidth = true,
        description =
                "Tells whether what is built still carries a demand. It must be protected, and may be rerouted. Also tells how far it"
                        + " could grow. The sites, scenario and rules are those of the plan that was built, unless flags set others.",
        customSynopsis = "lambdaplan headroom --network FILE [--demand FILE] [--installed PLAN.json] [OPTIONS]")
public final class HeadroomCommand implements Runnable {
    private static final List<Setting<?>> OPTIONS =
            List.of(Settings.SITES, Settings.SCENARIOS, Settings.SEED, Settings.TIME_LIMIT);

    /** Nothing is bought, so these have no say. */
    private static final List<Setting<?>> PRICES =
            List.of(Settings.ALPHA, Settings.COST_PER_KM, Settings.PROPOSE_LINKS, Settings.TRANSPONDER_COST);

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Mixin
    private InputFlags inputFlags = new InputFlags();

    @Mixin
    private SettingFlags settingFlags = new SettingFlags(setting -> setting.role() == Setting.Role.OPTION
            ? OPTIONS.contains(setting)
            : !PRICES.contains(setting) && !AvailabilityStep.RATES.contains(setting));

    @Option(names = "--json", description = "Prints the answers as JSON.")
    private boolean json;

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        Plan built = inputFlags.built(terminal);
        InputFlags.Inputs inputs = inputFlags.read(
                built == null
                        ? settingFlags.toRead(settingFlags.asksForSites())
                        : settingFlags.asPlanned(List.of(built)),
                settingFlags,
                terminal);
        if (inputs.series() != null) {
            throw new BadInputException("headroom is asked of one demand: use --snapshot latest, peak, or an id");
        }
        PlanSettings settings = settings(inputs);
        Interruption.allow(terminal, cancellation -> {
            SolveOptions options =
                    SolveOptions.defaults().withCancellation(cancellation).withPrevious(built);
            List<Headroom> answers = settings.scenarios().stream()
                    .map(scenario -> Planner.headroom(
                            inputs.network(), inputs.demand(), settings.sites(), scenario, settings, options))
                    .toList();
            terminal.print(
                    json
                            ? PlanFile.writeHeadroom(answers, inputs.sample())
                            : HeadroomText.of(inputs, settings, answers));
            requireCarried(answers);
        });
    }

    private PlanSettings settings(InputFlags.Inputs inputs) {
        Plan built = inputs.built();
        PlanSettings given = settingFlags.on(inputs.network(), null);
        List<String> sites = !given.sites().isEmpty()
                ? given.sites()
                : built != null ? built.sites() : withServers(inputs.network());
        if (sites.isEmpty() && inputs.demand().total() > 0 && !inputs.demand().needsNoSites()) {
            throw new BadInputException(
                    "no node has installed servers: name the plan that was built with --installed, or the sites with --sites");
        }
        PlanSettings.Builder settings = sites.isEmpty()
                ? settingFlags.withK(given, 0).toBuilder()
                : given.toBuilder()
                        .k(null)
                        .fixedSites(List.of())
                        .candidates(List.of())
                        .sites(sites);
        if (built != null) {
            Rules rules = settingFlags.over(built.rules());
            Rules.TABLE.settings().forEach(rule -> SettingFlags.keep(rule, rules, settings));
            if (!settingFlags.isSet(Settings.SCENARIOS)) {
                settings.scenarios(List.of(built.scenario()));
            }
        }
        return settings.set(Settings.PROPOSE_LINKS, null).build();
    }

    private static List<String> withServers(Network network) {
        return network.nodes().stream()
                .filter(node -> (node.installedServers() != null && node.installedServers() > 0)
                        || CapacityModule.installedRoom(node.modules()) > 0)
                .map(Node::id)
                .toList();
    }

    /** Only a proof gives the exit status of "no plan exists". */
    private static void requireCarried(List<Headroom> answers) {
        Map<Headroom.Verdict, List<Scenario>> byVerdict = answers.stream()
                .collect(Collectors.groupingBy(
                        Headroom::verdict, Collectors.mapping(Headroom::scenario, Collectors.toList())));
        List<Scenario> refuted = byVerdict.get(Headroom.Verdict.NOT_CARRIED);
        List<Scenario> open = byVerdict.get(Headroom.Verdict.UNKNOWN);
        if (refuted != null) {
            throw new NoPlanException("what is built does not carry this demand under " + Names.list(refuted));
        }
        if (open != null) {
            throw new NoPlanYetException("no routing was found under " + Names.list(open) + ", though one may exist");
        }
    }
}
