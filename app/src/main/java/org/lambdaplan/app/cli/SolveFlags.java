package org.lambdaplan.app.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.Engine;
import org.lambdaplan.model.settings.Location;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Pricing;
import org.lambdaplan.model.settings.Scenario;
import picocli.CommandLine.Option;

/** The flags that say which sites and scenarios to plan for, and how hard to try. */
final class SolveFlags {
    @Option(names = "--sites", paramLabel = "A,B,C", description = "The sites, in place of --k.")
    private List<String> sites = new ArrayList<>();

    @Option(
            names = "--candidates",
            paramLabel = "A,B,C",
            description = "The nodes that may become sites. Default: all.")
    private List<String> candidates = new ArrayList<>();

    @Option(names = "--fixed-sites", paramLabel = "A,B", description = "Nodes that must be among the K sites.")
    private List<String> fixedSites = new ArrayList<>();

    @Option(
            names = "--location",
            paramLabel = "nearest|protected",
            description = "Chooses sites nearest to the demand (default), or by the cost of the strictest scenario.")
    private @Nullable String location;

    @Option(
            names = "--scenario",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Repeatable: unprotected, 1L-noreloc, 1L-reloc, 1LS-reloc, 1LSN-reloc, 1LS-dedicated, or all. Default: 1L-noreloc, 1L-reloc and 1LS-reloc.")
    private List<String> scenarios = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "auto|lp_solve|ortools",
            description = "Default: auto, by the problem's size.")
    private @Nullable String solver;

    @Option(names = "--pricing", paramLabel = "search|ilp", description = "How new routes are found. Default: search.")
    private @Nullable String pricing;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same input and seed give the same plans, unless time runs out. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each scenario, and for the choice of sites. Default: 60.")
    private @Nullable Double timeLimit;

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            description = "Stops once the proven gap is this small. Default: 0.005.")
    private @Nullable Double gap;

    /** A {@code k} or sites from the command line replace both in a settings file. */
    PlanSettings.Builder apply(PlanSettings.Builder settings, @Nullable Integer k, Network network) {
        if (k != null || !sites.isEmpty()) {
            settings.k(k).sites(nodes(sites, network));
        }
        if (!candidates.isEmpty()) {
            settings.candidates(nodes(candidates, network));
        }
        if (!fixedSites.isEmpty()) {
            settings.fixedSites(nodes(fixedSites, network));
        }
        if (!scenarios.isEmpty()) {
            settings.scenarios(scenarios.stream().flatMap(SolveFlags::scenarios).toList());
        }
        Optional.ofNullable(location).map(Location::parse).ifPresent(settings::location);
        Optional.ofNullable(solver).map(Engine::parse).ifPresent(settings::solver);
        Optional.ofNullable(pricing).map(Pricing::parse).ifPresent(settings::pricing);
        Optional.ofNullable(seed).ifPresent(settings::seed);
        Optional.ofNullable(timeLimit).ifPresent(settings::timeLimit);
        Optional.ofNullable(gap).ifPresent(settings::gap);
        return settings;
    }

    private static Stream<Scenario> scenarios(String name) {
        if (!name.equalsIgnoreCase("all")) {
            return Stream.of(Scenario.parse(name));
        }
        return Stream.of(List.of(Scenario.UNPROTECTED), Scenario.PAPER, List.of(Scenario.values()))
                .flatMap(List::stream)
                .distinct();
    }

    /** Splits at commas, but not at those inside a node's name, like "Washington, DC". */
    private static List<String> nodes(List<String> arguments, Network network) {
        List<String> ids = network.nodes().stream().map(Node::id).toList();
        List<String> nodes = new ArrayList<>();
        for (String argument : arguments) {
            List<String> parts = List.of(argument.split(",", -1));
            int start = 0;
            while (start < parts.size()) {
                int end = Math.min(parts.size(), start + 4);
                while (end > start + 1 && !ids.contains(spelt(parts.subList(start, end), ids))) {
                    end--;
                }
                nodes.add(spelt(parts.subList(start, end), ids));
                start = end;
            }
        }
        return nodes;
    }

    /** As the network spells it, where only the letter case differs. */
    private static String spelt(List<String> parts, List<String> ids) {
        String typed = Normalizer.normalize(String.join(",", parts).strip(), Normalizer.Form.NFC);
        List<String> alike = ids.stream().filter(typed::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : typed;
    }
}
