package org.lambdaplan.model.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.Plan;

/**
 * A logarithmic axis for minutes of downtime, which differ by orders of magnitude between scenarios.
 *
 * @param from the power of ten at its start
 * @param to that at its end
 */
public record DowntimeScale(int from, int to) {
    /**
     * Fits an axis to plans.
     *
     * @param plans those without availability are passed over
     */
    public static DowntimeScale of(List<Plan> plans) {
        DoubleSummaryStatistics powers = plans.stream()
                .map(Plan::availability)
                .filter(Objects::nonNull)
                .flatMapToDouble(one -> DoubleStream.of(one.low(), one.high()))
                .filter(availability -> availability < 1)
                .map(availability -> Math.log10(Availability.minutesDown(availability)))
                .summaryStatistics();
        return powers.getCount() == 0
                ? new DowntimeScale(0, 1)
                : new DowntimeScale((int) Math.floor(powers.getMin()), (int) Math.floor(powers.getMax()) + 1);
    }

    /**
     * Places a downtime.
     *
     * @param minutes a year
     * @return from 0 at the start, where no downtime lies too, to 1 at the end
     */
    public double position(double minutes) {
        return minutes <= 0 ? 0 : Math.max(0, Math.min(1, (Math.log10(minutes) - from) / (to - from)));
    }

    /** {@return the minutes at each power of ten} */
    public List<Double> ticks() {
        return IntStream.rangeClosed(from, to)
                .mapToObj(power -> Math.pow(10, power))
                .toList();
    }
}
