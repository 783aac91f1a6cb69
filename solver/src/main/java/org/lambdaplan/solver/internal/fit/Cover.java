package org.lambdaplan.solver.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Snapshots;

/**
 * Gives every snapshot a routing within the limits, and as many snapshots as it can the same one. A routing starts from the
 * hardest snapshot that has none, and grows by those that add least to it for as long as it still fits.
 */
public final class Cover {
    /** A snapshot that does not join a routing only gets another, so it is worth less effort. */
    private static final int PATIENCE_DIVISOR = 3;

    private static final int REFUSALS = 14;

    /**
     * Routings that together carry every snapshot.
     *
     * @param misfits the snapshots for which capacity had to be added, each with its routing
     */
    public record Result(List<WholeRouting> routings, Map<Integer, WholeRouting> misfits) {}

    private final Router router;
    private final Snapshots snapshots;
    private final double[] weight;
    private final int[] limit;
    private final int patience;
    private final Deadline deadline;

    private final List<WholeRouting> routings = new ArrayList<>();
    private final Set<WholeRouting> kept = new HashSet<>();
    private final Map<Integer, WholeRouting> misfits = new LinkedHashMap<>();
    /** The hardest first. */
    private List<Integer> open;

    /** {@code weight} is about what a unit costs, by {@link Connection#index}. */
    public Cover(Router router, Snapshots snapshots, double[] weight, int[] limit, int patience, Deadline deadline) {
        this.patience = patience;
        this.router = router;
        this.snapshots = snapshots;
        this.weight = weight;
        this.limit = limit.clone();
        this.deadline = deadline;
        double[] worth = IntStream.range(0, snapshots.size())
                .mapToDouble(snapshot -> snapshots.worth(snapshot, weight))
                .toArray();
        open = IntStream.range(0, snapshots.size())
                .boxed()
                .sorted(Comparator.comparingDouble(snapshot -> -worth[snapshot]))
                .toList();
    }

    /** Takes a routing as it is, where it fits. */
    public void keep(WholeRouting routing) {
        if (routing.fits(limit)) {
            close(routing);
            routings.add(routing);
            kept.add(routing);
        }
    }

    /**
     * Covers the snapshots that have no routing yet.
     *
     * @param known routings to start from, of which there is at least one. Those that fit go first
     * @param rescue for a snapshot that does not fit: a routing beyond the limits, or null to give up
     * @return null where it gave up, or the time ran out
     */
    public @Nullable Result run(List<WholeRouting> known, Rescue rescue) {
        for (WholeRouting routing : known) {
            if (routing.fits(limit) && open.stream().anyMatch(snapshot -> routing.carries(snapshots.units[snapshot]))) {
                add(routing);
            }
        }
        while (!open.isEmpty() && !deadline.passed()) {
            int snapshot = open.get(0);
            WholeRouting start = nearest(known, snapshots.units[snapshot]);
            if (kept.contains(start) && widen(start, snapshot)) {
                continue;
            }
            WholeRouting routing = router.fit(start, snapshots.units[snapshot], limit, patience);
            if (routing == null) {
                routing = rescue.route(snapshot, start, limit.clone());
                if (routing == null) {
                    return null;
                }
                if (!routing.fits(limit)) {
                    misfits.put(snapshot, routing);
                    int[] need = routing.need;
                    Arrays.setAll(limit, resource -> Math.max(limit[resource], need[resource]));
                    System.arraycopy(Capacities.paidFor(router.problem.costs, limit), 0, limit, 0, limit.length);
                }
            }
            add(routing);
        }
        return open.isEmpty() ? new Result(withoutSpare(), misfits) : null;
    }

    /** What becomes of a snapshot that does not fit. */
    public interface Rescue {
        @Nullable
        WholeRouting route(int snapshot, WholeRouting start, int[] limit);
    }

    /** A routing that was kept has not yet been offered a new snapshot. */
    private boolean widen(WholeRouting routing, int snapshot) {
        WholeRouting grown = grown(routing, List.of(snapshot));
        kept.remove(routing);
        if (grown != null) {
            routings.set(routings.indexOf(routing), grown);
            kept.add(grown);
            close(grown);
        }
        return grown != null;
    }

    private @Nullable WholeRouting grown(WholeRouting routing, List<Integer> more) {
        int[] envelope = routing.carried.clone();
        more.forEach(snapshot -> Arrays.setAll(
                envelope, connection -> Math.max(envelope[connection], snapshots.units[snapshot][connection])));
        return router.fit(routing, envelope, limit, patience / PATIENCE_DIVISOR);
    }

    private void add(WholeRouting seed) {
        close(seed);
        WholeRouting routing = seed;
        Set<Integer> refused = new HashSet<>();
        List<Integer> next = List.of();
        int batch = 1;
        for (int taken = 0, sinceSorted = 0; refused.size() < REFUSALS && !deadline.passed(); sinceSorted++) {
            if (next.isEmpty() || sinceSorted > taken / 2) {
                next = byAddition(routing, refused);
                sinceSorted = 0;
            }
            if (next.isEmpty()) {
                break;
            }
            List<Integer> more = next.subList(0, Math.min(batch, next.size()));
            WholeRouting grown = grown(routing, more);
            if (grown == null && batch > 1) {
                batch = 1;
                continue;
            }
            if (grown == null) {
                refused.add(more.get(0));
            } else {
                routing = grown;
                taken += more.size();
                batch = Math.min(2 * batch, 1 + taken / 4);
            }
            next = next.subList(more.size(), next.size());
        }
        close(routing);
        routings.add(routing);
    }

    /** The open snapshots that the routing does not carry, those that would add least to it first. */
    private List<Integer> byAddition(WholeRouting routing, Set<Integer> refused) {
        long[] keyed = new long[open.size()];
        int count = 0;
        for (int snapshot : open) {
            float addition = (float) missing(routing, snapshots.units[snapshot]);
            if (addition > 0 && !refused.contains(snapshot)) {
                // Positive floats sort as their bits do.
                keyed[count++] = (long) Float.floatToRawIntBits(addition) << 32 | snapshot;
            }
        }
        Arrays.sort(keyed, 0, count);
        return Arrays.stream(keyed, 0, count).mapToObj(key -> (int) key).toList();
    }

    private WholeRouting nearest(List<WholeRouting> known, int[] demand) {
        return Stream.concat(routings.stream(), known.stream())
                .min(Comparator.comparingDouble(routing -> missing(routing, demand)))
                .orElseThrow();
    }

    private double missing(WholeRouting routing, int[] demand) {
        double sum = 0;
        for (int connection = 0; connection < demand.length; connection++) {
            sum += weight[connection] * Math.max(0, demand[connection] - routing.carried[connection]);
        }
        return sum;
    }

    private void close(WholeRouting routing) {
        open = open.stream()
                .filter(snapshot -> !routing.carries(snapshots.units[snapshot]))
                .toList();
    }

    /** Later routings may carry all that an earlier one does. */
    private List<WholeRouting> withoutSpare() {
        int[] carriers = new int[snapshots.size()];
        List<int[]> carried = routings.stream()
                .map(routing -> IntStream.range(0, carriers.length)
                        .filter(snapshot -> routing.carries(snapshots.units[snapshot]))
                        .toArray())
                .toList();
        carried.forEach(own -> Arrays.stream(own).forEach(snapshot -> carriers[snapshot]++));
        List<WholeRouting> needed = new ArrayList<>();
        for (int index = 0; index < routings.size(); index++) {
            if (Arrays.stream(carried.get(index)).anyMatch(snapshot -> carriers[snapshot] == 1)) {
                needed.add(routings.get(index));
            } else {
                Arrays.stream(carried.get(index)).forEach(snapshot -> carriers[snapshot]--);
            }
        }
        return needed;
    }
}
