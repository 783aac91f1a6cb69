package org.lambdaplan.solver.internal.design;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.fit.Capacities;
import org.lambdaplan.solver.internal.fit.WholeRouting;
import org.lambdaplan.solver.internal.joint.JointProof;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Snapshots;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.solve.Standing;

/** The best plan so far for some snapshots, and how it stands against the bound. */
public final class JointIncumbent implements Standing {
    public final Problem problem;
    public final Snapshots snapshots;

    private final double wantedGap;
    private @Nullable JointPlan best;
    private JointProof proof;
    private double bound;
    private List<Integer> restsOn = List.of();

    JointIncumbent(Problem problem, Snapshots snapshots, double wantedGap, JointProof known) {
        this.problem = problem;
        this.snapshots = snapshots;
        this.wantedGap = wantedGap;
        proof = JointProof.ofNothing(problem.costs);
        bound = proof.bound();
        raise(known);
    }

    @Override
    public Scenario scenario() {
        return problem.scenario;
    }

    @Override
    public @Nullable JointPlan validPlan() {
        return best;
    }

    @Override
    public double cost() {
        return best == null ? Double.POSITIVE_INFINITY : best.cost;
    }

    @Override
    public double bound() {
        return problem.costs.roundUp(bound);
    }

    /** The best bound from prices alone, which a certificate can hold. */
    public JointProof proof() {
        return proof;
    }

    /** Takes routings that carry every snapshot, if they keep to the maxima and cost less. Returns whether it did. */
    boolean offer(List<WholeRouting> routings) {
        JointPlan plan = new JointPlan(problem, snapshots, routings);
        boolean better = Capacities.withinMaxima(problem.costs, plan.capacity)
                && plan.cost * (1 + Tolerances.SAME_COST) < cost();
        best = better ? plan : best;
        return better;
    }

    /** For routings that are preferred on other grounds than cost. */
    void replace(List<WholeRouting> routings) {
        best = new JointPlan(problem, snapshots, routings);
    }

    void raise(JointProof other) {
        proof = other.bound() > proof.bound() ? other : proof;
        raise(
                other.bound(),
                other.parts().stream().map(JointProof.Part::snapshot).toList());
    }

    /** By a bound that holds for any series with these snapshots. */
    void raise(double other, Collection<Integer> basis) {
        if (other > bound) {
            bound = other;
            restsOn = List.copyOf(basis);
        }
    }

    double unroundedBound() {
        return bound;
    }

    List<Integer> restsOn() {
        return restsOn;
    }

    double gap() {
        return best == null ? 1 : best.cost == 0 ? 0 : 1 - bound() / best.cost;
    }

    /** The highest cost that meets the gap. */
    double goal() {
        return bound() / Math.max(Tolerances.OPTIMUM, 1 - share()) + Tolerances.ZERO_FLOW;
    }

    /** The least bound that meets the gap. */
    double cutoff() {
        return cost() * (1 - share());
    }

    boolean meetsGap() {
        return cost() <= goal();
    }

    /** A trace less than was asked for, since plans state rounded figures. */
    private double share() {
        return Math.max(wantedGap * (1 - Tolerances.LIBRARY), 3 * Tolerances.OPTIMUM);
    }
}
