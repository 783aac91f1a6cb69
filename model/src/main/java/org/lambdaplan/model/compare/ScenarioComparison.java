package org.lambdaplan.model.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.plan.Exposure;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.SiteCapacity;
import org.lambdaplan.model.settings.Scenario;

/**
 * Plans for the same demand side by side, in percent of a reference scenario.
 *
 * @param against the reference
 * @param rows one for each plan, in their order
 */
public record ScenarioComparison(Scenario against, List<ScenarioSummary> rows) {
    public ScenarioComparison {
        rows = List.copyOf(rows);
    }

    /**
     * Compares against the paper's reference, {@code 1L-noreloc}, or else the first plan.
     *
     * @param plans at least one
     */
    public static ScenarioComparison of(List<Plan> plans) {
        boolean asInThePaper = plans.stream().anyMatch(plan -> plan.scenario() == Scenario.LINK_NO_RELOCATION);
        return of(
                plans, asInThePaper ? Scenario.LINK_NO_RELOCATION : plans.get(0).scenario());
    }

    /**
     * Compares against a chosen scenario.
     *
     * @param plans for the same demand
     * @param against the reference
     * @throws BadInputException if no plan is of that scenario
     */
    public static ScenarioComparison of(List<Plan> plans, Scenario against) {
        Plan reference = plans.stream()
                .filter(plan -> plan.scenario() == against)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("there is no plan for " + against + " to compare with: use one of "
                                + Names.list(plans.stream().map(Plan::scenario).toList())));
        return new ScenarioComparison(
                against,
                plans.stream().map(plan -> summary(plan, reference, plans)).toList());
    }

    /** One sentence for each two scenarios whose difference in cost is not established. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        for (int later = 1; later < rows.size(); later++) {
            for (ScenarioSummary earlier : rows.subList(0, later)) {
                if (earlier.notEstablishedAgainst().contains(rows.get(later).scenario())) {
                    cautions.add("The difference in cost between " + earlier.scenario() + " and "
                            + rows.get(later).scenario() + " is not established: it is within their gaps.");
                }
            }
        }
        return cautions;
    }

    private static boolean isWithinGaps(Plan one, Plan other) {
        double gaps = (one.cost() - one.lowerBound()) + (other.cost() - other.lowerBound());
        return one.scenario() != other.scenario() && gaps > 0 && gaps >= Math.abs(one.cost() - other.cost());
    }

    private static ScenarioSummary summary(Plan plan, Plan reference, List<Plan> plans) {
        return new ScenarioSummary(
                plan.scenario(),
                plan.scenario().title(!plan.sites().isEmpty()),
                plan.cost(),
                percent(plan.cost(), reference.cost()),
                plan.lowerBound(),
                plan.gap(),
                equipment(
                        plan.workingWavelengths(),
                        plan.wavelengths(),
                        plan.links().stream().mapToLong(FibreCapacity::buy).sum(),
                        reference.wavelengths()),
                equipment(
                        plan.workingServers(),
                        plan.servers(),
                        plan.siteServers().stream().mapToLong(SiteCapacity::buy).sum(),
                        reference.servers()),
                exposedUnits(plan),
                plan.solver(),
                plan.seconds(),
                plans.stream()
                        .filter(other -> isWithinGaps(plan, other))
                        .map(Plan::scenario)
                        .toList());
    }

    private static Equipment equipment(long working, long total, long buy, long reference) {
        return new Equipment(working, total - working, total, buy, percent((double) total, (double) reference));
    }

    static long exposedUnits(Plan plan) {
        return plan.exposed().stream()
                .collect(Collectors.toMap(Exposure::connection, Exposure::units, Math::max))
                .values()
                .stream()
                .mapToLong(Integer::longValue)
                .sum();
    }

    static @Nullable Double percent(double value, double reference) {
        return reference == 0 ? null : 100 * (value - reference) / reference;
    }
}
