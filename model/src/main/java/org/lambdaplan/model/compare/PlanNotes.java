package org.lambdaplan.model.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Ending;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

/** What a reader must know beside a table of plans, in sentences that the terminal and the reports share. */
public final class PlanNotes {
    private static final Set<Ending.Reason> UNREMARKABLE = Set.of(Ending.Reason.GAP_MET, Ending.Reason.STILL_CARRIED);

    /** What a plan for many snapshots takes for granted. */
    public static final String PREMISE = "The saving rests on a premise: lightpaths can be set up as demand moves.";

    /** How to read a bill of materials. */
    public static final String PRICES =
            "The optimisation used every price but that of transponders, which is only added up.";

    private PlanNotes() {}

    /**
     * Works out a saving.
     *
     * @param cost a plan's
     * @param simpler that of a plan made in a simpler way, or null where there is none
     * @return in percent of {@code simpler}; null where that is missing or zero
     */
    public static @Nullable Double savingPercent(double cost, @Nullable Double simpler) {
        return simpler == null || simpler == 0 ? null : 100 * (simpler - cost) / simpler;
    }

    /**
     * Sums up a demand.
     *
     * @param demand as given
     * @param rules those that it is planned by
     * @return for example {@code 300 wavelengths at 28 nodes}
     */
    public static String describe(Demand demand, Rules rules) {
        Demand carried = rules.carried(demand);
        int connections = carried.units().size() + carried.connections().size();
        return carried.total()
                + (rules.duplex() ? " duplex wavelength" : " wavelength")
                + (carried.total() == 1 ? "" : "s")
                + (carried.connections().isEmpty()
                        ? " at " + connections + " node"
                        : " on " + connections + " connection")
                + (connections == 1 ? "" : "s");
    }

    /**
     * Says what qualifies the figures.
     *
     * @param plans at least one
     * @return differences that are not established, why gaps stay, and libraries that failed
     */
    public static List<String> cautions(List<Plan> plans) {
        List<String> notes = new ArrayList<>(ScenarioComparison.of(plans).cautions());
        Map<String, List<Scenario>> byNote = new LinkedHashMap<>();
        for (Plan plan : plans) {
            Ending ending = plan.ending();
            if (ending != null && (!UNREMARKABLE.contains(ending.reason()) || ending.libraryFailed())) {
                byNote.computeIfAbsent(ending.note(), unused -> new ArrayList<>())
                        .add(plan.scenario());
            }
        }
        byNote.forEach((note, scenarios) -> notes.add(Names.list(scenarios) + ": " + note));
        return notes;
    }

    /**
     * Says which sources are tied to one site.
     *
     * @param network the one planned
     * @param plan a verified one, with its routes
     * @return nothing where none is
     */
    public static Optional<String> ties(Network network, Plan plan) {
        Map<ConnectionId, String> tied =
                plan.exposed().isEmpty() || plan.scenario().relocates()
                        ? Map.of()
                        : new Replay(ProposedLinks.addTo(network, plan.rules()), plan).tiedSites();
        return tied.isEmpty()
                ? Optional.empty()
                : Optional.of("Under " + plan.scenario()
                        + " a source between sites is tied to one, and is down when that one is cut off: "
                        + Names.list(tied.entrySet().stream()
                                .map(tie -> tie.getKey() + " to " + tie.getValue())
                                .toList())
                        + ". Relocation would let it use another.");
    }
}
