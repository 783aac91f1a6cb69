package org.lambdaplan.solver.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;

/** A routing that is being changed, with its loads. All changes since it was last saved can be taken back. */
final class Lots {
    /** The units on one route. One that is empty stays for a while, as a route to try again. */
    static final class Lot {
        final Footprint footprint;
        int units;

        private Lot(Footprint footprint) {
            this.footprint = footprint;
        }
    }

    final Loads loads;
    /** By {@link Connection#index}. */
    final int[] carried;

    final List<Lot> all = new ArrayList<>();
    /** By {@link Connection#index}. */
    final List<List<Lot>> byConnection;
    /** By resource. */
    final List<List<Lot>> touching;

    private final Problem problem;
    private final List<Lot> changed = new ArrayList<>();
    private final IntList changes = new IntList();
    private @Nullable WholeRouting saved;

    Lots(Problem problem, int connections) {
        this.problem = problem;
        loads = new Loads(problem);
        carried = new int[connections];
        byConnection =
                Stream.<List<Lot>>generate(ArrayList::new).limit(connections).toList();
        touching = Stream.<List<Lot>>generate(ArrayList::new)
                .limit(problem.resources)
                .toList();
    }

    Lot of(RoutePair route) {
        for (Lot lot : byConnection.get(route.connection.index)) {
            if (lot.footprint.route.equals(route)) {
                return lot;
            }
        }
        return open(new Footprint(problem, route));
    }

    void add(Lot lot, int units) {
        apply(lot, units);
        changed.add(lot);
        changes.add(units);
    }

    void restore(WholeRouting routing) {
        if (routing.equals(saved) && all.size() < 4 * routing.routes.length + 50) {
            while (changes.size() > 0) {
                apply(changed.remove(changed.size() - 1), -changes.removeLast());
            }
            return;
        }
        clear();
        for (int index = 0; index < routing.routes.length; index++) {
            apply(open(routing.routes[index]), routing.counts[index]);
        }
        saved = routing;
    }

    void clear() {
        all.forEach(lot -> apply(lot, -lot.units));
        all.clear();
        byConnection.forEach(List::clear);
        touching.forEach(List::clear);
        changed.clear();
        changes.clear();
        saved = null;
    }

    /** The routing as it is now. Going back to it is quickest if it is {@code kept}. */
    WholeRouting copy(boolean kept) {
        int used = 0;
        for (Lot lot : all) {
            used += lot.units > 0 ? 1 : 0;
        }
        Footprint[] routes = new Footprint[used];
        int[] counts = new int[used];
        int next = 0;
        for (Lot lot : all) {
            if (lot.units > 0) {
                routes[next] = lot.footprint;
                counts[next++] = lot.units;
            }
        }
        int[] need = new int[problem.resources];
        Arrays.setAll(need, loads::need);
        WholeRouting routing = new WholeRouting(routes, counts, need, carried.clone());
        if (kept) {
            saved = routing;
            changed.clear();
            changes.clear();
        }
        return routing;
    }

    private Lot open(Footprint footprint) {
        Lot lot = new Lot(footprint);
        all.add(lot);
        byConnection.get(footprint.route.connection.index).add(lot);
        for (int resource : footprint.touched) {
            touching.get(resource).add(lot);
        }
        return lot;
    }

    private void apply(Lot lot, int units) {
        if (units != 0) {
            lot.units += units;
            carried[lot.footprint.route.connection.index] += units;
            loads.add(lot.footprint, units);
        }
    }
}
