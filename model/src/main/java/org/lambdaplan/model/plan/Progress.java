package org.lambdaplan.model.plan;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Scenario;

/**
 * Where a running solve stands.
 *
 * @param cost of the best verified plan so far; null before the first
 */
public record Progress(
        Scenario scenario,
        String phase,
        double seconds,
        @Nullable Double cost,
        double lowerBound) {}
