package org.lambdaplan.model.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.OfConnection;

/**
 * A connection whose low availability is under its class's target.
 *
 * @param source where the units enter
 * @param target where they leave; null for anycast demand
 * @param trafficClass their class
 * @param units how many there are
 * @param wanted the class's availability target
 * @param low its low availability
 * @param high its high availability
 * @param certain false where the target lies within the error of {@code low}
 * @param singlePoints the failures that each break both paths of some of its units, the most frequent first
 * @param improvements those that raise its availability, the least drastic first
 * @param searched false where so many connections miss their targets that no other paths were sought for this one
 */
public record MissedTarget(
        String source,
        @Nullable String target,
        @JsonProperty("class") @Nullable String trafficClass,
        int units,
        double wanted,
        double low,
        double high,
        boolean certain,
        List<String> singlePoints,
        List<Improvement> improvements,
        boolean searched)
        implements OfConnection {
    /** Copies the lists. */
    public MissedTarget {
        singlePoints = List.copyOf(singlePoints);
        improvements = List.copyOf(improvements);
    }
}
