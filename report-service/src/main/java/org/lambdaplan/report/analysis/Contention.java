package org.lambdaplan.report.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lambdaplan.model.availability.WhatIf.RouteHit;
import org.lambdaplan.model.availability.WhatIf.Shortage;
import org.lambdaplan.model.network.ConnectionDemand;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.replay.Failure;
import org.lambdaplan.model.replay.Replay;
import org.lambdaplan.model.replay.Resource;

/**
 * Who needs spare capacity that does not suffice during a failure. Unlike a plan's availability, it counts installed
 * equipment beyond the plan's own capacity, as the loads beside it do.
 *
 * @param routes by their index in the plan
 */
record Contention(Set<Integer> routes, List<WhatIf.ShortCapacity> shortages) {
    static final Contention NONE = new Contention(Set.of(), List.of());

    static Contention of(Replay replay, Plan plan, Failure failure, Capacities capacities) {
        var played = org.lambdaplan.model.availability.WhatIf.of(replay, plan, failure);
        List<Shortage> shortages = played.shortages().stream()
                .map(one -> new Shortage(one.resource(), capacities.of(one.resource()), one.load(), one.contenders()))
                .filter(one -> one.load() > one.total())
                .toList();
        Set<Resource> overloaded = shortages.stream().map(Shortage::resource).collect(Collectors.toSet());
        return new Contention(
                played.hits().stream()
                        .filter(hit -> hit.shortOf().stream().anyMatch(overloaded::contains))
                        .map(RouteHit::route)
                        .collect(Collectors.toSet()),
                shortages.stream().map(Contention::describe).toList());
    }

    private static WhatIf.ShortCapacity describe(Shortage shortage) {
        return new WhatIf.ShortCapacity(
                shortage.resource().link(),
                shortage.resource().node(),
                shortage.wanted(),
                shortage.room(),
                shortage.contenders().entrySet().stream()
                        .map(one -> new ConnectionDemand(
                                one.getKey().source(),
                                one.getKey().target(),
                                one.getKey().trafficClass(),
                                one.getValue()))
                        .toList());
    }
}
