package org.lambdaplan.solver.internal.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;

/**
 * The routes generated so far, by source. A cell is one resource during one failure: a row of the master problem. Cells
 * are numbered as routes first change them, and keep their numbers.
 */
public final class RoutePool {
    public final Problem problem;

    private final List<List<Column>> bySource = new ArrayList<>();
    private final Map<RoutePair, Column> byRoute = new HashMap<>();
    private final Map<Integer, Integer> cellByKey = new HashMap<>();
    private final IntList cellFailure = new IntList();
    private final IntList cellResource = new IntList();

    public RoutePool(Problem problem) {
        this.problem = problem;
        for (int node = 0; node < problem.topology.nodes; node++) {
            bySource.add(new ArrayList<>());
        }
    }

    /** The route's column, which is made if it is new. */
    public Column add(RoutePair route) {
        Column known = byRoute.get(route);
        if (known != null) {
            return known;
        }
        IntList raised = new IntList();
        IntList lowered = new IntList();
        problem.forEachChange(
                route, (failure, resource, change) -> (change > 0 ? raised : lowered).add(cell(failure, resource)));
        Column column = new Column(route, problem.heldNormally(route), raised.toArray(), lowered.toArray());
        byRoute.put(route, column);
        bySource.get(route.source).add(column);
        return column;
    }

    public List<Column> of(int source) {
        return bySource.get(source);
    }

    public List<Column> all() {
        return bySource.stream().flatMap(List::stream).toList();
    }

    public int size() {
        return byRoute.size();
    }

    /** Ends a round: drops the routes that have had no flow for {@code patience} rounds, but each source's last. */
    public void dropIdle(int patience) {
        for (List<Column> columns : bySource) {
            for (int index = columns.size() - 1; index >= 0; index--) {
                Column column = columns.get(index);
                column.idleRounds = column.flow > 0 ? 0 : column.idleRounds + 1;
                if (column.idleRounds > patience && columns.size() > 1) {
                    byRoute.remove(columns.remove(index).route);
                }
            }
        }
    }

    public int cells() {
        return cellFailure.size();
    }

    public int failureOf(int cell) {
        return cellFailure.get(cell);
    }

    public int resourceOf(int cell) {
        return cellResource.get(cell);
    }

    /** By resource: its highest load over normal operation and all failures, with these units on the columns. */
    public double[] capacities(Iterable<Column> columns, ToDoubleFunction<Column> units) {
        double[] normal = new double[problem.resources];
        double[] change = new double[cells()];
        for (Column column : columns) {
            double taken = units.applyAsDouble(column);
            if (taken > 0) {
                column.load(taken, normal, change);
            }
        }
        double[] capacity = Arrays.copyOf(normal, normal.length);
        for (int cell = 0; cell < change.length; cell++) {
            int resource = resourceOf(cell);
            capacity[resource] = Math.max(capacity[resource], normal[resource] + change[cell]);
        }
        return capacity;
    }

    /** Scales each source's flows to its demand. A source without flow takes its first route. */
    public void carry(Demands demands) {
        for (int node = 0; node < demands.at.length; node++) {
            double carried = 0;
            for (Column column : of(node)) {
                carried += column.flow;
            }
            for (Column column : of(node)) {
                column.flow = carried > 0 ? column.flow * demands.at[node] / carried : 0;
            }
            if (carried == 0 && demands.at[node] > 0) {
                of(node).get(0).flow = demands.at[node];
            }
        }
    }

    /** The capacities of the fractional plan in the columns' flows. */
    public double[] flowCapacities() {
        return capacities(all(), column -> column.flow);
    }

    /** The cell's number, which is given out if it is new. */
    public int cell(int failure, int resource) {
        return cellByKey.computeIfAbsent(failure * problem.resources + resource, key -> {
            cellFailure.add(failure);
            cellResource.add(resource);
            return cellFailure.size() - 1;
        });
    }
}
