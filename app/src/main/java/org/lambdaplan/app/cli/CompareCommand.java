package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lambdaplan.formats.ComparisonReport;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.availability.Availabilities;
import org.lambdaplan.model.compare.Alternative;
import org.lambdaplan.model.compare.AlternativeComparison;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.variant.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        sortOptions = false,
        usageHelpAutoWidth = true,
        description = {
            "Sets the plans of up to three alternatives beside a base's.",
            "Plan files alone give cost, purchases, exposure, any downtime that they state, and the difference by link and site."
                    + " Transponders, links that were added or removed, a true map and --availability need --network."
        },
        customSynopsis = {
            "lambdaplan compare [--network FILE] [--variant FILE] [--availability]",
            "                          [OPTIONS] BASE.json OTHER.json..."
        })
public final class CompareCommand implements Runnable {
    private static final String NONE = "-";

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(arity = "2..*", paramLabel = "PLAN.json", description = "Two to four plan files, the base first.")
    private List<Path> planFiles = new ArrayList<>();

    @Option(
            names = "--network",
            paramLabel = "FILE",
            description = "The network of all the plans. Or repeated, one for each plan file.")
    private List<Path> networkFiles = new ArrayList<>();

    @Option(
            names = "--variant",
            paramLabel = "FILE",
            description =
                    "Repeated, one for each plan file after the base: the variant that it was planned with, or - for none.")
    private List<Path> variantFiles = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Repeated, one for each plan file. Default: its variant's name, or its own.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            split = ",",
            description = "Compares only these. Default: all that the files have.")
    private List<String> scenarios = new ArrayList<>();

    @Option(names = "--availability", description = "Works out the downtime of plans that do not state it.")
    private boolean availability;

    @Mixin
    private StudyOutputs outputs = new StudyOutputs();

    @Mixin
    private BuiltPlanFlags builtFlags = new BuiltPlanFlags();

    @Mixin
    private NetworkFlags networkFlags = new NetworkFlags();

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    /** Each is read once, since it may be a pipe. */
    private final Map<Path, Network> networks = new HashMap<>();

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        requireCounts();
        outputs.prepare(
                "comparison",
                Stream.of(planFiles, networkFiles, variantFiles, builtFlags.files())
                        .flatMap(List::stream)
                        .toList());
        List<Alternative> alternatives = new ArrayList<>();
        for (int index = 0; index < planFiles.size(); index++) {
            alternatives.add(alternative(
                    index, alternatives.stream().map(Alternative::name).toList(), terminal));
        }
        if (alternatives.stream().allMatch(one -> one.plans().plans().isEmpty())) {
            throw new BadInputException("none of the files has a plan for " + Names.list(scenarios));
        }
        // The first report holds each plan to its network, which availability takes on trust.
        ComparisonReport plain = report(alternatives);
        ComparisonReport report = availability
                ? report(alternatives.stream()
                        .map(one -> withAvailability(one, terminal))
                        .toList())
                : plain;
        outputs.show(report, () -> AlternativesText.of(report), terminal);
    }

    private static ComparisonReport report(List<Alternative> alternatives) {
        List<String> shown = alternatives.stream().map(Alternative::name).toList();
        try {
            return new ComparisonReport(
                    Names.list(shown.subList(1, shown.size())) + " against " + shown.get(0), alternatives);
        } catch (BadInputException misfit) {
            throw new BadInputException(
                    misfit.getMessage() + ". Give the --network, --variant and --installed that it was planned with",
                    misfit);
        }
    }

    private void requireCounts() {
        int count = planFiles.size();
        Limits.requireRange("the number of plan files", count, 2, AlternativeComparison.MOST);
        require(
                networkFiles.size() <= 1 || networkFiles.size() == count,
                "give --network once, or once for each of the " + count + " plan files");
        require(
                variantFiles.isEmpty() || variantFiles.size() == count - 1,
                "give --variant once for each plan file after the base, with - for one that has none");
        require(
                names.isEmpty() || (names.size() == count && Set.copyOf(names).size() == count),
                "give each of the " + count + " plan files a --name of its own");
        require(
                !networkFiles.isEmpty()
                        || (variantFiles.isEmpty()
                                && !availability
                                && builtFlags.files().isEmpty()),
                "--variant, --installed and --availability need the plans' network: name it with --network");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(otherwise);
        }
    }

    private Alternative alternative(int index, List<String> taken, Terminal terminal) {
        Path file = planFiles.get(index);
        byte[] content = PlanFile.load(file);
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.json$", "");
        if (planFiles.stream()
                        .filter(other -> Objects.equals(other.getFileName(), file.getFileName()))
                        .count()
                > 1) {
            name = file.toString();
        }
        Network network = networkFiles.isEmpty()
                ? null
                : networks.computeIfAbsent(
                        networkFiles.get(Math.min(index, networkFiles.size() - 1)),
                        path -> networkFlags
                                .read(path, readFlags.options(), terminal)
                                .network());
        if (network != null
                && index > 0
                && !variantFiles.isEmpty()
                && !variantFiles.get(index - 1).toString().equals(NONE)) {
            Path variantFile = variantFiles.get(index - 1);
            Variant variant = VariantFlag.read(variantFile);
            network = VariantFlag.apply(
                            variantFile,
                            variant,
                            network,
                            PlanSettings.builder().build())
                    .network();
            name = variant.name();
        }
        network = network == null ? null : builtFlags.install(network, terminal);
        PlanSet plans = chosen(PlanFile.read(file.toString(), content, network));
        name = !names.isEmpty() ? names.get(index) : taken.contains(name) ? name + " (" + (index + 1) + ")" : name;
        return new Alternative(name, plans, network, builtFlags.plan(terminal));
    }

    private PlanSet chosen(PlanSet all) {
        List<Scenario> wanted = scenarios.isEmpty()
                ? List.of(Scenario.values())
                : scenarios.stream().map(Scenario::parse).toList();
        return new PlanSet(
                all.siteChoice(),
                all.plans().stream()
                        .filter(plan -> wanted.contains(plan.scenario()))
                        .toList(),
                all.unplanned().stream()
                        .filter(none -> wanted.contains(none.scenario()))
                        .toList());
    }

    private static Alternative withAvailability(Alternative one, Terminal terminal) {
        Network network = Objects.requireNonNull(one.network());
        long seed = PlanSettings.builder().build().seed();
        List<Plan> plans = new ArrayList<>();
        for (Plan plan : one.plans().plans()) {
            try {
                plans.add(
                        plan.availability() != null
                                ? plan
                                : plan.withAvailability(Availabilities.of(network, plan, seed)));
            } catch (BadInputException lacking) {
                terminal.warn(List.of(
                        "no availability for " + plan.scenario() + " of " + one.name() + ": " + lacking.getMessage()));
                plans.add(plan);
            }
        }
        return new Alternative(
                one.name(),
                new PlanSet(one.plans().siteChoice(), plans, one.plans().unplanned()),
                network,
                one.baseline());
    }
}
