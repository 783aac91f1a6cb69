package org.lambdaplan.benchmarks;

import java.util.Comparator;
import java.util.List;

/**
 * One measurement.
 *
 * @param costs by scenario; not a number where there is no plan
 * @param gap the largest proven gap; not a number where none is proven
 * @param finished false where the cap came first
 */
record Result(double seconds, List<Double> costs, double gap, boolean finished, String note, long peakMiB) {

    Result(double seconds, List<Double> costs, double gap, boolean finished, String note) {
        this(seconds, costs, gap, finished, note, 0);
    }

    static Result median(List<Result> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Result::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    Result withPeak(long mebibytes) {
        return new Result(seconds, costs, gap, finished, note, mebibytes);
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
