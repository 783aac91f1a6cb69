package org.lambdaplan.solver.internal.joint;

import java.util.List;
import org.lambdaplan.solver.internal.pricing.PricingRound;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Snapshots;

/**
 * A Lagrangian bound over several snapshots.
 *
 * @param parts each snapshot that bears some of the resources' value
 * @param constant the part of the bound that no route changes
 */
public record JointProof(List<Part> parts, double constant) {
    /** Without a resource's value, only what is paid in any case. */
    public static JointProof ofNothing(Costs costs) {
        return new JointProof(List.of(), costs.fixed);
    }

    /**
     * One snapshot's prices.
     *
     * @param least by {@link Connection#index}: a price that none of its routes is below
     * @param worth the snapshot's units at those prices
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Part(int snapshot, PricingRound round, double[] least, double worth) {}

    public double bound() {
        return constant + parts.stream().mapToDouble(Part::worth).sum();
    }

    /** What it loses to searches that were cut short. */
    double shortfall(Snapshots snapshots) {
        return parts.stream()
                .mapToDouble(part -> part.round.shortfall(snapshots.demands(part.snapshot)))
                .sum();
    }

    /** Prices without crossings hold for any demand, so each part may take the snapshot that is worth most at its own. */
    public JointProof atDearest(Snapshots snapshots) {
        return new JointProof(
                parts.stream()
                        .map(part -> {
                            int dearest = snapshots.dearest(part.least);
                            return new Part(dearest, part.round, part.least, snapshots.worth(dearest, part.least));
                        })
                        .toList(),
                constant);
    }
}
