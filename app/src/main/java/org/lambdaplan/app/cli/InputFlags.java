package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.formats.Report;
import org.lambdaplan.formats.Snapshot;
import org.lambdaplan.formats.Unit;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.PlanSet;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.variant.Varied;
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
            @Nullable Plan built,
            @Nullable SampleDemand sample) {
        Demand demand() {
            return chosen.demand();
        }

        @Nullable
        DemandSeries series() {
            return chosen.series();
        }

        Report report(PlanSet plans, Report.@Nullable Moment moment) {
            return new Report(
                    title, network, demand(), sample == null ? plans : plans.withSample(sample), moment, built);
        }

        String heading(Rules rules) {
            DemandSeries series = series();
            return PlanText.heading(title, network, demand(), rules, series == null ? 0 : series.size())
                    + PlanText.label(sample);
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

    @Option(
            names = "--sample",
            paramLabel = "KIND",
            description = "Made-up demand, for a first look: even, gravity, even-pairs or gravity-pairs.")
    private @Nullable String sample;

    @Option(names = "--snapshot", paramLabel = ChosenDemand.LABEL, description = ChosenDemand.HELP)
    private @Nullable String snapshot;

    @Mixin
    private BuiltPlanFlags builtFlags = new BuiltPlanFlags();

    @Mixin
    private NetworkFlags networkFlags = new NetworkFlags();

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    /** {@code settings} are those to read with. */
    Inputs read(PlanSettings settings, SettingFlags flags, Terminal terminal) {
        return read(settings, flags, snapshot, sample == null ? null : SampleDemand.parse(sample), terminal);
    }

    /** The input of plans that were made before: all its snapshots if they were for many, and their sample if no other demand is named. */
    Inputs readFor(List<Plan> plans, boolean forMany, SettingFlags flags, Terminal terminal) {
        if (forMany && snapshot != null && !snapshot.equals(ChosenDemand.ALL)) {
            throw new BadInputException(
                    "these plans are for many snapshots, and are held to all of them: leave out --snapshot");
        }
        SampleDemand madeUp = sample != null
                ? SampleDemand.parse(sample)
                : demandFile == null ? plans.get(0).sample() : null;
        return read(flags.asPlanned(plans), flags, forMany ? ChosenDemand.ALL : snapshot, madeUp, terminal);
    }

    List<Path> files(SettingFlags flags) {
        return Stream.of(Stream.of(networkFile, demandFile), builtFlags.files().stream(), flags.files().stream())
                .flatMap(some -> some.filter(Objects::nonNull))
                .toList();
    }

    @Nullable
    Plan built(Terminal terminal) {
        return builtFlags.plan(terminal);
    }

    private Inputs read(
            PlanSettings settings,
            SettingFlags flags,
            @Nullable String wanted,
            @Nullable SampleDemand madeUp,
            Terminal terminal) {
        if (madeUp != null && demandFile != null) {
            throw new BadInputException("use --demand or --sample, not both");
        }
        ReadOptions options = readFlags.options().withSettings(settings);
        NetworkFile file = networkFlags.read(
                networkFile, demandFile == null ? options : readFlags.options().withRates(settings), terminal);
        Varied varied = flags.varied(file.network(), terminal);
        DemandFile demands = madeUp != null
                ? sampleOf(file.network(), madeUp, terminal)
                : demandFile == null
                        ? inside(file, terminal)
                        : ReadFlags.demand(demandFile, file.network(), options, terminal);
        Network network = builtFlags.install(varied == null ? file.network() : varied.network(), terminal);
        return new Inputs(
                flags.title(title(network)),
                network,
                ChosenDemand.of(demands, varied == null ? null : varied.scale(), wanted, settings, terminal),
                built(terminal),
                madeUp);
    }

    /** The network's own name, or else its file's. */
    private String title(Network network) {
        return network.name().equals("network") ? String.valueOf(networkFile.getFileName()) : network.name();
    }

    private DemandFile inside(NetworkFile file, Terminal terminal) {
        if (file.demand() == null) {
            throw new BadInputException(
                    networkFile + " holds no usable demand: name a file with --demand, or try made-up demand with"
                            + " --sample gravity. 'lambdaplan convert FILE --template anycast' prints a table to fill in");
        }
        terminal.warn(file.demand().warnings());
        return file.demand();
    }

    /** It is made for the parent, so that a variant carries the same. */
    private static DemandFile sampleOf(Network parent, SampleDemand sample, Terminal terminal) {
        Demand demand = sample.on(parent);
        Set<String> without = new TreeSet<>(parent.nodesById().keySet());
        without.removeAll(demand.nodes());
        if (!without.isEmpty()) {
            terminal.warn(
                    List.of("nodes outside the largest connected part have no sample demand: " + Names.list(without)));
        }
        Map<ConnectionId, Double> values = new HashMap<>();
        demand.byConnection().forEach((connection, units) -> values.put(connection, (double) units));
        return new DemandFile(
                List.of(Snapshot.of(null, null, Unit.WAVELENGTHS, false, null, values)), "sample", List.of());
    }
}
