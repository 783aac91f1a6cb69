package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.settings.PlanSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The network and the demand that a command works on. */
final class InputFlags {
    static final String NETWORK_HELP = "The topology: network JSON, a link list or adjacency matrix (CSV, xlsx, plain"
            + " text), GML, GraphML, GeoJSON, Open Fibre Data Standard, NetworkX, GNPy, Net2Plan or SNDlib.";

    /** The network has {@code built}, if any, installed. */
    record Inputs(
            String title,
            Network network,
            ChosenDemand chosen,
            @Nullable Plan built) {
        Demand demand() {
            return chosen.demand();
        }

        @Nullable
        DemandSeries series() {
            return chosen.series();
        }

        Report report(PlanSet plans, Report.@Nullable Moment moment) {
            return new Report(title, network, demand(), plans, moment, built);
        }
    }

    @Option(names = "--network", required = true, paramLabel = "FILE", description = NETWORK_HELP)
    private Path networkFile = Path.of("");

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description =
                    "The demand: a file, or a folder of files as one series. Default: the demands inside the network file.")
    private @Nullable Path demandFile;

    @Option(names = "--snapshot", paramLabel = ChosenDemand.LABEL, description = ChosenDemand.HELP)
    private @Nullable String snapshot;

    @Option(
            names = {"--installed", "--baseline"},
            paramLabel = "PLAN.json",
            description =
                    "A plan that was built: its capacity, modules and new links count as installed, and so are free.")
    private @Nullable Path installedFile;

    @Option(
            names = "--installed-scenario",
            paramLabel = "NAME",
            description = "Which of that file's plans was built. Default: the strictest.")
    private @Nullable String installedScenario;

    @Mixin
    private NetworkFlags networkFlags = new NetworkFlags();

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    private @Nullable Plan builtPlan;

    Inputs read(PlanSettings settings, Terminal terminal) {
        return read(settings, snapshot, terminal);
    }

    /** For plans that were made for many snapshots. */
    Inputs readSeries(PlanSettings settings, Terminal terminal) {
        if (snapshot != null && !snapshot.equals(ChosenDemand.ALL)) {
            throw new BadInputException(
                    "these plans are for many snapshots, and are held to all of them: leave out --snapshot");
        }
        return read(settings, ChosenDemand.ALL, terminal);
    }

    private Inputs read(PlanSettings settings, @Nullable String wanted, Terminal terminal) {
        ReadOptions options = readFlags.options().withSettings(settings);
        NetworkFile file = networkFlags.read(
                networkFile, demandFile == null ? options : readFlags.options().withRates(settings), terminal);
        DemandFile demands = demandFile == null
                ? inside(file, terminal)
                : ReadFlags.demand(demandFile, file.network(), options, terminal);
        Plan built = built(terminal);
        Network network = built == null || installedFile == null
                ? file.network()
                : BuiltPlans.install(file.network(), built, installedFile, terminal);
        return new Inputs(title(network), network, ChosenDemand.of(demands, wanted, settings, terminal), built);
    }

    /** The network's own name, or else its file's. */
    private String title(Network network) {
        return network.name().equals("network") ? String.valueOf(networkFile.getFileName()) : network.name();
    }

    List<Path> files() {
        return Stream.of(networkFile, demandFile, installedFile)
                .filter(Objects::nonNull)
                .toList();
    }

    private DemandFile inside(NetworkFile file, Terminal terminal) {
        if (file.demand() == null) {
            throw new BadInputException(networkFile + " holds no usable demand: name a file with --demand");
        }
        terminal.warn(file.demand().warnings());
        return file.demand();
    }

    /** The plan of {@code --installed}. It is read once, since it may be a pipe. */
    @Nullable
    Plan built(Terminal terminal) {
        if (installedFile != null && builtPlan == null) {
            builtPlan = BuiltPlans.read(installedFile, installedScenario, terminal);
        }
        return builtPlan;
    }
}
