package org.lambdaplan.solver.internal.joint;

import java.util.ArrayList;
import java.util.List;
import org.lambdaplan.solver.internal.problem.Tolerances;

/** An amount that is bought, at a convex cost, between bounds that branching may tighten. */
public final class Variable {
    final int index;
    /** By segment: the amount at which it ends. */
    private final double[] end;

    private final double[] slope;

    final List<Row> rows = new ArrayList<>();

    public double lower;
    public double upper;
    double value;
    /** Scales its price in a dive, and never in a bound. */
    double bias = 1;

    Variable(int index, double[] end, double[] slope) {
        this.index = index;
        this.end = end;
        this.slope = slope;
        upper = most();
    }

    public double value() {
        return value;
    }

    /** Its own upper bound. */
    public double most() {
        return end[end.length - 1];
    }

    /** Of the last unit. */
    public double price() {
        return slope[slope.length - 1];
    }

    double cost(double amount) {
        double cost = 0;
        double start = 0;
        for (int segment = 0; segment < end.length && amount > start; start = end[segment++]) {
            cost += slope[segment] * (Math.min(amount, end[segment]) - start);
        }
        return cost;
    }

    /** The price of the last unit that is bought now, or zero where none is above the lower bound. */
    double pricePaid() {
        int segment = 0;
        while (segment + 1 < end.length && value > end[segment]) {
            segment++;
        }
        return value > lower ? slope[segment] : 0;
    }

    /** The least that cost less {@code worth} times the amount can be. Without an upper bound, {@code worth} is at most the price. */
    double leastNetCost(double worth) {
        double least = cost(lower) - worth * lower;
        for (double kink : end) {
            double amount = Math.min(kink, upper);
            if (amount > lower && Double.isFinite(amount)) {
                least = Math.min(least, cost(amount) - worth * amount);
            }
        }
        return least;
    }

    /** Takes the amount at which its price meets the pull of its rows. */
    void settle(Pull pull) {
        double amount = value;
        double start = lower;
        for (int segment = 0; segment < end.length; segment++) {
            double stop = Math.min(upper, end[segment]);
            if (stop >= start) {
                amount = value + pull.balance(bias * slope[segment], start - value, stop - value);
                if (amount < stop - Tolerances.ZERO_FLOW) {
                    break;
                }
                start = stop;
            }
        }
        moveTo(amount);
    }

    void moveTo(double amount) {
        double before = value;
        value = Math.max(lower, Math.min(upper, amount));
        for (Row row : rows) {
            row.activity += row.coefficient(this) * (value - before);
        }
    }
}
