package org.lambdaplan.app.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.PlanFile;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.ModuleCount;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/** The plan that {@code --installed} names. */
final class BuiltPlans {
    private BuiltPlans() {}

    static Plan read(Path file, @Nullable String installedScenario, Terminal terminal) {
        List<Plan> plans = PlanFile.read(file, null).plans();
        Scenario wanted = installedScenario == null ? null : Scenario.parse(installedScenario);
        Plan built = plans.stream()
                .filter(plan -> wanted == null || plan.scenario() == wanted)
                .max(Comparator.comparing(Plan::scenario, Scenario.STRICTNESS))
                .orElseThrow(() -> new BadInputException(file + " has no plan for " + wanted + ", only for "
                        + Names.list(plans.stream().map(Plan::scenario).toList())));
        if (wanted == null && plans.size() > 1) {
            terminal.note("Taking the " + built.scenario() + " plan of " + file
                    + " as installed. --installed-scenario picks another.");
        }
        if (built.sample() != null) {
            terminal.warn(List.of(file + " was planned for sample demand, so what counts as installed is made up"));
        }
        return built;
    }

    /** Says what of the plan the network has no place for. */
    static Network install(Network given, Plan built, Path file, Terminal terminal) {
        Network network = Baselines.install(given, built);
        network.requireNodes(file.toString(), built.sites());
        Map<String, Link> links = network.linksById();

        Set<String> gone = new LinkedHashSet<>();
        for (FibreCapacity fibre : built.links()) {
            Link link = links.get(fibre.link());
            if (link == null) {
                gone.add(fibre.link());
            } else if (!link.touches(fibre.from())
                    || !link.otherEnd(fibre.from()).equals(fibre.to())) {
                throw new BadInputException(file + ": link " + link.id() + " joins " + fibre.from() + " and "
                        + fibre.to() + " there, but " + link.a() + " and " + link.b()
                        + " in the network: give the links ids that do not change");
            }
        }
        if (!gone.isEmpty()) {
            terminal.warn(List.of(
                    file + ": the capacity on links that the network no longer has is not used: " + Names.list(gone)));
        }
        List<String> unlisted = Baselines.modulesOf(built).keySet().stream()
                .filter(module -> isUnlisted(module, links.get(module.link()), network))
                .map(module -> module.module() + " of " + Objects.requireNonNullElse(module.link(), module.site()))
                .toList();
        if (!unlisted.isEmpty()) {
            terminal.warn(List.of(
                    file + ": modules that the network lists under other ids, or no longer, do not count as installed: "
                            + Names.list(unlisted)));
        }
        return network;
    }

    /** Where none are listed, the settings' catalogue applies, and takes its count from what is installed. */
    private static boolean isUnlisted(ModuleCount built, @Nullable Link link, Network network) {
        List<CapacityModule> listed = link != null
                ? link.modules()
                : network.nodes().stream()
                        .filter(node -> node.id().equals(built.site()))
                        .flatMap(node -> node.modules().stream())
                        .toList();
        return !listed.isEmpty()
                && listed.stream().noneMatch(module -> module.id().equals(built.module()));
    }
}
