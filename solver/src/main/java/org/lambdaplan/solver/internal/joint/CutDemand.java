package org.lambdaplan.solver.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Problem;

/** The units of one snapshot that must leave a growing set of nodes, or end at a site in it, in each state. */
final class CutDemand {
    private final Problem problem;
    private final Demands demands;
    private final boolean[] inside;
    /** By node: the connections that start or end there. */
    private final List<List<Connection>> touching;
    /** By failure: the protected connections that it may leave down. */
    private final List<List<Connection>> exposed;

    // Each by whether anycast units count.
    private final long[] all = new long[2];
    private final long[] protectedUnits = new long[2];
    private final long[] twice = new long[2];

    /** {@code inside} is by node, and is changed only by {@link #toggle}'s caller. */
    CutDemand(Problem problem, Demands demands, boolean[] inside) {
        this.problem = problem;
        this.demands = demands;
        this.inside = inside;
        touching = Stream.<List<Connection>>generate(ArrayList::new)
                .limit(inside.length)
                .toList();
        exposed = Stream.<List<Connection>>generate(ArrayList::new)
                .limit(problem.failures.count)
                .toList();
        for (Connection connection : demands.connections) {
            touching.get(connection.source).add(connection);
            if (connection.id.target() != null) {
                touching.get(connection.ends.nodes[0]).add(connection);
            }
            if (connection.protection != Protection.NONE) {
                connection.destinations.stream()
                        .flatMapToInt(destination -> destination.exposing.stream())
                        .distinct()
                        .forEach(failure -> exposed.get(failure).add(connection));
            }
        }
    }

    /** Call it with -1 before a node changes sides, and with 1 after. */
    void toggle(int node, int sign) {
        for (Connection connection : touching.get(node)) {
            for (int anycast = 0; anycast < 2; anycast++) {
                int units = sign * crossing(connection, anycast == 1);
                all[anycast] += units;
                protectedUnits[anycast] += connection.protection == Protection.NONE ? 0 : units;
                twice[anycast] +=
                        connection.protection == Protection.DEDICATED && isNeverCutOff(connection) ? units : 0;
            }
        }
    }

    /** Where all ways out are links, both paths of a dedicated unit take one. */
    long normally(boolean anycast, boolean onlyLinks) {
        return all[anycast ? 1 : 0] + (onlyLinks && problem.failures.count > 0 ? twice[anycast ? 1 : 0] : 0);
    }

    long during(int failure, boolean anycast) {
        long units = protectedUnits[anycast ? 1 : 0];
        for (Connection connection : exposed.get(failure)) {
            units -= crossing(connection, anycast);
        }
        return units;
    }

    private static boolean isNeverCutOff(Connection connection) {
        return connection.destinations.get(0).exposing.isEmpty();
    }

    private int crossing(Connection connection, boolean anycast) {
        boolean starts = inside[connection.source];
        if (connection.id.target() == null) {
            return anycast && starts ? demands.of(connection) : 0;
        }
        return starts != inside[connection.ends.nodes[0]] && (starts || problem.duplex) ? demands.of(connection) : 0;
    }
}
