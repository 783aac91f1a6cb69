package org.lambdaplan.solver.internal.solve;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.whole.Assignment;

/** The best whole plan so far, and how it stands against the bound. */
public final class Incumbent implements Standing {
    private final Relaxation relaxation;
    private final double wantedGap;
    private Assignment best;

    Incumbent(Relaxation relaxation, double wantedGap, Assignment first) {
        this.relaxation = relaxation;
        this.wantedGap = wantedGap;
        best = first;
    }

    public Assignment plan() {
        return best;
    }

    @Override
    public Scenario scenario() {
        return relaxation.pool.problem.scenario;
    }

    @Override
    public @Nullable Assignment validPlan() {
        return best.isValid() ? best : null;
    }

    @Override
    public double cost() {
        return best.cost;
    }

    @Override
    public double bound() {
        return relaxation.pool.problem.costs.roundUp(relaxation.lower());
    }

    public Relaxation relaxation() {
        return relaxation;
    }

    void offer(Assignment plan) {
        if (plan.beats(best)) {
            best = plan;
        }
    }

    /** For a plan that is preferred on other grounds than cost. */
    void replace(Assignment plan) {
        best = plan;
    }

    /** The highest cost that will do. Measured from the bound, which is a little stricter than the gap that plans state. */
    double goal() {
        return bound() * (1 + Math.max(wantedGap, 3 * Tolerances.OPTIMUM)) + Tolerances.ZERO_FLOW;
    }

    /** Whether the gap that the plan states is within the one asked for. */
    boolean meetsGap() {
        return isGoodEnough() || (best.isValid() && best.cost - bound() <= wantedGap * best.cost);
    }

    boolean isGoodEnough(Assignment plan) {
        return plan.isValid() && plan.cost <= goal();
    }

    boolean isGoodEnough() {
        return isGoodEnough(best);
    }
}
