package org.lambdaplan.solver.internal.pricing;

import java.util.Arrays;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Problem;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/**
 * Lagrange multipliers: what a unit of each resource is worth, and how that worth is split over failures. Whatever
 * numbers come in are made dual feasible here, so no bound depends on a solver's accuracy: the demand at its cheapest
 * routes' prices, plus {@link #constant()}, is never more than any plan costs. See "The Lagrangian bound" in docs/mathematics.md.
 */
public final class Prices {
    /** By resource. Under duplex both fibres have the link's value. */
    public final double[] resourceValue;

    private final RoutePool pool;
    private double[] cellValue;

    public Prices(RoutePool pool, double[] resourceValue, double[] cellValue) {
        this(pool, resourceValue, cellValue, true);
    }

    private Prices(RoutePool pool, double[] resourceValue, double[] cellValue, boolean ownCosts) {
        this.pool = pool;
        Problem problem = pool.problem;
        Costs costs = problem.costs;
        this.cellValue = Arrays.copyOf(cellValue, pool.cells());
        this.resourceValue = new double[ownCosts ? problem.resources : resourceValue.length];
        double[] split = new double[problem.resources];
        for (int cell = 0; cell < pool.cells(); cell++) {
            this.cellValue[cell] = usable(this.cellValue[cell], costs);
            split[pool.resourceOf(cell)] += this.cellValue[cell];
        }
        for (int resource = 0; resource < this.resourceValue.length; resource++) {
            double value = usable(resourceValue[problem.carrier(resource)], costs);
            this.resourceValue[resource] = ownCosts ? costs.curve[resource].feasibleValue(value) : value;
        }
        for (int cell = 0; cell < pool.cells(); cell++) {
            int resource = pool.resourceOf(cell);
            if (split[resource] > this.resourceValue[resource]) {
                this.cellValue[cell] *= this.resourceValue[resource] / split[resource];
            }
        }
    }

    /**
     * One snapshot's share of values that several bear together, and after the resources those of the pool's crossings.
     * Only the cells' values are made feasible, and {@link #constant()} does not apply.
     */
    public static Prices share(RoutePool pool, double[] rowValue, double[] cellValue) {
        return new Prices(pool, rowValue, cellValue, false);
    }

    /** The prices at which spare capacity is free. */
    public static Prices workingOnly(RoutePool pool) {
        return new Prices(pool, new double[pool.problem.resources], new double[0]);
    }

    /** By cell, for all the cells that the pool has now. */
    public double[] cellValue() {
        if (cellValue.length < pool.cells()) {
            cellValue = Arrays.copyOf(cellValue, pool.cells() + pool.cells() / 4);
        }
        return cellValue;
    }

    public double of(Column column) {
        return column.price(resourceValue, cellValue());
    }

    /** The least price among a connection's routes in the pool. */
    public double cheapestInPool(Connection connection) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (Column column : pool.of(connection)) {
            cheapest = Math.min(cheapest, of(column));
        }
        return cheapest;
    }

    /** The same where a backup also pays {@code hopPrices}, by resource. */
    double cheapestInPool(Connection connection, double[] hopPrices) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (Column column : pool.of(connection)) {
            double price = of(column);
            for (int resource : column.route.backup) {
                price += hopPrices[resource];
            }
            cheapest = Math.min(cheapest, price);
        }
        return cheapest;
    }

    /** The part of the bound that no route changes. */
    public double constant() {
        Costs costs = pool.problem.costs;
        double constant = costs.fixed;
        for (int resource = 0; resource < resourceValue.length; resource++) {
            constant -= pool.problem.isCarrier(resource) ? costs.curve[resource].conjugate(resourceValue[resource]) : 0;
        }
        return constant;
    }

    /** The point that lies {@code fraction} of the way to {@code other}. */
    public Prices towards(Prices other, double fraction) {
        return new Prices(
                pool,
                mix(resourceValue, other.resourceValue, resourceValue.length, fraction),
                mix(cellValue(), other.cellValue(), pool.cells(), fraction));
    }

    public RoutePool pool() {
        return pool;
    }

    private static double[] mix(double[] from, double[] to, int length, double fraction) {
        double[] mixed = new double[length];
        for (int index = 0; index < length; index++) {
            mixed[index] = from[index] + fraction * (to[index] - from[index]);
        }
        return mixed;
    }

    private static double usable(double value, Costs costs) {
        return Double.isFinite(value) && value > Tolerances.ZERO_PRICE * costs.scale ? value : 0;
    }
}
