package org.lambdaplan.solver.internal.fit;

import java.util.List;
import java.util.Map;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.RoutePair;

/** Moves units to the routes that an operator would prefer, as far as the limits allow. */
public final class Likeness {
    private Likeness() {}

    /** Puts units on the routes of {@code model}, up to its numbers, and then gathers the rest on fewer routes. */
    public static WholeRouting towards(
            Router router, WholeRouting routing, Map<RoutePair, Integer> model, int[] limit, Deadline deadline) {
        router.begin(routing, routing.carried, limit);
        for (int pass = 0; pass < 2; pass++) {
            model.forEach((route, wanted) -> {
                if (route.connection.index < routing.carried.length && !deadline.passed()) {
                    refill(router, route, wanted, model);
                }
            });
        }
        for (List<Lots.Lot> own : router.lots.byConnection) {
            for (Lots.Lot from : deadline.passed() ? List.<Lots.Lot>of() : own) {
                for (Lots.Lot to : own) {
                    if (from != to
                            && from.units > 0
                            && to.units >= from.units
                            && !model.containsKey(from.footprint.route)) {
                        tryMove(router, from, to, from.units);
                    }
                }
            }
        }
        return router.lots.copy(true);
    }

    private static void refill(Router router, RoutePair route, int wanted, Map<RoutePair, Integer> model) {
        for (Lots.Lot from : List.copyOf(router.lots.byConnection.get(route.connection.index))) {
            RoutePair present = from.footprint.route;
            int spare = from.units - model.getOrDefault(present, 0);
            if (spare > 0 && (!route.connection.tied || route.destination == present.destination)) {
                Lots.Lot to = router.lots.of(route);
                int count = Math.min(spare, wanted - to.units);
                while (count > 0 && !tryMove(router, from, to, count)) {
                    count /= 2;
                }
            }
        }
    }

    private static boolean tryMove(Router router, Lots.Lot from, Lots.Lot to, int count) {
        router.move(from, to, count);
        boolean fits = router.totalOverflow() == 0;
        if (!fits) {
            router.move(to, from, count);
        }
        return fits;
    }
}
