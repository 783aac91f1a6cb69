package org.lambdaplan.model.compare;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;

/**
 * How an alternative's plan differs from the base's.
 *
 * @param verdict what the difference in cost shows, for each plan's own sites
 * @param margin how far the two costs lie above their bounds, together. Only a larger difference is established
 * @param difference in cost, and by fibre, site and module
 * @param links those whose wavelengths differ, or that only one network has; the largest addition first
 */
public record AgainstBase(CostVerdict verdict, double margin, PlanDifference difference, List<LinkDifference> links) {
    /** Sums of prices differ by this share when they are only added in another order. */
    private static final double DUST = 1e-9;

    /** What a difference in cost shows. */
    public enum CostVerdict {
        CHEAPER,
        DEARER,
        /** Both plans are proven optimal, and cost the same. */
        SAME,
        /** The difference is within the two gaps. */
        NOT_ESTABLISHED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Copies the list. */
    public AgainstBase {
        links = List.copyOf(links);
    }

    static AgainstBase of(Plan base, @Nullable Network baseNetwork, Plan plan, @Nullable Network network) {
        PlanDifference difference = PlanDifference.between(base, plan);
        double margin = Math.max(0, base.cost() - base.lowerBound()) + Math.max(0, plan.cost() - plan.lowerBound());
        double dust = DUST * Math.max(base.cost(), plan.cost());
        CostVerdict verdict;
        if (Math.abs(difference.costChange()) > margin + dust) {
            verdict = difference.costChange() < 0 ? CostVerdict.CHEAPER : CostVerdict.DEARER;
        } else {
            verdict = margin > dust ? CostVerdict.NOT_ESTABLISHED : CostVerdict.SAME;
        }
        return new AgainstBase(verdict, margin, difference, LinkDifference.between(base, baseNetwork, plan, network));
    }
}
