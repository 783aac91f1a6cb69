package org.lambdaplan.solver.internal.fit;

import java.util.List;
import java.util.Map;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.RoutePair;

/** Moves a routing's units to the routes that an operator would prefer, as far as the limits allow. */
public final class Likeness {
    /** For making room for a unit on its model's route. */
    private static final int PATIENCE = 6;

    /** For starting from the model itself, which often ends nearer to it. */
    private static final int PATIENCE_ANEW = 300;

    private final Router router;
    private final Map<RoutePair, Integer> model;
    private final int[] limit;
    private final Deadline deadline;

    private Likeness(Router router, Map<RoutePair, Integer> model, int[] limit, Deadline deadline) {
        this.router = router;
        this.model = model;
        this.limit = limit;
        this.deadline = deadline;
    }

    /** Puts units on the routes of {@code model}, up to its numbers, and then gathers the rest on fewer routes. */
    public static WholeRouting towards(
            Router router, WholeRouting routing, Map<RoutePair, Integer> model, int[] limit, Deadline deadline) {
        Likeness likeness = new Likeness(router, model, limit, deadline);
        WholeRouting best = likeness.whereFree(routing);
        WholeRouting anew = deadline.passed() || model.isEmpty()
                ? null
                : router.fit(router.routing(model), routing.carried, limit, PATIENCE_ANEW);
        if (anew != null) {
            anew = likeness.whereFree(anew);
            best = likeness.shared(anew) > likeness.shared(best) ? anew : best;
        }
        return likeness.gathered(likeness.whereFree(likeness.makingRoom(likeness.makingRoom(best))));
    }

    private WholeRouting whereFree(WholeRouting routing) {
        router.begin(routing, routing.carried, limit);
        model.forEach((route, wanted) -> {
            for (Lots.Lot from : strays(route)) {
                Lots.Lot to = router.lots.of(route);
                int count = Math.min(surplus(from), wanted - to.units);
                while (count > 0 && !tryMove(from, to, count)) {
                    count /= 2;
                }
            }
        });
        return router.lots.copy(true);
    }

    private WholeRouting makingRoom(WholeRouting start) {
        WholeRouting routing = start;
        int shared = shared(routing);
        router.begin(routing, routing.carried, limit);
        for (Map.Entry<RoutePair, Integer> wanted : model.entrySet()) {
            List<Lots.Lot> strays = strays(wanted.getKey());
            int missing = strays.isEmpty() ? 0 : wanted.getValue() - router.lots.of(wanted.getKey()).units;
            if (missing > 0) {
                Lots.Lot from = strays.get(router.random.nextInt(strays.size()));
                router.move(from, router.lots.of(wanted.getKey()), Math.min(missing, surplus(from)));
                WholeRouting moved = router.negotiate(PATIENCE) ? router.lots.copy(false) : routing;
                if (moved != routing && shared(moved) >= shared) {
                    routing = router.lots.copy(true);
                    shared = shared(routing);
                }
                router.begin(routing, routing.carried, limit);
            }
        }
        return routing;
    }

    private WholeRouting gathered(WholeRouting routing) {
        router.begin(routing, routing.carried, limit);
        for (List<Lots.Lot> own : router.lots.byConnection) {
            for (Lots.Lot from : deadline.passed() ? List.<Lots.Lot>of() : own) {
                for (Lots.Lot to : own) {
                    if (from != to
                            && from.units > 0
                            && to.units >= from.units
                            && !model.containsKey(from.footprint.route)) {
                        tryMove(from, to, from.units);
                    }
                }
            }
        }
        return router.lots.copy(true);
    }

    /** The lots that have more units than the model, and could give some to this route of it. */
    private List<Lots.Lot> strays(RoutePair route) {
        if (route.connection.index >= router.lots.carried.length || deadline.passed()) {
            return List.of();
        }
        return router.lots.byConnection.get(route.connection.index).stream()
                .filter(lot -> surplus(lot) > 0
                        && (!route.connection.tied || route.destination == lot.footprint.route.destination))
                .toList();
    }

    private int surplus(Lots.Lot lot) {
        return lot.units == 0 ? 0 : lot.units - model.getOrDefault(lot.footprint.route, 0);
    }

    private int shared(WholeRouting routing) {
        int shared = 0;
        for (int index = 0; index < routing.routes.length; index++) {
            shared += Math.min(routing.counts[index], model.getOrDefault(routing.routes[index].route, 0));
        }
        return shared;
    }

    private boolean tryMove(Lots.Lot from, Lots.Lot to, int count) {
        router.move(from, to, count);
        boolean fits = router.totalOverflow() == 0;
        if (!fits) {
            router.move(to, from, count);
        }
        return fits;
    }
}
