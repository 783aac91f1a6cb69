package org.lambdaplan.model.compare;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.settings.Scenario;

/**
 * One row of the comparison of scenarios.
 *
 * @param title the scenario's name in plain words
 * @param costPercent how far the cost lies above the reference scenario's; null where that is zero
 * @param exposedUnits the demand at sources that some failure cuts off, each source counted once
 */
public record ScenarioSummary(
        Scenario scenario,
        String title,
        double cost,
        @Nullable Double costPercent,
        double lowerBound,
        double gap,
        Equipment wavelengths,
        Equipment servers,
        long exposedUnits,
        String solver,
        double seconds) {}
