package org.lambdaplan.solver.internal.master;

import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.problem.CostCurve;
import org.lambdaplan.solver.internal.problem.Costs;

/** Capacity that one demand pays for alone: see {@link CostCurve#smoothedSlope}. */
final class OwnCapacity extends CapacityValues {
    private final CostCurve[] curve;
    /** By resource. Most are, and their value never changes. */
    private final boolean[] linear;

    OwnCapacity(Costs costs) {
        super(costs.price);
        curve = costs.curve;
        linear = new boolean[curve.length];
        IntStream.range(0, curve.length).forEach(resource -> linear[resource] = curve[resource].isLinear());
    }

    @Override
    double valueAfter(int resource, double more) {
        return linear[resource]
                ? value[resource]
                : curve[resource].smoothedSlope(capacity[resource] + more, multiplier[resource], rho[resource]);
    }

    @Override
    double slope(int resource) {
        return linear[resource] ? 0 : rho[resource];
    }

    @Override
    void settle(int resource) {
        multiplier[resource] = value[resource];
        grow(resource, 0);
    }
}
