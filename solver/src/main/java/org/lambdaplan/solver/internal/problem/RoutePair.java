package org.lambdaplan.solver.internal.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A route as resources: each path is its fibres in order, then its site. The backup is empty where none is needed. */
public final class RoutePair {
    public final int source;
    public final int[] working;
    public final int[] backup;

    public RoutePair(int source, int[] working, int[] backup) {
        this.source = source;
        this.working = working;
        this.backup = backup;
    }

    public static int siteOf(int[] path) {
        return path[path.length - 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RoutePair route
                && source == route.source
                && Arrays.equals(working, route.working)
                && Arrays.equals(backup, route.backup);
    }

    @Override
    public int hashCode() {
        return (31 * source + Arrays.hashCode(working)) * 8191 + Arrays.hashCode(backup);
    }

    @Override
    public String toString() {
        return source + ": " + Arrays.toString(working) + " / " + Arrays.toString(backup);
    }
}
