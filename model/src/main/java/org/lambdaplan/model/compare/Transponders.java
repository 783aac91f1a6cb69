package org.lambdaplan.model.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Path;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.replay.Failure;
import org.lambdaplan.model.settings.Protection;
import org.lambdaplan.model.settings.Reclaim;

/**
 * Counts one transponder at each end of a unit's lightpath. A backup uses those of the working path where it ends at the same
 * node. Elsewhere it takes others, which are shared between failures, held and released as the servers there are.
 */
final class Transponders {
    /** A route whose backup changes the transponders in use, by node. */
    private record Move(Path backup, Map<String, Long> change) {}

    private final Map<String, Long> normal = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private final Map<String, BitSet> movesByLink = new HashMap<>();
    private final Map<String, BitSet> movesBySite = new HashMap<>();

    private Transponders() {}

    /** The most that any routing needs at each node, in any failure. The plan may be for an earlier topology. */
    static Map<String, Long> byNode(Network network, Plan plan) {
        List<Failure> failures = Failure.of(network, plan.sites(), plan.scenario());
        Map<String, Long> most = new HashMap<>();
        plan.allRoutings().forEach(routing -> {
            Transponders count = new Transponders();
            routing.routes().forEach(route -> count.add(route, plan));
            count.normal.forEach((node, used) -> most.merge(node, used, Math::max));
            failures.forEach(failure -> count.changeIn(failure)
                    .forEach((node, change) ->
                            most.merge(node, count.normal.getOrDefault(node, 0L) + change, Math::max)));
        });
        return most;
    }

    private void add(Route route, Plan plan) {
        long units = route.count();
        Path backup = route.backup();
        Set<String> working = ends(route, route.working());
        Set<String> spare = ends(route, backup);
        working.forEach(node -> normal.merge(node, units, Long::sum));
        if (backup == null || spare.equals(working)) {
            return;
        }
        Map<String, Long> change = new HashMap<>();
        spare.stream().filter(node -> !working.contains(node)).forEach(node -> change.put(node, units));
        if (plan.rules().treatment(route.trafficClass(), plan.scenario()).protection() == Protection.DEDICATED) {
            change.forEach((node, more) -> normal.merge(node, more, Long::sum));
            return;
        }
        if (plan.rules().reclaim() != Reclaim.NONE) {
            working.stream().filter(node -> !spare.contains(node)).forEach(node -> change.put(node, -units));
        }
        route.working()
                .links()
                .forEach(link -> movesByLink
                        .computeIfAbsent(link, unused -> new BitSet())
                        .set(moves.size()));
        movesBySite
                .computeIfAbsent(end(route, route.working()), unused -> new BitSet())
                .set(moves.size());
        moves.add(new Move(backup, change));
    }

    private Map<String, Long> changeIn(Failure failure) {
        BitSet hit = new BitSet();
        failure.links().stream().map(movesByLink::get).filter(Objects::nonNull).forEach(hit::or);
        failure.sites().stream().map(movesBySite::get).filter(Objects::nonNull).forEach(hit::or);
        Map<String, Long> change = new HashMap<>();
        hit.stream()
                .mapToObj(moves::get)
                .filter(move -> move.backup.links().stream().noneMatch(failure.links()::contains)
                        && failure.sites().stream().noneMatch(site -> site.equals(move.backup.site())))
                .forEach(move -> move.change.forEach((node, units) -> change.merge(node, units, Long::sum)));
        return change;
    }

    /** A unit that is served where it enters has no lightpath. */
    private static Set<String> ends(Route route, @Nullable Path path) {
        return path == null || path.links().isEmpty()
                ? Set.of()
                : new HashSet<>(List.of(route.source(), end(route, path)));
    }

    private static String end(Route route, Path path) {
        return Objects.requireNonNull(route.target() == null ? path.site() : route.target());
    }
}
