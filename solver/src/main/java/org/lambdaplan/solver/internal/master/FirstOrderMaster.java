package org.lambdaplan.solver.internal.master;

import java.util.Arrays;
import java.util.List;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/**
 * The restricted master without a simplex: the method of multipliers on the rows "a cell's extra load fits in its
 * resource's spare capacity". A sweep moves each connection's flow to its cheaper routes, sizes each resource's spare
 * capacity, and updates the multipliers, in time linear in the routes' entries. The prices move smoothly, which spares
 * column generation the long tail that a simplex's degenerate duals give it. See "The method of multipliers" in docs/mathematics.md.
 */
public final class FirstOrderMaster {
    /** How far a multiplier moves towards its cell's value in a sweep. A whole step makes some problems oscillate. In a matrix many connections load each cell, which steadies it, and so does a limit that moves slowly. */
    private static final double FIRST_STEP = 0.25;

    /** Of a connection's routes, so many give up flow in one sweep. */
    private static final double SHARE_SHIFTED = 0.2;

    private static final int FEWEST_SHIFTS = 3;
    /** Where one demand has the capacity to itself and each source few connections, stiffer rows settle sooner. */
    private static final double STIFFNESS = 2;

    private static final int NEWTON_STEPS = 20;
    /** A Newton step that corrects less than this share of a price needs no checking. */
    private static final double SETTLED = 0.02;

    private final RoutePool pool;
    private final Costs costs;
    private final CapacityValues resources;
    private final FlowShift shifts;
    private final double[] spare;

    // By cell. The shifted multiplier is the multiplier plus rho x (extra load - spare capacity).
    private double[] multiplier = new double[0];
    private double[] shifted = new double[0];
    private double[] rho = new double[0];

    /** The cells in use, by resource: {@code liveCells[firstLive[r]]} up to {@code firstLive[r + 1]}. */
    private int[] liveCells = new int[0];

    private final int[] firstLive;
    private double[] routePrices = new double[16];
    private long[] byPrice = new long[16];
    private List<Connection> connections = List.of();
    private double multiplierStep = FIRST_STEP;
    private double spareServerValue = Double.POSITIVE_INFINITY;

    public FirstOrderMaster(RoutePool pool) {
        this(pool, new OwnCapacity(pool.problem.costs));
    }

    /** For one snapshot, whose capacity is bought elsewhere. The buyer calls {@link #readPool} and {@link #sweep}. */
    public static FirstOrderMaster within(SharedCapacity capacity, RoutePool pool) {
        return new FirstOrderMaster(pool, capacity);
    }

    private FirstOrderMaster(RoutePool pool, CapacityValues resources) {
        this.pool = pool;
        costs = pool.problem.costs;
        this.resources = resources;
        shifts = new FlowShift(resources);
        spare = new double[pool.problem.resources];
        firstLive = new int[pool.problem.resources + 1];
    }

    /** Starts on a demand, from the multipliers of the last one. The pool's flows must carry it. */
    public void start(Demands demands) {
        connections = demands.connections;
        multiplierStep = demands.isMatrix() || resources instanceof SharedCapacity ? 2 * FIRST_STEP : FIRST_STEP;
        double typicalDemand = typicalDemand(demands);
        for (int resource = 0; resource < spare.length; resource++) {
            resources.rho[resource] =
                    (demands.isMatrix() ? 1 : STIFFNESS) * penaltyParameter(costs, typicalDemand, resource);
        }
    }

    /** A source's mean demand. */
    public static double typicalDemand(Demands demands) {
        return Math.max(1, demands.total) / (double) Math.max(1, Connection.countSources(demands.connections));
    }

    /** In proportion to a node's demand, so that the method takes the same steps whatever its unit. */
    public static double penaltyParameter(Costs costs, double typicalDemand, int resource) {
        return Math.sqrt(costs.scale * Math.max(costs.price[resource], costs.scale / 4)) / typicalDemand;
    }

    /** Treats a spare server as worth no more than this. The prices stay feasible, and the flows will use more of them than is best. */
    void capSpareServers(double value) {
        spareServerValue = value;
    }

    /** Takes smaller steps from now on, which ends oscillation. */
    public void damp() {
        multiplierStep /= 2;
    }

    /** Runs on the pool as it is now, and returns the prices that it ends with. */
    public Prices improve(int sweeps, Deadline deadline) {
        readPool();
        for (int sweep = 0; sweep < sweeps && !deadline.passed(); sweep++) {
            sweep();
        }
        return new Prices(pool, resources.multiplier, multiplier);
    }

    public void sweep() {
        for (Connection connection : connections) {
            balance(pool.of(connection));
        }
        for (int resource = 0; resource < spare.length; resource++) {
            update(resource, multiplierStep);
        }
    }

    /** By cell. Not to be changed. */
    public double[] cellMultipliers() {
        return multiplier;
    }

    /** Takes in the pool's routes and flows, after they were changed from outside. */
    public void readPool() {
        int cells = pool.cells();
        multiplier = Arrays.copyOf(multiplier, cells);
        shifted = new double[cells];
        rho = new double[cells];
        Arrays.fill(resources.capacity, 0);
        System.arraycopy(spare, 0, resources.capacity, 0, spare.length);
        boolean[] live = new boolean[cells];
        for (Connection connection : connections) {
            for (Column column : pool.of(connection)) {
                if (column.flow > 0) {
                    column.load(column.flow, resources.capacity, shifted);
                }
                for (int cell : column.raised) {
                    live[cell] = true;
                }
                for (int cell : column.lowered) {
                    live[cell] = true;
                }
            }
        }
        Arrays.fill(firstLive, 0);
        for (int cell = 0; cell < cells; cell++) {
            int resource = pool.resourceOf(cell);
            // Left alone, a multiplier would decay for ever, into numbers that processors are slow with.
            multiplier[cell] = multiplier[cell] < 10 * Tolerances.ZERO_PRICE * costs.scale ? 0 : multiplier[cell];
            live[cell] |= multiplier[cell] > 0;
            firstLive[resource + 1] += live[cell] ? 1 : 0;
            rho[cell] = resources.rho[resource];
            shifted[cell] = multiplier[cell] + rho[cell] * (shifted[cell] - spare[resource]);
        }
        Arrays.parallelPrefix(firstLive, Integer::sum);
        liveCells = new int[firstLive[spare.length]];
        int[] next = firstLive.clone();
        for (int cell = 0; cell < cells; cell++) {
            if (live[cell]) {
                liveCells[next[pool.resourceOf(cell)]++] = cell;
            }
        }
        for (int resource = 0; resource < spare.length; resource++) {
            update(resource, 0);
        }
    }

    /** Pairs the dearest route with the cheapest, the next dearest with the next cheapest once those two have met, and so on. */
    private void balance(List<Column> columns) {
        int count = columns.size();
        if (count == 1) {
            return;
        }
        if (routePrices.length < count) {
            routePrices = new double[2 * count];
            byPrice = new long[2 * count];
        }
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            routePrices[index] = price(columns.get(index));
            least = Math.min(least, routePrices[index]);
        }
        for (int index = 0; index < count; index++) {
            // Floats that are not negative sort as their bits do.
            byPrice[index] = (long) Float.floatToRawIntBits((float) (routePrices[index] - least)) << 32 | index;
        }
        Arrays.sort(byPrice, 0, count);
        int left = Math.max(FEWEST_SHIFTS, (int) (SHARE_SHIFTED * count));
        for (int dear = count - 1, cheap = 0; dear > cheap && left > 0; dear--) {
            int from = (int) byPrice[dear];
            int to = (int) byPrice[cheap];
            if (columns.get(from).flow > 0
                    && routePrices[from] > routePrices[to] + 10 * Tolerances.ZERO_PRICE * costs.scale) {
                shifts.shift(columns.get(from), columns.get(to), shifted, rho);
                left--;
                cheap += columns.get(from).flow > 0 ? 1 : 0;
            }
        }
    }

    private double price(Column column) {
        // x + |x| is twice the positive part, without a branch.
        double twice = 0;
        for (int cell : column.raised) {
            twice += shifted[cell] + Math.abs(shifted[cell]);
        }
        for (int cell : column.lowered) {
            twice -= shifted[cell] + Math.abs(shifted[cell]);
        }
        double price = twice / 2;
        for (int resource : column.held) {
            price += resources.value[resource];
        }
        return price;
    }

    /** The change of spare capacity at which the cells' values add up to the resource's, by Newton's method. */
    private double spareNeeded(int resource) {
        double perUnit = resources.rho[resource];
        double mostValue = pool.problem.isSite(resource) ? spareServerValue : Double.POSITIVE_INFINITY;
        double more = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double level = perUnit * more;
            double twiceSum = 0;
            int active = 0;
            for (int at = firstLive[resource]; at < firstLive[resource + 1]; at++) {
                double value = shifted[liveCells[at]] - level;
                twiceSum += value + Math.abs(value);
                active += (int) (Double.doubleToRawLongBits(-value) >>> 63);
            }
            double excess = twiceSum / 2 - Math.min(mostValue, resources.valueAfter(resource, more));
            double slope = perUnit * Math.max(1, active) + resources.slope(resource);
            double toFirstCell =
                    active == 0 && resources.slope(resource) == 0 ? highestShifted(resource) / perUnit - more : 0;
            double next = Math.max(-spare[resource], more + toFirstCell + excess / slope);
            boolean settled = next == more || (toFirstCell == 0 && Math.abs(excess) <= SETTLED * costs.scale);
            more = next;
            if (settled) {
                break;
            }
        }
        return more;
    }

    private double highestShifted(int resource) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int at = firstLive[resource]; at < firstLive[resource + 1]; at++) {
            highest = Math.max(highest, shifted[liveCells[at]]);
        }
        return highest;
    }

    /** Resizes a resource's spare capacity, and moves its multipliers by {@code step} of the way to their values. */
    private void update(int resource, double step) {
        double more = spareNeeded(resource);
        spare[resource] += more;
        resources.grow(resource, more);
        if (step > 0) {
            resources.settle(resource);
        }
        double relief = resources.rho[resource] * more;
        for (int at = firstLive[resource]; at < firstLive[resource + 1]; at++) {
            int cell = liveCells[at];
            double left = shifted[cell] - relief;
            double change = step * ((left + Math.abs(left)) / 2 - multiplier[cell]);
            shifted[cell] = left + change;
            multiplier[cell] += change;
        }
    }
}
