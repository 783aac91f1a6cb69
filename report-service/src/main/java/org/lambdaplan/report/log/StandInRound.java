package org.lambdaplan.report.log;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.NetworkSettings;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.TopologySet;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.plan.FibreCapacity;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.settings.PlanSettings;
import org.lambdaplan.model.settings.Settings;
import org.lambdaplan.report.view.Networks;

/** A round for a baseline that has outlived its own, so that its plans can be shown and exported. */
final class StandInRound {
    private static final String NOTE =
            "The record of this baseline's round has expired. Its plans are as they were marked,"
                    + " and the demand is what they carry. The time is that of the marking, the other settings are unknown,"
                    + " and the topology is the one in force when this was noticed, with any link that the plans use put back.";

    private StandInRound() {}

    /** There must be a plan. */
    static Round of(TopologySet today, Networks.BaselineMark mark, List<Plan> plans) {
        Plan first = plans.get(0);
        Map<ConnectionId, Integer> demand = new TreeMap<>();
        for (Routing routing : first.allRoutings()) {
            Map<ConnectionId, Integer> units = new HashMap<>();
            routing.routes().forEach(route -> units.merge(route.connection(), route.count(), Integer::sum));
            units.forEach((connection, count) -> demand.merge(connection, count, Math::max));
        }
        PlanSettings settings = PlanSettings.builder()
                .k(first.sites().isEmpty() ? 0 : null)
                .sites(first.sites())
                .scenarios(plans.stream().map(Plan::scenario).sorted().toList())
                .alpha(first.rules().alpha())
                .reclaim(first.rules().reclaim())
                .set(Settings.DUPLEX, first.rules().duplex())
                .set(Settings.CLASSES, first.rules().classes())
                .build();
        Network topology = fitted(today.topology(), plans);
        return new Round(
                today.network(),
                today.epoch(),
                mark.round(),
                mark.snapshot(),
                mark.markedAt(),
                mark.markedAt(),
                mark.markedAt(),
                Round.Cause.LOST,
                Codec.fingerprint(topology),
                topology,
                NetworkSettings.DEFAULT.withPlan(settings),
                Demand.of(demand),
                new Round.SiteDecision(first.sites(), false, null, "These are the baseline's sites.", null),
                List.of(NOTE),
                null,
                null,
                null);
    }

    private static Network fitted(Network today, List<Plan> plans) {
        Map<String, Node> nodes = new LinkedHashMap<>(today.nodesById());
        Map<String, Link> links = new LinkedHashMap<>(today.linksById());
        for (Plan plan : plans) {
            plan.sites().forEach(site -> nodes.computeIfAbsent(site, Node::named));
            for (FibreCapacity fibre : plan.links()) {
                nodes.computeIfAbsent(fibre.from(), Node::named);
                nodes.computeIfAbsent(fibre.to(), Node::named);
                Link link = links.get(fibre.link());
                if (link == null || !link.touches(fibre.from()) || !link.touches(fibre.to())) {
                    links.put(fibre.link(), Link.between(fibre.link(), fibre.from(), fibre.to()));
                }
            }
        }
        return new Network(today.name(), List.copyOf(nodes.values()), List.copyOf(links.values()), today.riskGroups());
    }
}
