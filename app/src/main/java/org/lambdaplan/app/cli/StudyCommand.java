package org.lambdaplan.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.app.study.Study;
import org.lambdaplan.app.study.StudyResults;
import org.lambdaplan.formats.DemandFile;
import org.lambdaplan.formats.NetworkFile;
import org.lambdaplan.formats.ReadOptions;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.settings.Pairs;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Setting;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.variant.Varied;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "study",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        description =
                "Sweeps demand, K and alpha, and writes CSV and figures. Without options, it is the case study of Develder et al. Ctrl-C keeps the runs so far.")
public final class StudyCommand implements Runnable {
    private static final List<Integer> PAPER_TOTALS = List.of(10, 50, 100, 150, 200, 250, 300, 350);
    private static final int PAPER_K = 3;
    private static final int MOST_DRAWS = 1000;

    /** A study sweeps the first two, and keeps no plans to certify. */
    private static final List<Setting<?>> NOT_AS_IN_PLAN = List.of(
            Settings.K,
            Settings.ALPHA,
            Settings.CERTIFICATE,
            Settings.AVAILABILITY,
            Settings.CUTS_PER_1000_KM,
            Settings.REPAIR_HOURS,
            Settings.SITE_AVAILABILITY);

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Option(names = "--network", paramLabel = "FILE", description = "Default: the 28-node European network.")
    private @Nullable Path networkFile;

    @Option(names = "--demand", paramLabel = "FILE", description = "This file's demand, in place of random draws.")
    private @Nullable Path demandFile;

    @Option(names = "--snapshot", paramLabel = ChosenDemand.LABEL, description = ChosenDemand.HELP)
    private @Nullable String snapshot;

    @Option(
            names = "--totals",
            split = ",",
            paramLabel = "N",
            description =
                    "Total demands, each spread uniformly at random. Default: 10, and 50 to 350 in steps of 50; in a sweep of K or alpha, 350.")
    private List<Integer> totals = new ArrayList<>();

    @Option(names = "--draws", paramLabel = "N", description = "Random demands for each total. Default: 10.")
    private int draws = 10;

    @Option(
            names = "--k",
            split = ",",
            paramLabel = "N",
            description =
                    "Numbers of sites. Default: 3, or none where all demand has targets. With 0, random demand is between pairs.")
    private List<Integer> ks = new ArrayList<>();

    @Option(names = "--alpha", split = ",", paramLabel = "PRICE", description = "Prices of a server. Default: 1.")
    private List<Double> alphas = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Default: study-results.")
    private Path folder = Path.of("study-results");

    @Option(names = "--progress", negatable = true, description = "Shows progress on standard error. Default: on.")
    private @Nullable Boolean progress;

    @Mixin
    private SettingFlags settingFlags = new SettingFlags(setting -> !NOT_AS_IN_PLAN.contains(setting));

    @Mixin
    private NetworkFlags networkFlags = new NetworkFlags();

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    @Override
    public void run() {
        Terminal terminal = new Terminal(command);
        Outputs.requireWritable(folder.resolve("runs.csv"), List.of());
        Network parent = networkFile == null
                ? europe()
                : networkFlags
                        .read(networkFile, readFlags.options().withRates(settingFlags.beforeNetwork()), terminal)
                        .network();
        Varied varied = settingFlags.varied(parent, terminal);
        Network network = varied == null ? parent : varied.network();
        List<Study.Draw> demands = demands(network, varied == null ? DemandScale.NONE : varied.scale(), terminal);
        Study study = new Study(network, sweep(network, demands.get(0).demand()), demands);
        Interruption.allow(terminal, cancellation -> {
            long start = System.nanoTime();
            try (StatusLine status = new StatusLine(terminal, !Boolean.FALSE.equals(progress))) {
                study.run(cancellation, status::show);
            }
            terminal.warn(study.problems());
            StudyResults results = study.results();
            results.files().forEach((name, content) -> Outputs.write(folder.resolve(name), content));
            terminal.print(StudyText.of(results, networkFile == null && demandFile == null && varied == null));
            terminal.note(String.format(
                    Locale.ROOT,
                    "%s %d plans in %.0f s. Wrote %s to %s",
                    cancellation.isCancelled() ? "Interrupted after" : "Made",
                    results.runs().size(),
                    (System.nanoTime() - start) / 1e9,
                    Names.list(results.files().keySet()),
                    folder));
        });
    }

    private List<PlanSettings> sweep(Network network, Demand demand) {
        List<PlanSettings> sweep = new ArrayList<>();
        List<Optional<Integer>> counts = ks.isEmpty()
                ? List.of(Optional.empty())
                : ks.stream().distinct().sorted().map(Optional::of).toList();
        for (Optional<Integer> k : counts) {
            PlanSettings given = settingFlags.on(network, k.orElse(null));
            PlanSettings sized = given.k() == null && given.sites().isEmpty()
                    ? settingFlags.withK(given, demand.needsNoSites() ? 0 : PAPER_K)
                    : given;
            sized.requireFits(network);
            if (!sized.asksForSites() && (counts.size() > 1 || alphas.size() > 1)) {
                throw new BadInputException(
                        "without sites there is only the demand to sweep: give one --k and one --alpha");
            }
            (alphas.isEmpty() ? List.of(sized.alpha()) : alphas)
                    .stream()
                            .distinct()
                            .sorted()
                            .forEach(alpha ->
                                    sweep.add(sized.toBuilder().alpha(alpha).build()));
        }
        return sweep;
    }

    private List<Study.Draw> demands(Network network, DemandScale scale, Terminal terminal) {
        PlanSettings given = settingFlags.on(network, ks.isEmpty() ? null : Collections.max(ks));
        ReadOptions options = readFlags.options().withSettings(given);
        if (demandFile != null) {
            if (!totals.isEmpty()) {
                throw new BadInputException("use --demand or --totals, not both");
            }
            DemandFile file = ReadFlags.demand(demandFile, network, options, terminal);
            ChosenDemand chosen =
                    ChosenDemand.of(file, scale, Objects.requireNonNullElse(snapshot, "latest"), given, terminal);
            chosen.checkLeaveOut(given, settingFlags, terminal);
            return List.of(new Study.Draw(1, chosen.demand(), chosen.series()));
        }
        if (snapshot != null || settingFlags.isGiven(Settings.LEAVE_OUT)) {
            throw new BadInputException(
                    "--snapshot and --leave-out choose from a file of snapshots: name it with --demand");
        }
        if (!scale.isNone()) {
            throw new BadInputException(
                    "the variant scales demand, but random demand has the totals of --totals: name a file with --demand");
        }
        boolean pairs = options.pairs().equals(Optional.of(Pairs.KEEP)) && !given.asksForSites();
        Limits.requireRange("--draws", draws, 1, MOST_DRAWS);
        totals.forEach(total -> Limits.requireRange("--totals", total, 1, Limits.TOTAL_DEMAND));
        List<Integer> usual =
                Stream.of(ks, alphas).anyMatch(swept -> Set.copyOf(swept).size() > 1)
                        ? List.of(Collections.max(PAPER_TOTALS))
                        : PAPER_TOTALS;
        return (totals.isEmpty() ? usual : totals)
                .stream()
                        .distinct()
                        .sorted()
                        .flatMap(total -> IntStream.rangeClosed(1, draws)
                                .mapToObj(number -> pairs
                                        ? Study.Draw.uniformPairs(network, total, number, given.seed())
                                        : Study.Draw.uniform(network, total, number, given.seed())))
                        .toList();
    }

    private static Network europe() {
        try (InputStream example = Objects.requireNonNull(
                StudyCommand.class.getResourceAsStream("/org/lambdaplan/app/demo/europe28.json"))) {
            return NetworkFile.read("europe28.json", example.readAllBytes()).network();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
