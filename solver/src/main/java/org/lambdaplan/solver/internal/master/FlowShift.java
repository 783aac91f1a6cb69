package org.lambdaplan.solver.internal.master;

import java.util.Arrays;
import org.lambdaplan.solver.internal.routes.Column;

/** Moves flow from one route of a connection to a cheaper one, until their prices meet: an exact line search. */
final class FlowShift {
    private static final int LINE_SEARCH_STEPS = 4;
    private static final double REST = 1.8;

    private final CapacityValues resources;
    private final WorkingSet set;
    private final Difference cells = new Difference();
    private final Difference held = new Difference();
    private double slope;

    /** The sparse difference of two columns' entries. */
    private static final class Difference {
        int[] byIndex = new int[0];
        int[] index = new int[64];
        int[] entry = new int[64];
        int size;

        void add(WorkingSet set, int column, int part, int sign) {
            int[] indices = set.entries;
            int from = set.start[WorkingSet.PARTS * column + part];
            int to = set.start[WorkingSet.PARTS * column + part + 1];
            if (size + to - from > index.length) {
                index = Arrays.copyOf(index, 2 * (size + to - from));
                entry = new int[index.length];
            }
            for (int at = from; at < to; at++) {
                byIndex[indices[at]] += sign;
                index[size++] = indices[at];
            }
        }

        void start(int length) {
            size = 0;
            if (byIndex.length < length) {
                byIndex = new int[length];
            }
        }

        void dropZeros() {
            int kept = 0;
            for (int position = 0; position < size; position++) {
                int at = index[position];
                index[kept] = at;
                entry[kept] = byIndex[at];
                kept += byIndex[at] != 0 ? 1 : 0;
                byIndex[at] = 0;
            }
            size = kept;
        }
    }

    FlowShift(CapacityValues resources, WorkingSet set) {
        this.set = set;
        this.resources = resources;
    }

    /** The routes are positions in the working set. A cell's value is its shifted multiplier, where that is positive. */
    void shift(int dear, int cheap) {
        Column from = set.columns[dear];
        Column to = set.columns[cheap];
        double[] shifted = set.shifted;
        double[] rho = set.rho;
        cells.start(shifted.length);
        cells.add(set, cheap, WorkingSet.RAISED, 1);
        cells.add(set, cheap, WorkingSet.LOWERED, -1);
        cells.add(set, dear, WorkingSet.RAISED, -1);
        cells.add(set, dear, WorkingSet.LOWERED, 1);
        cells.dropZeros();
        held.start(resources.value.length);
        held.add(set, cheap, WorkingSet.HELD, 1);
        held.add(set, dear, WorkingSet.HELD, -1);
        held.dropZeros();
        double units = lineSearch(Math.min(from.flow, set.margin), shifted, rho);
        if (units <= 0) {
            return;
        }
        // A small rest would keep its route in every sweep.
        units = from.flow < REST * units ? from.flow : units;
        from.flow -= units;
        to.flow += units;
        for (int position = 0; position < cells.size; position++) {
            int cell = cells.index[position];
            shifted[cell] += rho[cell] * cells.entry[position] * units;
        }
        for (int position = 0; position < held.size; position++) {
            resources.grow(held.index[position], held.entry[position] * units);
        }
    }

    /** Newton's method on the price difference, which rises piecewise linearly; a secant where that overshoots. */
    private double lineSearch(double most, double[] shifted, double[] rho) {
        double first = difference(0, shifted, rho);
        if (first >= 0) {
            return 0;
        }
        double low = 0;
        double atLow = first;
        double high = Double.POSITIVE_INFINITY;
        double atHigh = 0;
        double units = 0;
        double at = first;
        for (int step = 0; step < LINE_SEARCH_STEPS; step++) {
            units = Math.min(most, units - at / Math.max(slope, Double.MIN_NORMAL));
            if (units <= low || units >= high) {
                units = low + (high - low) * atLow / (atLow - atHigh);
            }
            at = difference(units, shifted, rho);
            if (Math.abs(at) < -0.1 * first || (at < 0 && units == most)) {
                return units;
            }
            if (at < 0) {
                low = units;
                atLow = at;
            } else {
                high = units;
                atHigh = at;
            }
        }
        return Double.isFinite(high) ? low + (high - low) * atLow / (atLow - atHigh) : low;
    }

    /** The new route's price less the old one's, after moving {@code units}. Sets {@link #slope}. */
    private double difference(double units, double[] shifted, double[] rho) {
        double difference = 0;
        double rise = 0;
        for (int position = 0; position < cells.size; position++) {
            int cell = cells.index[position];
            double entry = cells.entry[position];
            double value = shifted[cell] + rho[cell] * entry * units;
            // The sign bit in place of a branch, which would be guessed wrong half the time.
            double counted = entry * (int) (Double.doubleToRawLongBits(-value) >>> 63);
            difference += counted * value;
            rise += counted * entry * rho[cell];
        }
        for (int position = 0; position < held.size; position++) {
            double entry = held.entry[position];
            difference += entry * resources.valueAfter(held.index[position], entry * units);
            rise += entry * entry * resources.slope(held.index[position]);
        }
        slope = rise;
        return difference;
    }
}
