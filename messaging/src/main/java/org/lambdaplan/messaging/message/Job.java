package org.lambdaplan.messaging.message;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/**
 * All that is needed to plan one scenario of a round. It replaces any earlier job with its key.
 *
 * @param installed the baseline's plan for this scenario, where that is what {@code topology} has installed
 * @param window under {@code planFor: all}, what is planned for. {@code demand} then has its peaks
 */
@JsonTypeName("job")
public record Job(
        String network,
        long epoch,
        long round,
        String snapshot,
        Scenario scenario,
        Network topology,
        Demand demand,
        List<String> sites,
        NetworkSettings settings,
        @Nullable Plan installed,
        @Nullable PackedWindow window)
        implements NetworkMessage {

    public static String key(String network, Scenario scenario) {
        return network + "/" + scenario;
    }

    @Override
    public Topic topic() {
        return Topic.JOBS;
    }

    @Override
    public String key() {
        return key(network, scenario);
    }
}
