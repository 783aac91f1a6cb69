package org.lambdaplan.model.availability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.replay.Failure;
import org.lambdaplan.model.replay.Fate;
import org.lambdaplan.model.replay.Outcome;
import org.lambdaplan.model.replay.ProposedLinks;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.replay.Resource;

/**
 * A plan during any failures at once, held against its capacities.
 *
 * @param outcome what is down, and how the loads change. Its fates take no account of capacity
 * @param hits the routes whose working path is broken, in the plan's order
 * @param shortages the fibres and sites at which the spare capacity does not suffice
 */
public record WhatIf(Outcome outcome, List<RouteHit> hits, List<Shortage> shortages) {
    /**
     * A route whose working path is broken.
     *
     * @param route its index in the plan's routes
     * @param connection whose it is
     * @param units its count
     * @param fate what becomes of it if it gets the capacity that it needs
     * @param shortOf where it contends for that capacity; empty if it is sure of it, or is down anyway
     */
    public record RouteHit(int route, ConnectionId connection, int units, Fate fate, List<Resource> shortOf) {
        /** {@return whether its backup is intact, but needs spare capacity that does not suffice} */
        public boolean contends() {
            return !shortOf.isEmpty();
        }
    }

    /**
     * A fibre or site whose load would exceed its capacity.
     *
     * @param resource which
     * @param total its capacity
     * @param load what it would carry if every intact backup were set up
     * @param contenders by connection, the units that need it and do not hold it already
     */
    public record Shortage(Resource resource, int total, int load, Map<ConnectionId, Integer> contenders) {
        /** {@return how many units contend} */
        public int wanted() {
            return contenders.values().stream().mapToInt(Integer::intValue).sum();
        }

        /** {@return how many of them it has room for} */
        public int room() {
            return Math.max(0, wanted() - (load - total));
        }
    }

    /**
     * Plays failures at once.
     *
     * @param network the plan's, with or without its proposed links
     * @param plan its {@code routes} are played
     * @param failures named as in {@code link:L7}, {@code site:Rome}, {@code node:Lyon} or {@code group:duct}
     * @return what becomes of the plan
     * @throws BadInputException if one names nothing that can fail, with the nearest match
     */
    public static WhatIf of(Network network, Plan plan, List<String> failures) {
        Network whole = ProposedLinks.addTo(network, plan.rules());
        Map<String, Failure> known = new LinkedHashMap<>();
        Failure.all(whole, plan.sites()).forEach(failure -> known.put(failure.id(), failure));
        List<Failure> named = new ArrayList<>();
        for (String id : failures.stream().distinct().toList()) {
            Failure failure = known.get(id);
            if (failure == null) {
                throw new BadInputException(Names.unknown("failure", id, known.keySet()));
            }
            named.add(failure);
        }
        return of(new Replay(whole, plan), plan, Failure.together(named));
    }

    /**
     * Plays a failure on a replay that is at hand.
     *
     * @param replay of the plan
     * @param plan with the routes that the replay has
     * @param failure one, or several {@link Failure#together}
     * @return what becomes of the plan
     */
    public static WhatIf of(Replay replay, Plan plan, Failure failure) {
        Outcome outcome = replay.outcome(failure);
        Map<Resource, Integer> normal = replay.loads(Failure.NONE);
        Map<Resource, Integer> totals = Courses.totals(plan);
        Map<Resource, Shortage> shortages = new LinkedHashMap<>();
        List<RouteHit> hits = new ArrayList<>();
        outcome.fates().forEach((index, fate) -> {
            Route route = plan.routes().get(index);
            List<Resource> shortOf = new ArrayList<>();
            boolean moves = fate == Fate.REROUTED || fate == Fate.RELOCATED;
            for (Resource needed : moves ? replay.switchover(index).needed() : List.<Resource>of()) {
                int total = totals.getOrDefault(needed, 0);
                int load = normal.getOrDefault(needed, 0) + outcome.changes().getOrDefault(needed, 0);
                if (load > total) {
                    shortOf.add(needed);
                    shortages
                            .computeIfAbsent(needed, unused -> new Shortage(needed, total, load, new LinkedHashMap<>()))
                            .contenders()
                            .merge(route.connection(), route.count(), Integer::sum);
                }
            }
            hits.add(new RouteHit(index, route.connection(), route.count(), fate, List.copyOf(shortOf)));
        });
        return new WhatIf(outcome, List.copyOf(hits), List.copyOf(shortages.values()));
    }

    /**
     * Counts the units that are sure of a fate.
     *
     * @param fate any
     * @return those that have it and do not contend
     */
    public long units(Fate fate) {
        return unitsWhere(hit -> hit.fate() == fate && !hit.contends());
    }

    /** {@return the units whose backup is intact, but needs spare capacity that does not suffice} */
    public long contendingUnits() {
        return unitsWhere(RouteHit::contends);
    }

    private long unitsWhere(Predicate<RouteHit> counts) {
        return hits.stream().filter(counts).mapToLong(RouteHit::units).sum();
    }
}
