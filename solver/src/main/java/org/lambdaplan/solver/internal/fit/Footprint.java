package org.lambdaplan.solver.internal.fit;

import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;

/** What one unit on a route loads. A cell here is {@code resource * failures + failure}. */
final class Footprint {
    final RoutePair route;
    final int[] held;
    final int[] raised;
    final int[] lowered;
    /** The carriers of both paths. */
    final int[] touched;

    Footprint(Problem problem, RoutePair route) {
        this.route = route;
        held = problem.heldNormally(route);
        IntList up = new IntList();
        IntList down = new IntList();
        problem.forEachChange(
                route,
                (failure, resource, change) ->
                        (change > 0 ? up : down).add(resource * problem.failures.count + failure));
        raised = up.toArray();
        lowered = down.toArray();
        IntList both = new IntList();
        for (int resource : route.working) {
            if (resource != problem.noServer) {
                both.add(problem.carrier(resource));
            }
        }
        for (int resource : route.backup) {
            if (!IntList.contains(route.working, resource)) {
                both.add(problem.carrier(resource));
            }
        }
        touched = both.toArray();
    }
}
