package org.lambdaplan.solver.internal.master;

import java.util.Arrays;
import org.lambdaplan.solver.internal.problem.Tolerances;

/**
 * Capacity that is bought elsewhere, perhaps for several snapshots: each resource and each crossing has a row that holds
 * its load to a limit. The buyer moves the limits and the multipliers.
 */
public final class SharedCapacity extends CapacityValues {
    private double[] limit;

    public SharedCapacity(int resources) {
        super(new double[resources]);
        limit = new double[resources];
    }

    /** Makes room for new crossings. */
    public void extendTo(int rows) {
        if (rows > limit.length) {
            limit = Arrays.copyOf(limit, rows);
            capacity = Arrays.copyOf(capacity, rows);
            value = Arrays.copyOf(value, rows);
            rho = Arrays.copyOf(rho, rows);
            multiplier = Arrays.copyOf(multiplier, rows);
        }
    }

    public double rho(int row) {
        return rho[row];
    }

    public void setRho(int row, double penalty) {
        rho[row] = penalty;
    }

    /** The row's value where that is positive. */
    public double shifted(int row) {
        return multiplier[row] + rho[row] * (capacity[row] - limit[row]);
    }

    public void setLimit(int row, double most) {
        limit[row] = most;
        grow(row, 0);
    }

    /** Moves every multiplier by {@code step} of the way to its row's value. */
    public void updateMultipliers(double step) {
        for (int row = 0; row < limit.length; row++) {
            double next = multiplier[row] + step * (valueAfter(row, 0) - multiplier[row]);
            // Left alone, it would decay for ever, into numbers that processors are slow with.
            multiplier[row] = next < Tolerances.LIBRARY * rho[row] ? 0 : next;
            grow(row, 0);
        }
    }

    /** A new array, by row. */
    public double[] multipliers() {
        return multiplier.clone();
    }

    public void setMultiplier(int row, double start) {
        multiplier[row] = start;
    }

    @Override
    double valueAfter(int row, double more) {
        return Math.max(0, shifted(row) + rho[row] * more);
    }

    @Override
    double slope(int row) {
        return rho[row];
    }

    @Override
    void settle(int row) {
        // The buyer moves first.
    }
}
