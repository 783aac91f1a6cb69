package org.lambdaplan.formats.internal.export;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lambdaplan.formats.Report;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;
import org.lambdaplan.model.replay.Failure;
import org.lambdaplan.model.replay.FailureLoad;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.replay.Resource;

/** A plan's loads as a replay finds them: at the report's moment, or else the highest over all its routings. */
final class Loads {
    private final Map<Resource, Integer> working = new HashMap<>();
    private final Map<Resource, Integer> highest = new HashMap<>();
    private final Map<Resource, Map<String, Integer>> byFailure = new HashMap<>();

    /** Keeps the {@code worstFailures} of each fibre and site in each routing. */
    Loads(Report report, Plan plan, int worstFailures) {
        List<List<Route>> routings = report.moment() == null
                ? plan.allRoutings().stream().map(Routing::routes).toList()
                : List.of(report.routes(plan));
        for (List<Route> routes : routings) {
            Replay replay = new Replay(report.network(), plan.withRoutes(routes));
            replay.workingLoads().forEach((resource, load) -> working.merge(resource, load, Math::max));
            replay.loads(Failure.NONE).forEach((resource, load) -> highest.merge(resource, load, Math::max));
            replay.worstFailures(worstFailures)
                    .forEach((resource, loads) -> loads.forEach(worst -> {
                        highest.merge(resource, worst.load(), Math::max);
                        byFailure
                                .computeIfAbsent(resource, unused -> new LinkedHashMap<>())
                                .merge(worst.failure(), worst.load(), Math::max);
                    }));
        }
    }

    int working(Resource resource) {
        return working.getOrDefault(resource, 0);
    }

    /** Over normal operation and all failures. */
    int highest(Resource resource) {
        return highest.getOrDefault(resource, 0);
    }

    List<FailureLoad> worst(Resource resource, int most) {
        return byFailure.getOrDefault(resource, Map.of()).entrySet().stream()
                .map(entry -> new FailureLoad(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(FailureLoad::load).reversed())
                .limit(most)
                .toList();
    }
}
