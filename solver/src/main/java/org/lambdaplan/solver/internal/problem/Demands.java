package org.lambdaplan.solver.internal.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;

/** A demand as units on a problem's connections. */
public final class Demands {
    private static final int MANY_PER_SOURCE = 4;

    /** Those that have any, by source in the network's order, and then by name. */
    public final List<Connection> connections;

    public final int total;
    private final int[] units;

    /** Throws {@link BadInputException} for a node that the network lacks, or a class that the rules lack. */
    public Demands(Problem problem, Demand demand) {
        Topology topology = problem.topology;
        topology.network.requireNodes("demand", demand.nodes());
        Map<ConnectionId, Integer> carried = problem.rules.carried(demand).byConnection();
        connections = carried.keySet().stream()
                .sorted(Comparator.comparingInt(id -> topology.node(id.source())))
                .map(problem::connection)
                .toList();
        units = new int
                [1
                        + connections.stream()
                                .mapToInt(connection -> connection.index)
                                .max()
                                .orElse(0)];
        connections.forEach(connection -> units[connection.index] = carried.getOrDefault(connection.id, 0));
        total = Arrays.stream(units).sum();
    }

    /** {@code units} are by {@link Connection#index}, and are not copied. */
    Demands(List<Connection> ordered, int[] units) {
        this.units = units;
        connections = ordered.stream().filter(connection -> of(connection) > 0).toList();
        total = Arrays.stream(units).sum();
    }

    /** Whether its sources have many connections each. */
    public boolean isMatrix() {
        return connections.size() > MANY_PER_SOURCE * Connection.countSources(connections);
    }

    /** Zero for a connection of an earlier demand alone. */
    public int of(Connection connection) {
        return connection.index < units.length ? units[connection.index] : 0;
    }
}
