package org.lambdaplan.solver.internal.lp;

import org.lambdaplan.solver.internal.problem.Deadline;

/**
 * A minimisation over variables that are not negative, which may grow between solves. Rows and variables are numbered
 * from zero. Not thread-safe; closing frees native memory.
 */
public interface LinearProgram extends AutoCloseable {
    double UNBOUNDED = Double.POSITIVE_INFINITY;

    enum Relation {
        AT_LEAST,
        EQUAL,
        AT_MOST
    }

    int addVariable(double cost, double upper, Terms inRows);

    int addRow(Terms onVariables, Relation relation, double side);

    /** Only in a program that was opened as an integer one. */
    void requireWhole(int variable);

    /** Ends branch and bound after this many nodes, which unlike a time limit gives the same result each time. */
    void limitNodes(long nodes);

    /** Ends branch and bound at the first solution that costs no more than this. */
    void stopAt(double objective);

    /** Returns within moments of the deadline, also when that is brought forward by cancelling. */
    Status solve(Deadline deadline);

    /** By variable, after a solve that has a solution. */
    double[] values();

    /** By row, after an optimal solve without whole variables: the objective's rise for each unit of the side. */
    double[] duals();

    @Override
    void close();
}
