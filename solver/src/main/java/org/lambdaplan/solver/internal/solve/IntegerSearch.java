package org.lambdaplan.solver.internal.solve;

import java.util.List;
import java.util.Optional;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.whole.IntegerMaster;

/** The last step of a solve: the integer master on the routes at hand, then on a small network on all that could help. */
final class IntegerSearch {
    private static final long NODES_WITH_A_GAP = 300;
    private static final long NODES_WITHOUT = 20_000;
    private static final long NODES_TO_FINISH = 2_000;

    private final Incumbent incumbent;
    private final Method method;
    private final Deadline deadline;

    IntegerSearch(Incumbent incumbent, Method method, Deadline deadline) {
        this.incumbent = incumbent;
        this.method = method;
        this.deadline = deadline;
    }

    /** Returns whether it went through every route that could give a cheaper valid plan than it ends with. */
    boolean run(NativeSolver library, boolean thorough) {
        boolean needed = thorough || !incumbent.plan().isValid();
        // Beyond the smallest networks, a few hundred nodes take most of a minute, and seldom beat the annealing.
        if (needed || method.simplexAlways()) {
            IntegerMaster onPool = new IntegerMaster(incumbent.relaxation(), incumbent.plan());
            solve(onPool, library, onPool.routesAtHand(), needed ? NODES_WITHOUT : NODES_WITH_A_GAP);
        }
        boolean exhausted = false;
        for (NativeSolver next : method.libraries().toList()) {
            // That no plan exists is too weighty a claim for lp_solve alone, which can err on a sound model.
            if (incumbent.isGoodEnough()
                    || deadline.passed()
                    || (exhausted && incumbent.plan().isValid())) {
                break;
            }
            IntegerMaster onAll = new IntegerMaster(incumbent.relaxation(), incumbent.plan());
            Optional<List<Column>> routes = onAll.allUsefulRoutes();
            if (routes.isEmpty()) {
                return false;
            }
            exhausted = solve(onAll, next, routes.get(), thorough ? NODES_WITHOUT : NODES_TO_FINISH);
        }
        return exhausted;
    }

    private boolean solve(IntegerMaster master, NativeSolver library, List<Column> routes, long nodes) {
        return library.attempt(() -> master.solve(library.integer, routes, incumbent.goal(), nodes, deadline))
                .map(result -> {
                    if (result.finished() || result.plan().beats(incumbent.plan())) {
                        library.recordSolve();
                    }
                    incumbent.offer(result.plan());
                    return result.finished();
                })
                .orElse(false);
    }
}
