package org.lambdaplan.model.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.model.settings.Settings;

/**
 * What one plan needs to be bought.
 *
 * @param scenario the plan's
 * @param lines by kind, and then in the network's order
 * @param candidates each link with an opening cost, and whether it is worth building
 * @param optimised the sum of the lines that the plan was made with, which is its cost
 * @param addedUp the sum of the other lines
 * @param total both together
 * @param roundedUpCost what the plan that ignores modules and opening costs would cost with them bought afterwards, to set beside
 *     {@code optimised}; null where there are none, or no such plan was found
 */
public record BillOfMaterials(
        Scenario scenario,
        List<BillLine> lines,
        List<Candidate> candidates,
        double optimised,
        double addedUp,
        double total,
        @Nullable Double roundedUpCost) {
    /**
     * A link that a plan may leave unbuilt.
     *
     * @param link its id
     * @param a the node at one end
     * @param b the node at the other
     * @param km null where it is not known
     * @param openingCost what it costs to build
     * @param built whether the plan builds it
     * @param wavelengths what it then carries, in both directions together
     */
    public record Candidate(
            String link,
            String a,
            String b,
            @Nullable Double km,
            double openingCost,
            boolean built,
            long wavelengths) {}

    public BillOfMaterials {
        lines = List.copyOf(lines);
        candidates = List.copyOf(candidates);
    }

    /**
     * Tells whether a bill says more than the plan's capacities do. Reports leave it out otherwise.
     *
     * @param plan with or without its routes
     * @return whether there are modules or candidate links, or transponders have a price
     */
    public static boolean isWanted(Plan plan) {
        return plan.design() != null
                || !plan.modules().isEmpty()
                || plan.rules().values().find(Settings.TRANSPONDER_COST) != null;
    }

    /**
     * Draws up the bill of a plan that starts from no earlier one.
     *
     * @param network the one that the plan was made for
     * @param plan a verified one, with its routes
     */
    public static BillOfMaterials of(Network network, Plan plan) {
        return of(network, plan, null);
    }

    /**
     * Draws up a plan's bill.
     *
     * @param network the one that the plan was made for, with any baseline installed
     * @param plan a verified one, with its routes
     * @param baseline a plan that was built, with its routes, whose transponders count as installed; or null
     */
    public static BillOfMaterials of(Network network, Plan plan, @Nullable Plan baseline) {
        return new Billing(network, plan).bill(baseline);
    }

    /**
     * Draws up the bill of a plan that comes after this one, and so has all of its transponders installed.
     *
     * @param network with this bill's plan installed
     * @param plan a verified one for that, with its routes
     */
    public BillOfMaterials next(Network network, Plan plan) {
        Map<String, Long> transponders = new HashMap<>();
        lines.stream()
                .filter(line -> line.kind() == BillLine.LineKind.TRANSPONDERS)
                .forEach(line ->
                        transponders.put(Objects.requireNonNull(line.node()), line.installed() + line.bought()));
        return new Billing(network, plan).bill(transponders);
    }
}
