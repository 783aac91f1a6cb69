package org.lambdaplan.solver.internal.master;

import java.util.Arrays;
import java.util.List;
import org.lambdaplan.solver.internal.pricing.Prices;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Costs;
import org.lambdaplan.solver.internal.problem.Deadline;
import org.lambdaplan.solver.internal.problem.Demands;
import org.lambdaplan.solver.internal.problem.Tolerances;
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

    /** The spare capacity that halves a hop's price, as a share of a source's demand. */
    private static final double LITTLE_SPARE = 0.05;

    private static final int NEWTON_STEPS = 20;
    /** A Newton step that corrects less than this share of a price needs no checking. */
    private static final double SETTLED = 0.02;

    private final RoutePool pool;
    private final Costs costs;
    private final CapacityValues resources;
    private final FlowShift shifts;
    private final double[] spare;

    private final WorkingSet cells;
    private double[] routePrices = new double[16];
    private long[] byPrice = new long[16];
    private List<Connection> connections = List.of();
    private double typicalDemand = 1;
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
        cells = new WorkingSet(pool);
        shifts = new FlowShift(resources, cells);
        spare = new double[pool.problem.resources];
    }

    /** Starts on a demand, from the multipliers of the last one. The pool's flows must carry it. */
    public void start(Demands demands) {
        connections = demands.connections;
        multiplierStep = demands.isMatrix() || resources instanceof SharedCapacity ? 2 * FIRST_STEP : FIRST_STEP;
        typicalDemand = typicalDemand(demands);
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
        return new Prices(pool, resources.multiplier, cells.cellMultipliers());
    }

    public void sweep() {
        for (int connection = 0; connection < connections.size(); connection++) {
            balance(cells.firstColumn[connection], cells.firstColumn[connection + 1] - cells.firstColumn[connection]);
        }
        for (int resource = 0; resource < spare.length; resource++) {
            update(resource, multiplierStep);
        }
    }

    /**
     * By resource: a price for a backup's taking it, beyond the cells' values. Those are zero until a cell is full, so a search would
     * find long ways through empty cells that fill at once. This is highest, at {@code most} typical prices, where there is no spare capacity.
     */
    double[] hopPrices(double most) {
        double little = LITTLE_SPARE * typicalDemand;
        double[] prices = new double[spare.length];
        Arrays.setAll(
                prices, resource -> most * costs.scale * little / (little + spare[pool.problem.carrier(resource)]));
        return prices;
    }

    /** A new array, by cell. */
    public double[] cellMultipliers() {
        return Arrays.copyOf(cells.cellMultipliers(), pool.cells());
    }

    /** Takes in the pool's routes and flows, after they were changed from outside. */
    public void readPool() {
        Arrays.fill(resources.capacity, 0);
        System.arraycopy(spare, 0, resources.capacity, 0, spare.length);
        cells.read(connections, typicalDemand, spare, resources);
        for (int resource = 0; resource < spare.length; resource++) {
            update(resource, 0);
        }
    }

    /** Pairs the dearest route with the cheapest, the next dearest with the next cheapest once those two have met, and so on. */
    private void balance(int first, int count) {
        if (count == 1) {
            return;
        }
        if (routePrices.length < count) {
            routePrices = new double[2 * count];
            byPrice = new long[2 * count];
        }
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            routePrices[index] = price(first + index);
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
            if (cells.columns[first + from].flow > 0
                    && routePrices[from] > routePrices[to] + 10 * Tolerances.ZERO_PRICE * costs.scale) {
                shifts.shift(first + from, first + to);
                left--;
                cheap += cells.columns[first + from].flow > 0 ? 1 : 0;
            }
        }
    }

    private double price(int column) {
        int first = WorkingSet.PARTS * column;
        double price = (twiceValue(first + WorkingSet.RAISED) - twiceValue(first + WorkingSet.LOWERED)) / 2;
        for (int entry = cells.start[first + WorkingSet.HELD]; entry < cells.start[first + WorkingSet.PARTS]; entry++) {
            price += resources.value[cells.entries[entry]];
        }
        return price;
    }

    private double twiceValue(int part) {
        double[] shifted = cells.shifted;
        int[] entries = cells.entries;
        double twice = 0;
        for (int entry = cells.start[part], end = cells.start[part + 1]; entry < end; entry++) {
            // x + |x| is twice the positive part, without a branch.
            double value = shifted[entries[entry]];
            twice += value + Math.abs(value);
        }
        return twice;
    }

    /** The change of spare capacity at which the cells' values add up to the resource's, by Newton's method. */
    private double spareNeeded(int resource) {
        double[] shifted = cells.shifted;
        double perUnit = resources.rho[resource];
        double mostValue = pool.problem.isSite(resource) ? spareServerValue : Double.POSITIVE_INFINITY;
        double more = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double level = perUnit * more;
            double twiceSum = 0;
            int active = 0;
            for (int slot = cells.firstSlot[resource], end = cells.firstSlot[resource + 1]; slot < end; slot++) {
                double value = shifted[slot] - level;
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
        for (int slot = cells.firstSlot[resource], end = cells.firstSlot[resource + 1]; slot < end; slot++) {
            highest = Math.max(highest, cells.shifted[slot]);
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
        double[] shifted = cells.shifted;
        double[] multiplier = cells.multiplier;
        double relief = resources.rho[resource] * more;
        for (int slot = cells.firstSlot[resource], end = cells.firstSlot[resource + 1]; slot < end; slot++) {
            double left = shifted[slot] - relief;
            double change = step * ((left + Math.abs(left)) / 2 - multiplier[slot]);
            shifted[slot] = left + change;
            multiplier[slot] += change;
        }
    }
}
