package org.lambdaplan.solver.internal.lp;

/** How a solve ended. Only {@link #OPTIMAL} and {@link #INFEASIBLE} prove anything. */
public enum Status {
    OPTIMAL,
    /** Stopped by a limit, with a solution that may not be the best. */
    FEASIBLE,
    INFEASIBLE,
    /** Stopped by a limit, with no solution. */
    STOPPED,
    /** Numerical trouble, or any other answer. It says nothing about the model. */
    FAILED;

    public boolean hasSolution() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
