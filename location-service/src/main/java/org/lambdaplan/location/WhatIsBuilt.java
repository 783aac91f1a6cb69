package org.lambdaplan.location;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.location.demand.DemandHistory;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.Routings;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.HeadroomCheck;
import org.lambdaplan.messaging.message.HeadroomCheck.Basis;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.Baselines;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.settings.Scenario;

/** Decides what a network's headroom is asked of: its baseline, or else what its file has installed, or else the plan in force. */
record WhatIsBuilt(ManagedNetwork network, Surroundings around) {
    /** Empty where nothing is built, and there is no plan yet. */
    Optional<HeadroomCheck> checkFor(DemandHistory.ToPlan newest) {
        Network topology = network.topology();
        Demand demand = WholeUnits.of(
                newest.units(), topology, network.settings().plan().rules(), new ArrayList<>());
        NetworkSettings settings = network.settings()
                .effectiveOn(topology, demand.total() == 0 ? newest.onlyTargets() : demand.needsNoSites());
        String snapshot = newest.snapshot().id();
        Instant time = newest.snapshot().time();
        BaselineSet.Baseline baseline = network.baseline();
        if (baseline != null) {
            Plan built = baseline.built();
            List<String> sites = built.sites().stream()
                    .filter(topology.nodesById()::containsKey)
                    .toList();
            return Optional.of(new HeadroomCheck(
                    network.id(),
                    network.epoch(),
                    snapshot,
                    time,
                    demand,
                    settings,
                    Basis.BASELINE,
                    Baselines.install(topology, built),
                    built.scenario(),
                    sites,
                    baseline.snapshot(),
                    Routings.closestTo(demand, built),
                    null));
        }
        List<String> sites = topology.nodes().stream()
                .filter(WhatIsBuilt::hasServers)
                .map(Node::id)
                .toList();
        boolean installed = !sites.isEmpty() || topology.links().stream().anyMatch(WhatIsBuilt::isLit);
        return settings.plan().scenarios().stream()
                .filter(scenario -> installed || inForce(scenario) != null)
                .max(Scenario.STRICTNESS)
                .map(scenario -> new HeadroomCheck(
                        network.id(),
                        network.epoch(),
                        snapshot,
                        time,
                        demand,
                        settings,
                        installed ? Basis.INSTALLED : Basis.PLAN,
                        topology,
                        scenario,
                        sites,
                        null,
                        null,
                        inForce(scenario)));
    }

    private @Nullable Position inForce(Scenario scenario) {
        return around.jobState(network.id(), scenario)
                .filter(state -> state.epoch() == network.epoch())
                .map(JobState::lastPlan)
                .orElse(null);
    }

    private static boolean hasServers(Node node) {
        return Objects.requireNonNullElse(node.installedServers(), 0) > 0
                || CapacityModule.installedRoom(node.modules()) > 0;
    }

    private static boolean isLit(Link link) {
        return link.installedFrom(link.a()) > 0
                || link.installedFrom(link.b()) > 0
                || CapacityModule.installedRoom(link.modules()) > 0;
    }
}
