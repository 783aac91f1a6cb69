package org.lambdaplan.messaging;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;

/** A network as it stands now. Its {@code settings} are those that were set, before any default for k. */
public record ManagedNetwork(
        String id, long epoch, Network topology, NetworkSettings settings, BaselineSet.@Nullable Baseline baseline) {

    /** The topology to plan on: with the baseline's capacity installed, where the settings ask for that. */
    public Network equipped() {
        return settings.baselineInstalled() && baseline != null
                ? Baselines.install(topology, baseline.built())
                : topology;
    }
}
