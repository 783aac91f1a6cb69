package org.lambdaplan.solver.internal.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lambdaplan.solver.internal.lp.LinearProgram;
import org.lambdaplan.solver.internal.lp.LinearProgram.Relation;
import org.lambdaplan.solver.internal.lp.Terms;
import org.lambdaplan.solver.internal.problem.Asset;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Destination;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/** The whole problem for some snapshots as one integer program over given routes. */
public final class JointProgram {
    private final LinearProgram program;
    private final RoutePool pool;
    private final Costs costs;
    private final Terms objective = new Terms();
    /** By resource. */
    private final int[] capacity;

    private final Map<Asset, Integer> open = new HashMap<>();
    private final Map<Destination, Integer> ties = new HashMap<>();
    private final Map<Integer, Map<RoutePair, Integer>> counts = new LinkedHashMap<>();

    public JointProgram(LinearProgram program, Problem problem) {
        this.program = program;
        pool = new RoutePool(problem, true);
        costs = problem.costs;
        capacity = new int[problem.resources];
        for (int resource = 0; resource < capacity.length; resource++) {
            capacity[resource] = whole(0, LinearProgram.UNBOUNDED);
            Terms bought = new Terms().with(capacity[resource], -1);
            costs.curve[resource].segments().stream()
                    .filter(segment -> !segment.beyondMaximum())
                    .forEach(segment -> bought.with(whole(segment.slope(), segment.length()), 1));
            program.addRow(bought, Relation.AT_LEAST, 0);
        }
        costs.assets.forEach(this::addSteps);
    }

    /** Adds a snapshot. Each of its connections must have a route. */
    public void add(int snapshot, Demands demands, List<RoutePair> routes) {
        Map<RoutePair, Integer> own = new LinkedHashMap<>();
        Map<Connection, Terms> carried = new LinkedHashMap<>();
        Map<Destination, Terms> tied = new LinkedHashMap<>();
        Map<Integer, Terms> rows = new TreeMap<>();
        Map<Integer, Terms> cells = new TreeMap<>();
        for (RoutePair route : routes) {
            Column column = pool.add(route);
            int count = whole(0, demands.of(route.connection));
            own.put(route, count);
            carried.computeIfAbsent(route.connection, unused -> new Terms()).with(count, 1);
            if (route.connection.hasTieToChoose()) {
                tied.computeIfAbsent(route.destination, unused -> new Terms()).with(count, 1);
            }
            Arrays.stream(column.held)
                    .distinct()
                    .forEach(row -> rows.computeIfAbsent(row, unused -> new Terms())
                            .with(count, (double) Arrays.stream(column.held)
                                    .filter(same -> same == row)
                                    .count()));
            Arrays.stream(column.raised)
                    .forEach(cell ->
                            cells.computeIfAbsent(cell, unused -> new Terms()).with(count, 1));
            Arrays.stream(column.lowered)
                    .forEach(cell ->
                            cells.computeIfAbsent(cell, unused -> new Terms()).with(count, -1));
        }
        carried.forEach((connection, terms) -> program.addRow(terms, Relation.EQUAL, demands.of(connection)));
        tie(demands, tied);
        addLoads(demands, rows, cells);
        counts.put(snapshot, own);
    }

    /** Looks only for plans that cost at most this. */
    public void requireAtMost(double ceiling) {
        if (Double.isFinite(ceiling)) {
            program.addRow(objective, Relation.AT_MOST, ceiling - costs.fixed);
        }
    }

    /** The solution's units, by snapshot. */
    public Map<Integer, Map<RoutePair, Integer>> units() {
        double[] values = program.values();
        Map<Integer, Map<RoutePair, Integer>> units = new LinkedHashMap<>();
        counts.forEach((snapshot, variables) -> {
            Map<RoutePair, Integer> own = new LinkedHashMap<>();
            variables.forEach((route, variable) -> own.put(route, (int) Math.rint(values[variable])));
            own.values().removeIf(count -> count <= 0);
            units.put(snapshot, own);
        });
        return units;
    }

    private void addLoads(Demands demands, Map<Integer, Terms> rows, Map<Integer, Terms> cells) {
        Map<Integer, Integer> spare = new TreeMap<>();
        cells.forEach((cell, terms) -> program.addRow(
                terms.with(
                        spare.computeIfAbsent(
                                pool.resourceOf(cell),
                                unused -> program.addVariable(0, LinearProgram.UNBOUNDED, new Terms())),
                        -1),
                Relation.AT_MOST,
                0));
        spare.forEach((resource, variable) ->
                rows.computeIfAbsent(resource, unused -> new Terms()).with(variable, 1));
        rows.forEach((row, terms) -> {
            if (row < capacity.length) {
                terms.with(capacity[row], -1);
            } else {
                terms.with(
                        Objects.requireNonNull(open.get(costs.assetOf[pool.crossings.fibreOf(row)])),
                        -demands.of(pool.crossings.connectionOf(row)));
            }
            program.addRow(terms, Relation.AT_MOST, 0);
        });
    }

    /** Each destination of a tied connection takes all its units or none, in every snapshot alike. */
    private void tie(Demands demands, Map<Destination, Terms> flows) {
        for (Connection connection : demands.connections) {
            for (Destination destination :
                    connection.hasTieToChoose() ? connection.destinations : List.<Destination>of()) {
                int chosen = ties.computeIfAbsent(destination, unused -> whole(0, 1));
                program.addRow(
                        flows.getOrDefault(destination, new Terms()).with(chosen, -demands.of(connection)),
                        Relation.EQUAL,
                        0);
            }
        }
    }

    private void addSteps(Asset asset) {
        int[] modules = asset.offers.stream()
                .mapToInt(module ->
                        whole(module.cost(), module.max() == null ? LinearProgram.UNBOUNDED : Asset.forSale(module)))
                .toArray();
        for (int resource : modules.length == 0 ? new int[0] : asset.carriers) {
            Terms room = new Terms().with(capacity[resource], -1);
            IntStream.range(0, modules.length)
                    .forEach(kind ->
                            room.with(modules[kind], asset.offers.get(kind).size()));
            program.addRow(room, Relation.AT_LEAST, -asset.freeRoom);
        }
        int isOpen = whole(asset.opening, 1);
        open.put(asset, isOpen);
        if (asset.freeRoom == 0) {
            Terms some = new Terms().with(isOpen, -1);
            Arrays.stream(modules).forEach(module -> some.with(module, 1));
            program.addRow(some, Relation.AT_LEAST, 0);
        }
    }

    private int whole(double cost, double upper) {
        int variable = program.addVariable(cost, upper, new Terms());
        program.requireWhole(variable);
        if (cost != 0) {
            objective.with(variable, cost);
        }
        return variable;
    }
}
