package org.lambdaplan.solver.internal.joint;

import java.util.Arrays;
import org.lambdaplan.solver.internal.problem.Tolerances;

/** What the rows that one variable is in would pay for more of it. That falls, piecewise linearly, as the variable rises. */
final class Pull {
    private static final int NEWTON_STEPS = 20;

    private double[] shifted = new double[64];
    private double[] rate = new double[64];
    private double[] coefficient = new double[64];
    private int size;

    // Set by at(): the pull's rate of fall, and the nearest rises at which an idle row would wake.
    private double curvature;
    private double nextBelow;
    private double nextAbove;

    void clear() {
        size = 0;
    }

    void add(double shiftedMultiplier, double rho, double entry) {
        if (size == shifted.length) {
            shifted = Arrays.copyOf(shifted, 2 * size);
            rate = Arrays.copyOf(rate, 2 * size);
            coefficient = Arrays.copyOf(coefficient, 2 * size);
        }
        shifted[size] = shiftedMultiplier;
        rate[size] = rho * entry;
        coefficient[size++] = entry;
    }

    /** The rise, between {@code least} and {@code most}, at which the pull meets the price: Newton's method within a bracket. */
    double balance(double price, double least, double most) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double rise = Math.max(least, Math.min(most, 0));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double excess = at(rise) - price;
            low = excess > 0 ? rise : low;
            high = excess < 0 ? rise : high;
            double next = curvature > 0 ? rise + excess / curvature : pastIdleStretch(rise, excess);
            if (Math.abs(next - rise) < Tolerances.ZERO_FLOW * (1 + Math.abs(rise))) {
                break;
            }
            next = Math.max(least, Math.min(most, next <= low || next >= high ? (low + high) / 2 : next));
            if (next == rise) {
                break;
            }
            rise = next;
        }
        return rise;
    }

    private double pastIdleStretch(double rise, double excess) {
        double kink = excess > 0 ? nextAbove : nextBelow;
        return excess == 0 ? rise : kink + Math.signum(excess) * Tolerances.LIBRARY * (1 + Math.abs(kink));
    }

    private double at(double rise) {
        double pull = 0;
        curvature = 0;
        for (int row = 0; row < size; row++) {
            double value = shifted[row] - rate[row] * rise;
            if (value > 0) {
                pull += coefficient[row] * value;
                curvature += coefficient[row] * rate[row];
            }
        }
        nextBelow = Double.NEGATIVE_INFINITY;
        nextAbove = Double.POSITIVE_INFINITY;
        for (int row = 0; curvature == 0 && row < size; row++) {
            nextBelow = rate[row] > 0 ? Math.max(nextBelow, shifted[row] / rate[row]) : nextBelow;
            nextAbove = rate[row] < 0 ? Math.min(nextAbove, shifted[row] / rate[row]) : nextAbove;
        }
        return pull;
    }
}
