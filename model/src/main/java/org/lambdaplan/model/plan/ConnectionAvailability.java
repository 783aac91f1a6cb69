package org.lambdaplan.model.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.network.OfConnection;

/**
 * One connection's {@link Availability}, as the mean over its units.
 *
 * @param source where the units enter
 * @param target where they leave; null for anycast demand
 * @param trafficClass their class; null for none
 * @param units how many there are
 * @param low where every unit that contends for spare capacity is down
 * @param high where only units with no intact path are down. It is exact
 * @param error with 99.9% confidence, {@code low} is within this of the figure from listing every state; 0 where it is exact
 */
public record ConnectionAvailability(
        String source,
        @Nullable String target,
        @JsonProperty("class") @Nullable String trafficClass,
        int units,
        double low,
        double high,
        @IfAbsent("0") double error)
        implements OfConnection {}
