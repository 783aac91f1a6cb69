package org.lambdaplan.benchmarks;

import java.util.List;
import java.util.Map;
import org.lambdaplan.model.settings.Scenario;
import org.lambdaplan.solver.internal.design.JointProgram;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.OrToolsProgram;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.routes.RoutePool;
import org.lambdaplan.solver.internal.whole.Assignment;

/** Baseline C, for modules: purchases and whole units on a list of routes, as one integer program. In its favour, it has the product's crossing rows. */
final class OneIntegerProgram {
    /** Shortest working paths to each end, and backups for each. */
    private static final int LISTED = 4;

    private OneIntegerProgram() {}

    static Result run(Case work, Scenario scenario, String solver, double seconds) {
        Problem problem = work.problem(scenario).withSteps();
        Demands demands = new Demands(problem, work.demand());
        RoutePool pool = CandidateList.list(problem, demands, LISTED);
        try (LinearProgram program = new OrToolsProgram(solver)) {
            JointProgram model = new JointProgram(program, problem);
            model.add(
                    0, demands, pool.all().stream().map(column -> column.route).toList());
            long start = System.nanoTime();
            boolean solved = program.solve(Deadline.in(seconds)).hasSolution();
            Map<RoutePair, Integer> units = solved ? model.units().getOrDefault(0, Map.of()) : Map.of();
            return new Result(
                    Result.secondsSince(start),
                    List.of(units.isEmpty() ? Double.NaN : new Assignment(pool, units).cost),
                    Double.NaN,
                    true,
                    solver);
        }
    }
}
