package org.lambdaplan.solver.internal.master;

import java.util.function.BooleanSupplier;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.problem.Deadline;

/** Column generation on the first-order master: a few sweeps, then a round of pricing. */
public final class FirstOrderGeneration {
    private static final int SWEEPS_PER_ROUND = Integer.getInteger("sweeps", 10);
    private static final int IDLE_ROUNDS = Integer.getInteger("idle", 5);
    /** Rounds in which the gap must close by a tenth, or the steps are halved. */
    private static final int PATIENCE = 40;

    private static final int MOST_HALVINGS = 4;

    private final Relaxation relaxation;
    private final FirstOrderMaster master;
    private int halvings;

    public FirstOrderGeneration(Relaxation relaxation, FirstOrderMaster master) {
        this.relaxation = relaxation;
        this.master = master;
        master.start(relaxation.demands);
    }

    /** Moves the flows among the routes at hand, which after a small change of demand is often all that is needed. */
    public void rebalance(Deadline deadline) {
        master.improve(SWEEPS_PER_ROUND, deadline);
        relaxation.recordFlows();
    }

    /** Runs until the relaxation's gap is within {@code tolerance}, it stops closing, or {@code enough} says so. */
    public void converge(double tolerance, Deadline deadline, BooleanSupplier enough) {
        double mark = relaxation.gap();
        int waited = 0;
        while (relaxation.gap() > tolerance && !deadline.passed() && !enough.getAsBoolean()) {
            Prices prices = master.improve(SWEEPS_PER_ROUND, deadline);
            relaxation.recordFlows();
            relaxation.pool.dropIdle(IDLE_ROUNDS);
            relaxation.price(prices, deadline).addRoutes();
            if (relaxation.gap() < 0.9 * mark) {
                mark = relaxation.gap();
                waited = 0;
            } else if (++waited == PATIENCE) {
                if (halvings == MOST_HALVINGS) {
                    return;
                }
                halvings++;
                master.damp();
                waited = 0;
            }
        }
    }
}
