package org.lambdaplan.solver.internal.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.lambdaplan.solver.internal.problem.Deadline;

/** A solver of OR-Tools. The product uses GLOP and SCIP, the two that can be interrupted from another thread. */
public final class OrToolsProgram implements LinearProgram {
    private static final long WATCH_MILLIS = 50;
    private static final ScheduledThreadPoolExecutor WATCHDOG = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "lambdaplan-solver-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private final MPSolver model;
    private final MPSolverParameters parameters;
    private final List<MPVariable> variables = new ArrayList<>();
    private final List<MPConstraint> rows = new ArrayList<>();
    private boolean closed;

    public OrToolsProgram(String solver) {
        Loader.loadNativeLibraries();
        model = MPSolver.createSolver(solver);
        model.suppressOutput();
        parameters = new MPSolverParameters();
        if (solver.equals("GLOP") || solver.equals("CLP")) {
            // Presolve would throw away the basis that the next solve starts from.
            parameters.setIntegerParam(
                    MPSolverParameters.IntegerParam.PRESOLVE,
                    MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        } else {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            tuneScip("");
        }
    }

    @Override
    public int addVariable(double cost, double upper, Terms inRows) {
        MPVariable variable = model.makeNumVar(0, upper, "");
        model.objective().setCoefficient(variable, cost);
        for (int position = 0; position < inRows.size(); position++) {
            rows.get(inRows.index(position)).setCoefficient(variable, inRows.value(position));
        }
        variables.add(variable);
        return variables.size() - 1;
    }

    @Override
    public int addRow(Terms onVariables, Relation relation, double side) {
        MPConstraint row = model.makeConstraint(
                relation == Relation.AT_MOST ? -UNBOUNDED : side, relation == Relation.AT_LEAST ? UNBOUNDED : side);
        for (int position = 0; position < onVariables.size(); position++) {
            row.setCoefficient(variables.get(onVariables.index(position)), onVariables.value(position));
        }
        rows.add(row);
        return rows.size() - 1;
    }

    @Override
    public void requireWhole(int variable) {
        variables.get(variable).setInteger(true);
    }

    @Override
    public void limitNodes(long nodes) {
        tuneScip("limits/totalnodes = " + nodes);
    }

    @Override
    public Status solve(Deadline deadline) {
        if (deadline.passed()) {
            return Status.STOPPED;
        }
        model.setTimeLimit(1 + (long) (1000 * deadline.secondsLeft()));
        ScheduledFuture<?> watch = WATCHDOG.scheduleWithFixedDelay(
                () -> interruptAfter(deadline), WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        try {
            return switch (model.solve(parameters)) {
                case OPTIMAL -> Status.OPTIMAL;
                case FEASIBLE -> Status.FEASIBLE;
                case INFEASIBLE -> Status.INFEASIBLE;
                case NOT_SOLVED -> Status.STOPPED;
                case UNBOUNDED, ABNORMAL, MODEL_INVALID -> deadline.passed() ? Status.STOPPED : Status.FAILED;
            };
        } finally {
            watch.cancel(false);
        }
    }

    @Override
    public double[] values() {
        return variables.stream().mapToDouble(MPVariable::solutionValue).toArray();
    }

    @Override
    public double[] duals() {
        return rows.stream().mapToDouble(MPConstraint::dualValue).toArray();
    }

    @Override
    public synchronized void close() {
        closed = true;
        parameters.delete();
        model.delete();
    }

    private synchronized void interruptAfter(Deadline deadline) {
        if (!closed && deadline.passed()) {
            model.interruptSolve();
        }
    }

    /** SCIP would otherwise take Ctrl-C for itself. */
    private void tuneScip(String more) {
        model.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\n" + more + "\n");
    }
}
