package org.lambdaplan.solver.internal.joint;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lambdaplan.solver.internal.master.FirstOrderMaster;
import org.lambdaplan.solver.internal.master.SharedCapacity;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.problem.Asset;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.IntList;
import org.lambdaplan.solver.internal.problem.RoutePair;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.routes.RoutePool;

/** One snapshot in the joint master: its own routes, flows and multipliers, within the capacity that all share. */
public final class Moment {
    private static final int IDLE_ROUNDS = 5;

    public final int snapshot;
    public final Demands demands;
    public final RoutePool pool;

    final SharedCapacity capacity;
    final FirstOrderMaster master;

    /** By variable: the rows that it limits. */
    final IntList[] rowsOf;
    /** By row: its limit for each unit of its variable. */
    double[] multiple;
    /** Rounds for which it has borne no value. */
    int idle;

    private final Purchases purchases;
    private double[] averageOfRows = {};
    private double[] averageOfCells = {};

    /** {@code flows} give each connection a route, and only their proportions count. */
    Moment(int snapshot, Demands demands, RoutePool pool, Purchases purchases, Map<RoutePair, Double> flows) {
        this.snapshot = snapshot;
        this.demands = demands;
        this.pool = pool;
        this.purchases = purchases;
        flows.forEach((route, flow) -> {
            if (demands.of(route.connection) > 0) {
                pool.add(route).flow = flow;
            }
        });
        pool.carry(demands);
        capacity = new SharedCapacity(pool.problem.resources);
        master = FirstOrderMaster.within(capacity, pool);
        master.start(demands);
        multiple = purchases.multiple.clone();
        rowsOf = Stream.generate(IntList::new).limit(purchases.variables.size()).toArray(IntList[]::new);
        for (int resource = 0; resource < multiple.length; resource++) {
            Variable variable = purchases.limiting[resource];
            capacity.setRho(resource, purchases.rho[resource]);
            if (variable != null) {
                rowsOf[variable.index].add(resource);
            }
        }
    }

    /** The routes that have any. */
    public Map<RoutePair, Double> flows() {
        return pool.flows();
    }

    /** Takes in new routes, and the crossings that they brought. */
    void begin() {
        int known = multiple.length;
        multiple = Arrays.copyOf(multiple, pool.crossings.rows());
        capacity.extendTo(multiple.length);
        for (int row = known; row < multiple.length; row++) {
            Asset asset = Objects.requireNonNull(pool.problem.costs.assetOf[pool.crossings.fibreOf(row)]);
            int units = demands.of(pool.crossings.connectionOf(row));
            multiple[row] = units;
            capacity.setRho(row, Purchases.crossingRho(asset, units));
            rowsOf[Objects.requireNonNull(purchases.steps(asset).open()).index].add(row);
        }
        purchases.variables.forEach(this::follow);
        master.readPool();
        purchases.variables.forEach(this::follow);
    }

    /** Moves its limits to a variable's new value. */
    void follow(Variable variable) {
        IntList rows = rowsOf[variable.index];
        for (int index = 0; index < rows.size(); index++) {
            capacity.setLimit(rows.get(index), multiple[rows.get(index)] * variable.value);
        }
    }

    /** At feasible values of its rows. Each resource's cells are scaled as its own value was. */
    Prices prices(double[] rowValue, boolean averaged) {
        double[] own = rowValues(averaged);
        double[] cellValue = averaged ? averageOfCells.clone() : master.cellMultipliers();
        for (int cell = 0; cell < cellValue.length; cell++) {
            int resource = pool.resourceOf(cell);
            cellValue[cell] *= own[resource] == 0 ? 0 : rowValue[resource] / own[resource];
        }
        return Prices.share(pool, rowValue, cellValue);
    }

    /** A new array. */
    double[] rowValues(boolean averaged) {
        return averaged ? Arrays.copyOf(averageOfRows, multiple.length) : capacity.multipliers();
    }

    void endRound(double newestShare) {
        averageOfRows = averaged(averageOfRows, capacity.multipliers(), newestShare);
        averageOfCells = averaged(averageOfCells, master.cellMultipliers(), newestShare);
        pool.carry(demands);
        pool.dropIdle(IDLE_ROUNDS);
    }

    private double[] averaged(double[] before, double[] newest, double share) {
        double[] average = Arrays.copyOf(before, newest.length);
        double least = Tolerances.LIBRARY * pool.problem.costs.scale;
        for (int index = 0; index < average.length; index++) {
            average[index] += share * (newest[index] - average[index]);
            average[index] = newest[index] == 0 && average[index] < least ? 0 : average[index];
        }
        return average;
    }
}
