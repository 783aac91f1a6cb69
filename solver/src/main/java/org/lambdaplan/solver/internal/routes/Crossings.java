package org.lambdaplan.solver.internal.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lambdaplan.solver.internal.problem.Asset;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Failures;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;

/**
 * Rows that say "a connection's paths cross a link only as far as that link is open". Without them the relaxation would
 * pay for a sliver of each link. They are numbered after the resources, and a column holds them as it holds those. See
 * "Modules and candidate links" in docs/mathematics.md.
 */
public final class Crossings {
    private static final IntList NONE = new IntList();

    private final Problem problem;
    private final boolean counted;
    private final List<IntList> byConnection = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();
    private final IntList fibres = new IntList();

    Crossings(Problem problem, boolean counted) {
        this.problem = problem;
        this.counted = counted;
    }

    /** The resources and the crossings together. */
    public int rows() {
        return problem.resources + fibres.size();
    }

    public IntList of(Connection connection) {
        return connection.index < byConnection.size() ? byConnection.get(connection.index) : NONE;
    }

    public Connection connectionOf(int row) {
        return connections.get(row - problem.resources);
    }

    /** The first fibre of the row's link. */
    public int fibreOf(int row) {
        return fibres.get(row - problem.resources);
    }

    /** Both paths cross a link that alone cuts the source off, and that counts once. */
    public static boolean countsForBackup(Problem problem, Destination destination, int fibre) {
        int failure = problem.failures.alone[fibre];
        return failure == Failures.NONE || !destination.exposing.get(failure);
    }

    /** What the route holds normally, and then its crossings. */
    int[] held(RoutePair route) {
        int[] resources = problem.heldNormally(route);
        if (!counted) {
            return resources;
        }
        IntList held = new IntList();
        Arrays.stream(resources).forEach(held::add);
        for (int hop = 0; hop < route.working.length - 1; hop++) {
            cross(route.connection, route.working[hop], held);
        }
        for (int hop = 0; hop < route.backup.length - 1; hop++) {
            if (countsForBackup(problem, route.destination, route.backup[hop])) {
                cross(route.connection, route.backup[hop], held);
            }
        }
        return held.toArray();
    }

    private void cross(Connection connection, int fibre, IntList held) {
        int first = fibre & ~1;
        Asset asset = problem.costs.assetOf[first];
        if (asset == null || asset.cost(1) == 0) {
            return;
        }
        while (byConnection.size() <= connection.index) {
            byConnection.add(new IntList());
        }
        IntList own = byConnection.get(connection.index);
        for (int index = 0; index < own.size(); index++) {
            if (fibreOf(own.get(index)) == first) {
                held.add(own.get(index));
                return;
            }
        }
        own.add(rows());
        held.add(rows());
        connections.add(connection);
        fibres.add(first);
    }
}
