package org.lambdaplan.solver.internal.whole;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.master.MasterModel;
import org.lambdaplan.solver.internal.master.Relaxation;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/**
 * Step 5 of Develder et al.: the master as an integer program over the routes generated. It may find a better plan, but
 * proves nothing about routes outside the pool, so whatever the solver answers the bound stays as it is.
 */
public final class IntegerMaster {
    /** Beyond this, even the root takes longer than anyone waits. */
    private static final int MOST_ROWS = 20_000;

    private IntegerMaster() {}

    /** The better of {@code incumbent} and what the solver finds. It stops at a cost of {@code goal}. */
    public static Assignment improve(
            Supplier<LinearProgram> solver,
            Relaxation relaxation,
            Assignment incumbent,
            double goal,
            long nodes,
            Deadline deadline) {
        RoutePool pool = relaxation.pool;
        Costs costs = pool.problem.costs;
        double ceiling = incumbent.cost - Math.max(0.99 * costs.step(), 1e-6 * incumbent.cost);
        List<Column> columns = affordable(relaxation, ceiling);
        int[] cells = columns.stream()
                .flatMapToInt(column -> IntStream.of(column.raised))
                .distinct()
                .sorted()
                .toArray();
        if (columns.isEmpty() || cells.length > MOST_ROWS) {
            return incumbent;
        }
        try (LinearProgram program = solver.get()) {
            MasterModel model = new MasterModel(program, pool, relaxation.demands.at);
            model.addRows(cells);
            columns.forEach(model::add);
            model.requireWhole(ceiling);
            program.limitNodes(nodes);
            program.stopAt(goal - costs.fixed);
            if (!program.solve(deadline).hasSolution()) {
                return incumbent;
            }
            Map<Column, Double> flows = model.flows();
            Assignment found = Assignment.rounding(
                    pool, relaxation.demands.at, column -> Math.rint(flows.getOrDefault(column, 0.0)));
            return found.beats(incumbent) ? found : incumbent;
        }
    }

    /** A unit on any other route would lift the Lagrangian bound above the ceiling. */
    private static List<Column> affordable(Relaxation relaxation, double ceiling) {
        Prices prices = relaxation.proof().prices;
        double slack = ceiling - relaxation.lower();
        return IntStream.of(relaxation.demands.sources)
                .boxed()
                .flatMap(source -> {
                    double dearest = prices.cheapestInPool(source) + slack;
                    return relaxation.pool.of(source).stream().filter(column -> prices.of(column) <= dearest);
                })
                .toList();
    }
}
