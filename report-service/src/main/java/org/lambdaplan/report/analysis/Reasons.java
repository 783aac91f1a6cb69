package org.lambdaplan.report.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.plan.SeriesSummary;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.replay.Resource;
import org.lambdaplan.report.analysis.CapacityReport.WorstFailure;

/** Why each fibre and site is the size that it is: the failures that load it most in any routing, and the moments that size it. */
final class Reasons {
    private static final int WORST_FAILURES = 5;

    private final Map<Resource, List<String>> sizedBy = new HashMap<>();
    private final Map<Resource, Map<String, WorstFailure>> byFailure = new HashMap<>();

    Reasons(Network network, Plan plan, Moments moments) {
        SeriesSummary series = plan.series();
        for (SeriesSummary.Sizing sizing : series == null ? List.<SeriesSummary.Sizing>of() : series.sizedBy()) {
            sizedBy.put(
                    sizing.link() == null ? Resource.site(sizing.node()) : Resource.fibre(sizing.link(), sizing.node()),
                    sizing.snapshots());
        }
        for (Routing routing : plan.allRoutings()) {
            Set<String> served = new HashSet<>(routing.snapshots());
            String busiest = routing.snapshots().stream()
                    .max(Comparator.comparingLong(moments::units))
                    .orElse(null);
            new Replay(network, plan.withRoutes(routing.routes()))
                    .worstFailures(WORST_FAILURES)
                    .forEach((resource, loads) -> {
                        String moment = moments(resource).stream()
                                .filter(served::contains)
                                .findFirst()
                                .orElse(busiest);
                        loads.forEach(load -> note(resource, new WorstFailure(load.failure(), load.load(), moment)));
                    });
        }
    }

    List<String> moments(Resource resource) {
        return sizedBy.getOrDefault(resource, List.of());
    }

    /** The worst first. */
    List<WorstFailure> failures(Resource resource) {
        return byFailure.getOrDefault(resource, Map.of()).values().stream()
                .sorted(Comparator.comparingInt(WorstFailure::load).reversed())
                .limit(WORST_FAILURES)
                .toList();
    }

    private void note(Resource resource, WorstFailure found) {
        boolean sizes = found.moment() != null && moments(resource).contains(found.moment());
        byFailure
                .computeIfAbsent(resource, unused -> new LinkedHashMap<>())
                .merge(
                        found.failure(),
                        found,
                        (held, next) ->
                                next.load() > held.load() || (next.load() == held.load() && sizes) ? next : held);
    }
}
