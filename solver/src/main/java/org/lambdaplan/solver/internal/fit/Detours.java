package org.lambdaplan.solver.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.solver.internal.paths.PathSearch;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Tolerances;

/** Looks for a lighter route by {@link Congestion}: a few working paths, each with its lightest backup. */
final class Detours {
    private final Problem problem;
    private final Congestion congestion;
    private final PathSearch paths;
    private final SplittableRandom random;
    private final int[] carriers;
    private final double[] working;
    private final double[] backup;
    private final double[] unguided;
    private final IntList found = new IntList();

    private int units;
    private double lightest;
    private @Nullable RoutePair best;

    Detours(Problem problem, Congestion congestion, SplittableRandom random) {
        this.problem = problem;
        this.congestion = congestion;
        this.random = random;
        paths = new PathSearch(problem.topology);
        carriers =
                IntStream.range(0, problem.resources).filter(problem::isCarrier).toArray();
        working = new double[problem.resources];
        backup = new double[problem.resources];
        unguided = new double[problem.topology.nodes];
    }

    /**
     * A route that is lighter for so many units, which are off the network now, or null.
     *
     * @param failure one that another working path might avoid, or {@link Congestion#NORMAL}
     * @param other one more working path to try
     */
    @Nullable
    RoutePair lighterThan(RoutePair route, int count, int failure, RoutePair other) {
        units = count;
        best = null;
        for (int resource : carriers) {
            set(working, resource, congestion.holding(resource, units));
        }
        lightest = weigh(route) * (1 - Tolerances.LIBRARY);
        Connection connection = route.connection;
        int[] shortest = search(route);
        if (connection.protection == Protection.NONE) {
            return shortest.length == 0 ? null : new RoutePair(route.destination, shortest, new int[0]);
        }
        offer(route, route.working);
        if (!Arrays.equals(shortest, route.working)) {
            offer(route, shortest);
        }
        if (!Arrays.equals(other.working, route.working) && !Arrays.equals(other.working, shortest)) {
            offer(route, other.working);
        }
        if (best == null) {
            int[] avoided = failure == Congestion.NORMAL
                    ? new int[] {route.working[random.nextInt(route.working.length)]}
                    : problem.failures.down[failure];
            for (int resource : avoided) {
                working[resource] = Double.POSITIVE_INFINITY;
            }
            int[] around = search(route);
            for (int resource : avoided) {
                working[resource] =
                        resource == problem.noServer ? 0 : congestion.holding(problem.carrier(resource), units);
            }
            if (!Arrays.equals(around, shortest)) {
                offer(route, around);
            }
        }
        return best;
    }

    private int[] search(RoutePair route) {
        Connection connection = route.connection;
        // A release can make up for a heavier working path.
        double cutoff = connection.protection == Protection.NONE ? lightest : PathSearch.NO_PATH;
        paths.find(
                connection.source,
                connection.tied ? route.destination.ends : connection.ends,
                connection.workingReach,
                working,
                unguided,
                cutoff,
                found);
        return found.toReversedArray();
    }

    private void offer(RoutePair present, int[] path) {
        Destination destination = path.length == 0 ? null : destination(present, RoutePair.endOf(path));
        if (destination == null) {
            return;
        }
        Connection connection = present.connection;
        int[] toCover = problem.failures.toCover(destination, path);
        double weight = weighWorking(connection, path, toCover);
        found.clear();
        if (toCover.length > 0 && weight < lightest) {
            for (int resource : carriers) {
                set(backup, resource, weighBackup(connection, resource, toCover));
            }
            for (int failure : toCover) {
                for (int resource : problem.failures.down[failure]) {
                    backup[resource] = Double.POSITIVE_INFINITY;
                }
            }
            weight += paths.find(
                    connection.source,
                    destination.ends,
                    connection.backupReach,
                    backup,
                    unguided,
                    lightest - weight,
                    found);
        }
        if (weight < lightest) {
            lightest = weight;
            best = new RoutePair(destination, path, found.toReversedArray());
        }
    }

    private static @Nullable Destination destination(RoutePair present, int end) {
        for (Destination destination :
                present.connection.tied ? List.of(present.destination) : present.connection.destinations) {
            if (IntList.contains(destination.ends.resources, end)) {
                return destination;
            }
        }
        return null;
    }

    private double weigh(RoutePair route) {
        int[] toCover = problem.failures.toCover(route.destination, route.working);
        double weight = weighWorking(route.connection, route.working, toCover);
        for (int resource : route.backup) {
            weight += resource == problem.noServer
                    ? 0
                    : weighBackup(route.connection, problem.carrier(resource), toCover);
        }
        return weight;
    }

    private double weighWorking(Connection connection, int[] path, int[] toCover) {
        double weight = 0;
        for (int resource : path) {
            weight += working[resource]
                    - (problem.isReleased(connection.protection, resource)
                            ? congestion.releasing(problem.carrier(resource), units, toCover)
                            : 0);
        }
        return weight;
    }

    private double weighBackup(Connection connection, int resource, int[] toCover) {
        return connection.protection == Protection.DEDICATED
                ? working[resource]
                : congestion.backing(resource, units, toCover);
    }

    private void set(double[] weights, int carrier, double weight) {
        weights[carrier] = weight;
        if (problem.duplex && carrier < problem.topology.fibres) {
            weights[carrier + 1] = weight;
        }
    }
}
