package org.lambdaplan.solver.internal.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;

/**
 * The routes generated so far, by connection. A cell is one resource during one failure: a row of the master problem. Cells
 * are numbered as routes first change them, and keep their numbers.
 */
public final class RoutePool {
    public final Problem problem;
    public final Crossings crossings;

    private final List<List<Column>> byConnection = new ArrayList<>();
    private final Map<RoutePair, Column> byRoute = new HashMap<>();
    private final CellNumbers cellNumbers = new CellNumbers();
    private final IntList cellFailure = new IntList();
    private final IntList cellResource = new IntList();
    /** By cell: the columns in the pool that have an entry in it. */
    private int[] uses = {};

    public RoutePool(Problem problem) {
        this(problem, false);
    }

    public RoutePool(Problem problem, boolean withCrossings) {
        this.problem = problem;
        crossings = new Crossings(problem, withCrossings);
    }

    /** The route's column, which is made if it is new. */
    public Column add(RoutePair route) {
        Column known = byRoute.get(route);
        if (known != null) {
            return known;
        }
        Column column = column(route);
        byRoute.put(route, column);
        countUses(column, 1);
        while (byConnection.size() <= route.connection.index) {
            byConnection.add(new ArrayList<>());
        }
        byConnection.get(route.connection.index).add(column);
        return column;
    }

    /** A new column for the route, which is not added. */
    public Column column(RoutePair route) {
        IntList raised = new IntList();
        IntList lowered = new IntList();
        problem.forEachChange(
                route, (failure, resource, change) -> (change > 0 ? raised : lowered).add(cell(failure, resource)));
        return new Column(route, crossings.held(route), raised.toArray(), lowered.toArray());
    }

    public List<Column> of(Connection connection) {
        return connection.index < byConnection.size() ? byConnection.get(connection.index) : List.of();
    }

    public List<Column> all() {
        return byConnection.stream().flatMap(List::stream).toList();
    }

    public int size() {
        return byRoute.size();
    }

    /** Ends a round: drops the routes that have had no flow for {@code patience} rounds, but each connection's last. */
    public void dropIdle(int patience) {
        for (List<Column> columns : byConnection) {
            for (int index = columns.size() - 1; index >= 0; index--) {
                Column column = columns.get(index);
                column.idleRounds = column.flow > 0 ? 0 : column.idleRounds + 1;
                if (column.idleRounds > patience && columns.size() > 1) {
                    byRoute.remove(columns.remove(index).route);
                    countUses(column, -1);
                }
            }
        }
    }

    public int cells() {
        return cellFailure.size();
    }

    /** Whether any route in the pool changes the cell's load. */
    public boolean isUsed(int cell) {
        return cell < uses.length && uses[cell] > 0;
    }

    public int failureOf(int cell) {
        return cellFailure.get(cell);
    }

    public int resourceOf(int cell) {
        return cellResource.get(cell);
    }

    /** By resource: its highest load over normal operation and all failures, with these units on the columns. */
    public double[] capacities(Iterable<Column> columns, ToDoubleFunction<Column> units) {
        double[] normal = new double[crossings.rows()];
        double[] change = new double[cells()];
        for (Column column : columns) {
            double taken = units.applyAsDouble(column);
            if (taken > 0) {
                column.load(taken, normal, change);
            }
        }
        double[] capacity = Arrays.copyOf(normal, problem.resources);
        for (int cell = 0; cell < change.length; cell++) {
            int resource = resourceOf(cell);
            capacity[resource] = Math.max(capacity[resource], normal[resource] + change[cell]);
        }
        return capacity;
    }

    /** Scales each connection's flows to its demand. One without flow takes its first route. */
    public void carry(Demands demands) {
        for (List<Column> columns : byConnection) {
            int units = columns.isEmpty() ? 0 : demands.of(columns.get(0).route.connection);
            double carried = 0;
            for (Column column : columns) {
                carried += column.flow;
            }
            for (Column column : columns) {
                column.flow = carried > 0 ? column.flow * units / carried : 0;
            }
            if (carried == 0 && units > 0) {
                columns.get(0).flow = units;
            }
        }
    }

    /** The routes that have any flow. */
    public Map<RoutePair, Double> flows() {
        Map<RoutePair, Double> flows = new LinkedHashMap<>();
        all().stream().filter(column -> column.flow > 0).forEach(column -> flows.put(column.route, column.flow));
        return flows;
    }

    /** The capacities of the fractional plan in the columns' flows. */
    public double[] flowCapacities() {
        return capacities(all(), column -> column.flow);
    }

    /** The cell's number, which is given out if it is new. */
    public int cell(int failure, int resource) {
        int cell = cellNumbers.numberOf(failure * problem.resources + resource);
        if (cell == cells()) {
            cellFailure.add(failure);
            cellResource.add(resource);
        }
        return cell;
    }

    private void countUses(Column column, int times) {
        uses = uses.length < cells() ? Arrays.copyOf(uses, cells() + cells() / 2) : uses;
        for (int cell : column.raised) {
            uses[cell] += times;
        }
        for (int cell : column.lowered) {
            uses[cell] += times;
        }
    }
}
