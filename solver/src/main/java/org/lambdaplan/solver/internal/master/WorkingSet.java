package org.lambdaplan.solver.internal.master;

import java.util.Arrays;
import java.util.List;
import org.lambdaplan.solver.internal.problem.Connection;
import org.lambdaplan.solver.internal.problem.Tolerances;
import org.lambdaplan.solver.internal.routes.Column;
import org.lambdaplan.solver.internal.routes.RoutePool;

/**
 * The part of the master that the next few sweeps work on: the cells that are full or nearly so, and the routes' entries in those.
 * On a large network that is a small part of them, and numbered by resource they fit in the processor's cache. A cell that was left out
 * and fills up meanwhile is back after the next {@link #read}.
 */
final class WorkingSet {
    // The parts of a route's entries: the slots that it raises and lowers, and the rows that it holds.
    static final int RAISED = 0;
    static final int LOWERED = 1;
    static final int HELD = 2;
    static final int PARTS = 3;

    private static final int LEFT_OUT = -1;
    /** With fewer cells than this, all stay. */
    private static final int MANY_CELLS = 20_000;
    /** A cell stays while it has less room than this share of a source's demand. */
    private static final double MARGIN = 0.03;
    /** Or while its multiplier is this share of a typical price. */
    private static final double VALUED = 1e-4;

    // By slot. The shifted multiplier is the multiplier plus rho x (extra load - spare capacity).
    double[] multiplier = {};
    double[] shifted = {};
    double[] rho = {};
    /** By resource: its first slot. The next resource's ends them. */
    final int[] firstSlot;

    /** The routes, by connection: {@code firstColumn[k]} up to {@code firstColumn[k + 1]}. */
    Column[] columns = {};

    int[] firstColumn = {0};
    /** A part of route {@code c} has those from {@code start[PARTS * c + part]} up to the next start. */
    int[] entries = {};

    int[] start = {};
    /** The least room in a cell that was left out, and so the most that one shift may move. */
    double margin;

    private final RoutePool pool;
    private int[] cellOf = {};
    // By cell.
    private double[] cellMultiplier = {};
    private double[] load = {};
    private int[] slotOf = {};

    WorkingSet(RoutePool pool) {
        this.pool = pool;
        firstSlot = new int[pool.problem.resources + 1];
    }

    int slots() {
        return firstSlot[firstSlot.length - 1];
    }

    /** By cell, and perhaps longer. Not to be changed. */
    double[] cellMultipliers() {
        for (int slot = 0; slot < slots(); slot++) {
            cellMultiplier[cellOf[slot]] = multiplier[slot];
        }
        return cellMultiplier;
    }

    /** Takes in the pool's routes and flows, and adds their normal loads to the capacities. */
    void read(List<Connection> connections, double typicalDemand, double[] spare, CapacityValues resources) {
        int cells = pool.cells();
        cellMultipliers();
        if (load.length < cells) {
            cellMultiplier = Arrays.copyOf(cellMultiplier, cells + cells / 4);
            load = new double[cellMultiplier.length];
            slotOf = new int[load.length];
        }
        Arrays.fill(load, 0, cells, 0);

        int size = listColumns(connections, resources.capacity);
        margin = cells < MANY_CELLS ? Double.POSITIVE_INFINITY : MARGIN * typicalDemand;
        choose(spare);
        number(spare, resources.rho);
        listEntries(size);
    }

    private int listColumns(List<Connection> connections, double[] normal) {
        firstColumn = new int[connections.size() + 1];
        columns = new Column[pool.size()];
        int count = 0;
        int size = 0;
        for (int index = 0; index < connections.size(); index++) {
            for (Column column : pool.of(connections.get(index))) {
                columns[count++] = column;
                size += column.held.length + column.raised.length + column.lowered.length;
                if (column.flow > 0) {
                    column.load(column.flow, normal, load);
                }
            }
            firstColumn[index + 1] = count;
        }
        return size;
    }

    private void choose(double[] spare) {
        double scale = pool.problem.costs.scale;
        double[] full = new double[spare.length];
        for (int cell = 0; cell < pool.cells(); cell++) {
            int resource = pool.resourceOf(cell);
            full[resource] = Math.max(full[resource], load[cell]);
        }
        // After a change of demand, the spare capacity may be about to fall.
        Arrays.setAll(full, resource -> Math.min(full[resource], spare[resource]));
        Arrays.fill(firstSlot, 0);
        for (int cell = 0; cell < pool.cells(); cell++) {
            int resource = pool.resourceOf(cell);
            boolean near = load[cell] > full[resource] - margin || pool.problem.isSite(resource);
            // Left alone, a multiplier would decay for ever, into numbers that processors are slow with.
            boolean valued = cellMultiplier[cell] >= (near ? 10 * Tolerances.ZERO_PRICE : VALUED) * scale;
            cellMultiplier[cell] = valued ? cellMultiplier[cell] : 0;
            slotOf[cell] = valued || (near && pool.isUsed(cell)) ? firstSlot[resource + 1]++ : LEFT_OUT;
        }
        for (int resource = 0; resource < full.length; resource++) {
            firstSlot[resource + 1] += firstSlot[resource];
        }
    }

    private void number(double[] spare, double[] resourceRho) {
        if (cellOf.length < slots()) {
            cellOf = new int[slots() + slots() / 4];
            multiplier = new double[cellOf.length];
            shifted = new double[cellOf.length];
            rho = new double[cellOf.length];
        }
        for (int cell = 0; cell < pool.cells(); cell++) {
            if (slotOf[cell] != LEFT_OUT) {
                int resource = pool.resourceOf(cell);
                int slot = firstSlot[resource] + slotOf[cell];
                slotOf[cell] = slot;
                cellOf[slot] = cell;
                multiplier[slot] = cellMultiplier[cell];
                rho[slot] = resourceRho[resource];
                shifted[slot] = multiplier[slot] + rho[slot] * (load[cell] - spare[resource]);
            }
        }
    }

    private void listEntries(int size) {
        int count = firstColumn[firstColumn.length - 1];
        entries = entries.length <= size ? new int[size + size / 4 + 1] : entries;
        start = new int[PARTS * count + 1];
        for (int column = 0; column < count; column++) {
            int part = PARTS * column;
            int[] held = columns[column].held;
            start[part + 1] = append(columns[column].raised, start[part]);
            start[part + 2] = append(columns[column].lowered, start[part + 1]);
            System.arraycopy(held, 0, entries, start[part + 2], held.length);
            start[part + 3] = start[part + 2] + held.length;
        }
    }

    private int append(int[] cells, int from) {
        int at = from;
        for (int cell : cells) {
            int slot = slotOf[cell];
            entries[at] = slot;
            // The sign bit in place of a branch, which would often be guessed wrong.
            at += ~slot >>> 31;
        }
        return at;
    }
}
