package org.lambdaplan.model.replay;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.plan.Routing;

/**
 * The loads of the routings that {@link Verifier} has replayed for one plan, so that a later plan which shares the very same
 * lists of routes has only its new ones replayed. It forgets all when the network, scenario, sites or rules differ.
 */
public final class Replayed {
    /** A routing's working loads, and its highest over all failures. */
    record Loads(Map<Resource, Integer> working, Map<Resource, Integer> highest) {}

    private List<Object> circumstances = List.of();
    private IdentityHashMap<List<Route>, Loads> known = new IdentityHashMap<>();

    /** An empty one. */
    public Replayed() {}

    /** For each of the plan's routings. */
    synchronized List<Loads> of(Network network, Plan plan, Function<List<Route>, Loads> replay) {
        List<Object> now = List.of(network, plan.scenario(), plan.sites(), plan.rules());
        IdentityHashMap<List<Route>, Loads> before = now.equals(circumstances) ? known : new IdentityHashMap<>();
        List<List<Route>> routings =
                plan.allRoutings().stream().map(Routing::routes).toList();
        List<Loads> loads = routings.parallelStream()
                .map(routes -> Objects.requireNonNullElseGet(before.get(routes), () -> replay.apply(routes)))
                .toList();
        circumstances = now;
        known = new IdentityHashMap<>();
        IntStream.range(0, loads.size()).forEach(index -> known.put(routings.get(index), loads.get(index)));
        return loads;
    }
}
