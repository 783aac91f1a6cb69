package org.lambdaplan.model.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.settings.Rules;

/**
 * A full set of routes that survives every failure within a plan's capacities.
 *
 * @param snapshots those that it serves: it has at least their units on every connection
 * @param routes as in a plan
 */
public record Routing(@IfAbsent("[]") List<String> snapshots, List<Route> routes) {
    public Routing {
        snapshots = List.copyOf(snapshots);
        routes = List.copyOf(routes);
    }

    /**
     * Sets up only what one snapshot needs. Each connection fills its routes in their order.
     *
     * @param demand a snapshot that it serves, as {@link Rules#carried} gives it
     * @return the routes, with no more units than the demand has
     */
    public List<Route> trimmedTo(Demand demand) {
        Map<ConnectionId, Integer> left = demand.byConnection();
        List<Route> trimmed = new ArrayList<>();
        for (Route route : routes) {
            ConnectionId id = route.connection();
            int count = Math.min(route.count(), left.getOrDefault(id, 0));
            if (count > 0) {
                left.merge(id, -count, Integer::sum);
                trimmed.add(new Route(id, count, route.working(), route.backup()));
            }
        }
        return trimmed;
    }
}
