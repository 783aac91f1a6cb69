package org.lambdaplan.messaging;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.model.variant.Varied;

/** A network as it stands now. Its {@code settings} are those that were set, before any default for k. */
public record ManagedNetwork(
        String id, long epoch, Network topology, NetworkSettings settings, BaselineSet.@Nullable Baseline baseline) {

    /** The baseline's plan, where the settings count it as installed. */
    public @Nullable Plan installed() {
        return settings.baselineInstalled() && baseline != null ? baseline.built() : null;
    }

    /** The topology to plan on, with that plan's capacity in it. */
    public Network equipped() {
        Plan installed = installed();
        return installed == null ? topology : Baselines.install(topology, installed);
    }

    /** Whether it has modules, candidate links or a price for transponders, and so its plans a bill of materials worth showing. */
    public boolean hasBills() {
        return Stream.of(Settings.TRANSPONDER_COST, Settings.FIBRE_PAIR, Settings.RACK, Settings.PROPOSE_LINKS)
                        .anyMatch(setting -> settings.plan().values().find(setting) != null)
                || topology.links().stream()
                        .anyMatch(link ->
                                link.openingCost() != null || !link.modules().isEmpty())
                || topology.nodes().stream().anyMatch(node -> !node.modules().isEmpty());
    }

    /** The variant as a network of its own. It has this one's baseline. */
    public ManagedNetwork as(VariantSet variant, Varied varied) {
        return new ManagedNetwork(
                variant.network(), variant.epoch(), varied.network(), NetworkSettings.of(varied.settings()), baseline);
    }
}
