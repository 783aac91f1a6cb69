package org.lambdaplan.model.compare;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Unplanned;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.settings.Scenario;

/**
 * A base and up to three alternatives, scenario by scenario.
 *
 * @param names the base's first
 * @param scenarios each that any of them was asked for
 * @param notes what a reader must know to judge the figures, and what could not be shown
 */
public record AlternativeComparison(List<String> names, List<ComparedScenario> scenarios, List<String> notes) {
    /** The base counts too. */
    public static final int MOST = 4;

    /**
     * One scenario.
     *
     * @param scenario which
     * @param title its name in plain words
     * @param plans one for each name, in their order
     */
    public record ComparedScenario(Scenario scenario, String title, List<ComparedPlan> plans) {}

    /**
     * One alternative in one scenario.
     *
     * @param name the alternative's
     * @param missing why it has no plan; null where it has one
     * @param figures null without a plan
     * @param againstBase null for the base itself, and where either has no plan
     */
    public record ComparedPlan(
            String name,
            @Nullable String missing,
            @Nullable PlanFigures figures,
            @Nullable AgainstBase againstBase) {}

    /** Copies the lists. */
    public AlternativeComparison {
        names = List.copyOf(names);
        scenarios = List.copyOf(scenarios);
        notes = List.copyOf(notes);
    }

    /**
     * Compares alternatives, which may differ in anything.
     *
     * @param alternatives the base first
     * @throws BadInputException unless there are two to four with different names, or if a plan is not of its network
     */
    public static AlternativeComparison of(List<Alternative> alternatives) {
        Limits.requireRange("the number of alternatives, with the base,", alternatives.size(), 2, MOST);
        List<String> names = alternatives.stream().map(Alternative::name).toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw new BadInputException("each alternative needs a name of its own, not " + Names.list(names));
        }
        boolean withSites = alternatives.stream()
                .flatMap(one -> one.plans().plans().stream())
                .anyMatch(plan -> !plan.sites().isEmpty());
        List<ComparedScenario> scenarios = alternatives.stream()
                .flatMap(one -> Stream.concat(
                        one.plans().plans().stream().map(Plan::scenario),
                        one.plans().unplanned().stream().map(Unplanned::scenario)))
                .distinct()
                .map(scenario -> new ComparedScenario(
                        scenario,
                        scenario.title(withSites),
                        alternatives.stream()
                                .map(one -> compared(one, alternatives.get(0), scenario))
                                .toList()))
                .toList();
        return new AlternativeComparison(names, scenarios, AlternativeNotes.of(alternatives, scenarios));
    }

    private static ComparedPlan compared(Alternative one, Alternative base, Scenario scenario) {
        Plan plan = one.plan(scenario).orElse(null);
        if (plan == null) {
            String why = one.plans().unplanned().stream()
                    .filter(none -> none.scenario() == scenario)
                    .map(none -> none.verdict() + ": " + none.reason())
                    .findFirst()
                    .orElse("this scenario was not planned");
            return new ComparedPlan(one.name(), why, null, null);
        }
        return new ComparedPlan(
                one.name(),
                null,
                PlanFigures.of(plan, bill(one, plan)),
                base.plan(scenario)
                        .filter(unused -> !one.name().equals(base.name()))
                        .map(before -> AgainstBase.of(before, base.network(), plan, one.network()))
                        .orElse(null));
    }

    /** A bill from another network's prices would be wrong, so the two are held together first. */
    private static @Nullable BillOfMaterials bill(Alternative one, Plan plan) {
        Network given = one.network();
        if (given == null) {
            return null;
        }
        String misfit = "the " + plan.scenario() + " plan of '" + one.name() + "' was not made for this network: ";
        Network network = ProposedLinks.addTo(given, plan.rules());
        network.requireNodes(misfit + "sites", plan.sites());
        Map<String, Link> links = network.linksById();
        for (FibreCapacity fibre : plan.links()) {
            Link link = links.get(fibre.link());
            if (link == null || !link.touches(fibre.from()) || !link.touches(fibre.to())) {
                throw new BadInputException(
                        misfit + "it has no link " + fibre.link() + " between " + fibre.from() + " and " + fibre.to());
            }
        }
        BillOfMaterials bill = BillOfMaterials.of(network, plan, one.baseline());
        if (Math.abs(bill.optimised() - plan.cost()) > 1e-6 * Math.max(1, plan.cost())) {
            throw new BadInputException(misfit + "with its prices and what it has installed, the plan costs "
                    + Numbers.plain(bill.optimised()) + ", not " + Numbers.plain(plan.cost()));
        }
        return bill;
    }
}
