package org.lambdaplan.solver.internal.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.NoPlanException;
import org.lambdaplan.solver.internal.master.FirstOrderGeneration;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.whole.Assignment;

/** Proves that the maxima leave no plan, by bounding the capacity beyond them that any routing needs. */
final class Bottlenecks {

    private Bottlenecks() {}

    /** Throws {@link NoPlanException} where not even a fractional plan fits. */
    static void requireRoom(Problem problem, Demands demands, Deadline deadline) {
        Workspace workspace = new Workspace(problem.overflowOnly());
        Relaxation overflow = workspace.start(demands, deadline);
        new FirstOrderGeneration(overflow, workspace.master)
                .converge(Relaxation.EXACT, deadline, () -> isSettled(overflow));
        long missing = (long) workspace.problem.costs.roundUp(overflow.lower());
        if (missing > 0) {
            // The resources with a value are the ones that the proof rests on.
            double[] value = overflow.proof().prices.resourceValue;
            List<String> tight = IntStream.range(0, value.length)
                    .filter(resource -> value[resource] > 0.02)
                    .boxed()
                    .sorted((a, b) -> Double.compare(value[b], value[a]))
                    .map(resource -> describe(problem, resource))
                    .toList();
            throw new NoPlanException(
                    "no plan for " + problem.scenario + " fits within the maxima: they are short by at least " + missing
                            + " in all. The bottlenecks are " + Names.list(tight));
        }
    }

    /** Either a fractional plan all but fits, or the shortfall is proven and known well enough to name its causes. */
    private static boolean isSettled(Relaxation overflow) {
        return overflow.upper() < 0.02 || (overflow.lower() > 0.01 && overflow.gap() < 0.01);
    }

    /** For a search that ended without a valid plan, and without a proof that there is none. */
    static String describe(Problem problem, Assignment nearest) {
        List<String> exceeded = nearest.overflowing.stream()
                .map(resource -> (long) nearest.capacity[resource] + " on " + describe(problem, resource))
                .toList();
        return "no plan for " + problem.scenario
                + " was found within the maxima, though none is proven impossible. The nearest needs "
                + Names.list(exceeded);
    }

    private static String describe(Problem problem, int resource) {
        return problem.describe(resource) + " (at most " + problem.costs.maximum[resource] + ")";
    }
}
