package org.lambdaplan.solver.internal.fit;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;

/**
 * Fits a whole routing within limits. It takes units off an overflow, as many at once as that needs, and puts them on the
 * lightest route, so its time does not depend on the demand's unit. A failure to fit proves nothing. Not thread-safe.
 */
public final class Router {
    /** It keeps every cell, and beyond this many they would fill the memory. */
    private static final long MOST_CELLS = 40_000_000;

    private static final int DRAWS = 30;
    private static final double BYSTANDERS = 0.15;

    final Problem problem;
    final SplittableRandom random;
    final Lots lots;
    final Congestion congestion;

    private final Detours detours;
    private final Loads loads;
    /** By {@link Connection#index}: its route where the routing has none. */
    private final @Nullable RoutePair[] firstRoutes;

    /** By resource. */
    private final int[] overflow;

    private final IntList overflowing = new IntList();
    private long totalOverflow;
    private long moves;

    /** {@code firstRoutes} have one for each connection. A tied connection keeps the destination of its own. */
    public Router(Problem problem, int connections, Collection<RoutePair> firstRoutes, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        lots = new Lots(problem, connections);
        loads = lots.loads;
        congestion = new Congestion(problem, loads);
        detours = new Detours(problem, congestion, random);
        overflow = new int[problem.resources];
        this.firstRoutes = new RoutePair[connections];
        for (RoutePair route : firstRoutes) {
            this.firstRoutes[route.connection.index] =
                    Objects.requireNonNullElse(this.firstRoutes[route.connection.index], route);
        }
    }

    public static boolean fitsInMemory(Problem problem) {
        return (long) problem.resources * problem.failures.count <= MOST_CELLS;
    }

    /** How many routes it has searched for, as a measure of effort. */
    public long moves() {
        return moves;
    }

    /** Just these units, but those of a connection that it does not know, or to a destination that breaks a tie. */
    public WholeRouting routing(Map<RoutePair, Integer> units) {
        lots.clear();
        units.forEach((route, count) -> {
            RoutePair first = route.connection.index < firstRoutes.length ? firstRoutes[route.connection.index] : null;
            if (first != null && (!route.connection.tied || route.destination == first.destination)) {
                lots.add(lots.of(route), count);
            }
        });
        return lots.copy(true);
    }

    /** A routing of exactly {@code demand} within the limits, made from {@code start}, or null where none was found. */
    public @Nullable WholeRouting fit(WholeRouting start, int[] demand, int[] limit, int patience) {
        begin(start, demand, limit);
        return negotiate(patience) ? lots.copy(true) : null;
    }

    /** Scales each connection's routes to its new units. */
    void begin(WholeRouting start, int[] demand, int[] limit) {
        lots.restore(start);
        for (int connection = 0; connection < demand.length; connection++) {
            if (demand[connection] != lots.carried[connection]) {
                scale(connection, demand[connection]);
            }
        }
        congestion.forget();
        System.arraycopy(limit, 0, congestion.limit, 0, limit.length);
        for (int resource = 0; resource < overflow.length; resource++) {
            measure(resource);
        }
    }

    void setLimit(int resource, int limit) {
        congestion.limit[resource] = limit;
        measure(resource);
    }

    int overflow(int resource) {
        return overflow[resource];
    }

    long totalOverflow() {
        return totalOverflow;
    }

    /** Moves units until nothing overflows, or so many moves in a row have not brought the overflow to a new low. */
    boolean negotiate(int patience) {
        long least = totalOverflow;
        for (int left = patience; totalOverflow > 0 && left > 0; left--) {
            relieve(overflowing.get(random.nextInt(overflowing.size())));
            // A gain of a trace would let large numbers run on for long.
            if (totalOverflow < least - least / 100) {
                least = totalOverflow;
                left = patience + 1;
            }
        }
        return totalOverflow == 0;
    }

    /** Tries to move units to a lighter route. */
    boolean reroute(Lots.Lot lot, int units, int failure) {
        moves++;
        RoutePair route = lot.footprint.route;
        List<Lots.Lot> known = lots.byConnection.get(route.connection.index);
        loads.add(lot.footprint, -units);
        touch(lot);
        RoutePair better =
                detours.lighterThan(route, units, failure, known.get(random.nextInt(known.size())).footprint.route);
        loads.add(lot.footprint, units);
        touch(lot);
        if (better != null) {
            move(lot, lots.of(better), units);
        }
        return better != null;
    }

    void move(Lots.Lot from, Lots.Lot to, int units) {
        lots.add(from, -units);
        lots.add(to, units);
        Arrays.stream(from.footprint.touched).forEach(this::measure);
        Arrays.stream(to.footprint.touched).forEach(this::measure);
    }

    private void relieve(int resource) {
        int failure = overflowingState(resource);
        int excess = loads.normal[resource]
                - congestion.limit[resource]
                + (failure == Congestion.NORMAL ? 0 : loads.change[resource * loads.failures + failure]);
        boolean bystander = random.nextDouble() < BYSTANDERS;
        List<Lots.Lot> candidates = bystander ? lots.all : lots.touching.get(resource);
        for (int draw = 0, first = random.nextInt(candidates.size()); draw < DRAWS + candidates.size(); draw++) {
            Lots.Lot lot = candidates.get(
                    draw < DRAWS ? random.nextInt(candidates.size()) : (first + draw) % candidates.size());
            if (lot.units > 0 && (bystander || adds(lot.footprint, resource, failure))) {
                int units = Math.min(lot.units, excess);
                // Mostly all that it takes, and now and then a part that may still find room.
                units = Math.max(1, units >> Integer.numberOfTrailingZeros(random.nextInt() | 256));
                if (!reroute(lot, units, bystander ? Congestion.NORMAL : failure) && !bystander) {
                    congestion.raise(resource, failure);
                }
                return;
            }
        }
    }

    private boolean adds(Footprint route, int resource, int failure) {
        int cell = resource * loads.failures + failure;
        return IntList.contains(route.held, resource)
                ? failure == Congestion.NORMAL || !IntList.contains(route.lowered, cell)
                : failure != Congestion.NORMAL && IntList.contains(route.raised, cell);
    }

    /** One at random. */
    private int overflowingState(int resource) {
        int room = congestion.limit[resource] - loads.normal[resource];
        int state = Congestion.NORMAL;
        int seen = room < 0 ? 1 : 0;
        for (int failure = 0; failure < loads.failures; failure++) {
            if (loads.change[resource * loads.failures + failure] > Math.max(0, room) && random.nextInt(++seen) == 0) {
                state = failure;
            }
        }
        return state;
    }

    private void scale(int connection, int units) {
        List<Lots.Lot> own = lots.byConnection.get(connection);
        long before = lots.carried[connection];
        if (before == 0) {
            lots.add(lots.of(Objects.requireNonNull(firstRoutes[connection])), units);
            return;
        }
        long passed = 0;
        long given = 0;
        for (Lots.Lot lot : own) {
            passed += lot.units;
            long share = (passed * units + before / 2) / before - given;
            given += share;
            if (share != lot.units) {
                lots.add(lot, (int) share - lot.units);
            }
        }
    }

    private void touch(Lots.Lot lot) {
        for (int resource : lot.footprint.touched) {
            congestion.changed(resource);
        }
    }

    private void measure(int resource) {
        congestion.changed(resource);
        int limit = congestion.limit[resource];
        int now = loads.needAtMost(resource) <= limit ? 0 : Math.max(0, loads.need(resource) - limit);
        if (now > 0 && overflow[resource] == 0) {
            overflowing.add(resource);
        } else if (now == 0 && overflow[resource] > 0) {
            overflowing.remove(resource);
        }
        totalOverflow += now - overflow[resource];
        overflow[resource] = now;
    }
}
