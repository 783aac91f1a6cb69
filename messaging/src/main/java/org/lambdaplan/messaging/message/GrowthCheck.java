package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;

/**
 * All that is needed to answer a {@link GrowthAsked}. Each has a key of its own, so none replaces another.
 *
 * @param topology with a baseline installed, where the settings say so
 * @param installed that baseline's plan
 * @param sites those in force, or null where they are yet to be chosen
 */
@JsonTypeName("growth-check")
public record GrowthCheck(
        GrowthAsked asked,
        String snapshot,
        Network topology,
        NetworkSettings settings,
        @Nullable Plan installed,
        @Nullable List<String> sites,
        FineDemand demand)
        implements Check {
    /** All of a network's stand in this key's partition, and erasing it withdraws them. */
    public static String commonKey(String network) {
        return Kind.GROWTH.key(network);
    }

    @Override
    public String network() {
        return asked.network();
    }

    @Override
    public long epoch() {
        return asked.epoch();
    }

    @Override
    public Kind kind() {
        return Kind.GROWTH;
    }

    @Override
    public String key() {
        return commonKey(network()) + "/" + asked.id();
    }
}
