package org.lambdaplan.solver.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What one resource's capacity costs: nothing up to what is installed, then its price, and beyond its maximum a penalty as
 * well. With the maximum soft, every set of routes has a cost, and a bound on that also bounds the valid plans. The curve
 * is convex and piecewise linear, and this class alone knows its shape: see docs/mathematics.md.
 */
public final class CostCurve {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /**
     * A stretch of capacity at one price a unit.
     *
     * @param length infinite for the last
     */
    public record Segment(double length, double slope, boolean beyondMaximum) {}

    /** Of a unit beyond all that is installed. */
    public final double price;

    public final int maximum;
    private final double penalty;
    private final int[] installed;

    /** By segment: the capacity at which it starts. */
    private final int[] start;

    private final double[] slope;
    /** How many segments lie within the maximum. */
    private final int within;

    /**
     * @param price of a unit on each of the fibres or sites that carry this load
     * @param installed on each of them: one number, or under duplex two
     * @param penalty for each unit beyond the maximum
     */
    public CostCurve(double price, int[] installed, int maximum, double penalty) {
        this.price = price * installed.length;
        this.maximum = maximum;
        this.penalty = penalty;
        this.installed = installed;
        int[] kinks = IntStream.concat(IntStream.of(0), Arrays.stream(installed).map(free -> Math.min(free, maximum)))
                .distinct()
                .sorted()
                .toArray();
        within = kinks.length;
        start = Arrays.copyOf(kinks, maximum == UNLIMITED ? within : within + 1);
        slope = new double[start.length];
        Arrays.setAll(
                slope,
                index -> price
                        * Arrays.stream(installed)
                                .filter(free -> free <= start[index])
                                .count());
        if (maximum != UNLIMITED) {
            start[within] = maximum;
            slope[within] = this.price + penalty;
        }
    }

    /** The same with each unit that is bought dearer. */
    CostCurve pricedAt(double dearer) {
        return new CostCurve(dearer / installed.length, installed, maximum, penalty);
    }

    /** The same within a lower maximum, and without a price if {@code free}. */
    CostCurve within(int most, boolean free) {
        return new CostCurve(free ? 0 : price / installed.length, installed, Math.min(maximum, most), penalty);
    }

    /** Counts nothing but capacity beyond the maximum. */
    CostCurve overflowOnly() {
        return new CostCurve(0, new int[] {0}, maximum, 1);
    }

    /** The capacity up to which units cost nothing. */
    public int free() {
        for (int index = 0; index < within; index++) {
            if (slope[index] > 0) {
                return start[index];
            }
        }
        return maximum;
    }

    /** Whether each unit simply costs the price. */
    public boolean isLinear() {
        return slope.length == 1;
    }

    public double of(double capacity) {
        double cost = slope[0] * capacity + penalty * overflow(capacity);
        for (int index = 1; index < within; index++) {
            cost += (slope[index] - slope[index - 1]) * Math.max(0, capacity - start[index]);
        }
        return cost;
    }

    public double overflow(double capacity) {
        return Math.max(0, capacity - maximum);
    }

    /** The price of the n-th unit, with {@code ownPenalty} in place of the curve's beyond the maximum. */
    public double ofUnit(int unit, double ownPenalty) {
        int index = within - 1;
        while (index > 0 && unit <= start[index]) {
            index--;
        }
        return slope[index] + (unit > maximum ? ownPenalty : 0);
    }

    /** Each price that a unit within the maximum can have. */
    DoubleStream prices() {
        return Arrays.stream(slope, 0, within);
    }

    public List<Segment> segments() {
        return IntStream.range(0, slope.length)
                .mapToObj(index -> new Segment(
                        index + 1 < start.length ? start[index + 1] - start[index] : Double.POSITIVE_INFINITY,
                        slope[index],
                        index == within))
                .toList();
    }

    /** The nearest value between the first slope and the last. Above, the conjugate is infinite; below, nothing is gained. */
    public double feasibleValue(double value) {
        return Math.min(Math.max(slope[0], value), slope[slope.length - 1]);
    }

    /** The convex conjugate at a feasible value: the most that {@code value x capacity - cost} can be. */
    public double conjugate(double value) {
        double most = 0;
        for (int index = 1; index < slope.length; index++) {
            most += Math.max(0, value - slope[index - 1]) * (start[index] - start[index - 1]);
        }
        return most;
    }

    /**
     * The slope of the augmented Lagrangian's term for this resource. It follows the curve's slope, but passes from one
     * segment's to the next at the rate {@code rho} instead of jumping, and equals the multiplier at the kink.
     */
    public double smoothedSlope(double capacity, double multiplier, double rho) {
        for (int index = 1; index < slope.length; index++) {
            double nearKink = multiplier + rho * (capacity - start[index]);
            if (nearKink < slope[index]) {
                return Math.max(slope[index - 1], nearKink);
            }
        }
        return slope[slope.length - 1];
    }
}
