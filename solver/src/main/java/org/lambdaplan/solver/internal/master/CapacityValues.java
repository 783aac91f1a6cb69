package org.lambdaplan.solver.internal.master;

import org.lambdaplan.solver.internal.problem.Costs;

/**
 * The augmented Lagrangian's term for each resource's own cost. Its value is the price where the cost is linear, and
 * otherwise climbs through the kinks at the installed capacity and the maximum instead of jumping.
 */
final class CapacityValues {
    /** By resource: normal load plus spare capacity. */
    final double[] capacity;
    /** By resource: the value at {@link #capacity}. */
    final double[] value;
    /** By resource: how fast a value rises with load. */
    final double[] stiffness;

    private final Costs costs;
    private final double[] multiplier;

    CapacityValues(Costs costs) {
        this.costs = costs;
        capacity = new double[costs.price.length];
        stiffness = new double[costs.price.length];
        multiplier = costs.price.clone();
        value = costs.price.clone();
    }

    /** The value if the capacity were {@code more} higher. */
    double valueAfter(int resource, double more) {
        double price = costs.price[resource];
        if (costs.isLinear(resource)) {
            return price;
        }
        double size = capacity[resource] + more;
        double nearInstalled = multiplier[resource] + stiffness[resource] * (size - costs.installed[resource]);
        if (nearInstalled < price && costs.installed[resource] > 0) {
            return Math.max(0, nearInstalled);
        }
        double nearMaximum = multiplier[resource] + stiffness[resource] * (size - costs.maximum[resource]);
        return Math.max(price, Math.min(nearMaximum, costs.highestValue(resource)));
    }

    /** An upper limit on the value's slope. */
    double slope(int resource) {
        return costs.isLinear(resource) ? 0 : stiffness[resource];
    }

    void grow(int resource, double more) {
        value[resource] = valueAfter(resource, more);
        capacity[resource] += more;
    }

    void updateMultiplier(int resource) {
        multiplier[resource] = value[resource];
        grow(resource, 0);
    }

    double[] multipliers() {
        return multiplier;
    }
}
