package org.lambdaplan.solver.internal.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A route as resources: each path is its fibres in order, then its end. The backup is empty where none is needed. */
public final class RoutePair {
    public final Connection connection;
    public final Destination destination;
    public final int[] working;
    public final int[] backup;

    private final int hash;

    public RoutePair(Destination destination, int[] working, int[] backup) {
        this.destination = destination;
        this.working = working;
        this.backup = backup;
        connection = destination.connection;
        hash = (31 * connection.index + Arrays.hashCode(working)) * 8191 + Arrays.hashCode(backup);
    }

    public static int endOf(int[] path) {
        return path[path.length - 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RoutePair route
                && connection == route.connection
                && Arrays.equals(working, route.working)
                && Arrays.equals(backup, route.backup);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return connection.source + ": " + Arrays.toString(working) + " / " + Arrays.toString(backup);
    }
}
