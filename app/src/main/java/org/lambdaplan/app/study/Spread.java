package org.lambdaplan.app.study;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The mean of some draws, and their sample standard deviation. */
public record Spread(double mean, double deviation) {
    static Spread of(List<Run> runs, ToDoubleFunction<Run> measure) {
        double mean = runs.stream().mapToDouble(measure).average().orElse(0);
        double squares = runs.stream()
                .mapToDouble(measure)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Spread(mean, runs.size() < 2 ? 0 : Math.sqrt(squares / (runs.size() - 1)));
    }
}
