package org.lambdaplan.solver.internal.fit;

import org.lambdaplan.solver.internal.problem.Problem;

/** Each resource's load in normal operation and in every failure, as units come and go. */
final class Loads {
    final int failures;
    /** By resource. */
    final int[] normal;
    /** By cell: the difference from normal. */
    final int[] change;

    /** By resource: its greatest change, or more than that while it is stale. */
    private final int[] spare;

    private final boolean[] stale;

    Loads(Problem problem) {
        failures = problem.failures.count;
        normal = new int[problem.resources];
        change = new int[problem.resources * failures];
        spare = new int[problem.resources];
        stale = new boolean[problem.resources];
    }

    void add(Footprint route, int units) {
        for (int resource : route.held) {
            normal[resource] += units;
        }
        shift(route.raised, units);
        shift(route.lowered, -units);
    }

    /** At least {@link #need}, and quicker. */
    int needAtMost(int resource) {
        return normal[resource] + spare[resource];
    }

    int need(int resource) {
        if (stale[resource]) {
            int most = 0;
            for (int cell = resource * failures, end = cell + failures; cell < end; cell++) {
                most = Math.max(most, change[cell]);
            }
            spare[resource] = most;
            stale[resource] = false;
        }
        return needAtMost(resource);
    }

    private void shift(int[] cells, int units) {
        for (int cell : cells) {
            int resource = cell / failures;
            stale[resource] |= units < 0 && change[cell] == spare[resource];
            change[cell] += units;
            spare[resource] = Math.max(spare[resource], change[cell]);
        }
    }
}
