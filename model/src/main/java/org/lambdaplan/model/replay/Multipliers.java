package org.lambdaplan.model.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.ResourceValue;

/**
 * A certificate's values for one demand, numbered as in {@link CapacityCosts}. Under duplex a link is one resource, whose
 * values stand under both its fibres. See docs/mathematics.md.
 */
final class Multipliers {
    /** One failure's share of a resource's value. */
    record Share(int resource, double value) {}

    final List<Failure> failures;
    /** One more number after the sites, for ending at a target. It has no value, and never fails. */
    final int noServer;
    /** By resource. */
    final double[] value;
    /** By failure. */
    final List<List<Share>> shares = new ArrayList<>();
    /** By failure: the resources that it takes down. */
    final List<List<Integer>> down = new ArrayList<>();
    /** By resource: the failures that take it down. */
    final List<List<Integer>> hitting = new ArrayList<>();

    private final Map<Resource, Integer> numbers = new HashMap<>();
    private final Map<String, Integer> failureNumbers = new HashMap<>();
    private final CapacityCosts costs;

    /** Takes the values as they are stated: {@link #limit} makes them feasible. */
    Multipliers(Network network, CapacityCosts costs, List<Failure> failures, List<ResourceValue> stated) {
        this.costs = costs;
        this.failures = failures;
        for (Resource resource : costs.resources) {
            numbers.put(resource, numbers.size());
            hitting.add(new ArrayList<>());
        }
        noServer = numbers.size();
        hitting.add(List.of());
        Map<String, Link> links = network.linksById();
        for (Failure failure : failures) {
            List<Integer> lost = failure.resources(links).stream()
                    .map(numbers::get)
                    .filter(Objects::nonNull)
                    .toList();
            lost.forEach(resource -> hitting.get(resource).add(down.size()));
            failureNumbers.put(failure.id(), down.size());
            down.add(lost);
            shares.add(new ArrayList<>());
        }
        value = new double[noServer + 1];
        Set<List<Integer>> seen = new HashSet<>();
        for (ResourceValue one : stated) {
            Resource resource = new Resource(one.link(), one.node());
            if (!numbers.containsKey(resource) || !seen.add(costs.together(number(resource)))) {
                throw new PlanFault(
                        "the certificate gives a value to " + resource + ", which is unknown or listed twice");
            }
            take(number(resource), one);
        }
    }

    int number(Resource resource) {
        return Objects.requireNonNull(numbers.get(resource));
    }

    /** Gives each resource its final value, and cuts the failures' shares of it back to that. */
    void limit(IntToDoubleFunction feasible) {
        double[] sum = new double[noServer];
        shares.forEach(row -> row.forEach(share -> sum[share.resource] += share.value));
        IntStream.range(0, noServer).forEach(resource -> value[resource] = feasible.applyAsDouble(resource));
        shares.forEach(row -> row.replaceAll(share -> sum[share.resource] > value[share.resource]
                ? new Share(share.resource, share.value * (value[share.resource] / sum[share.resource]))
                : share));
    }

    private void take(int resource, ResourceValue stated) {
        List<Integer> fibres = costs.together(resource);
        fibres.forEach(fibre -> value[fibre] = number(stated.value(), resource));
        stated.failures().forEach((name, share) -> {
            Integer failure = failureNumbers.get(name);
            if (failure == null) {
                throw new PlanFault("the certificate names " + name + ", which is no failure of this scenario");
            }
            if (!hitting.get(resource).contains(failure)) {
                fibres.forEach(fibre -> shares.get(failure).add(new Share(fibre, number(share, resource))));
            }
        });
    }

    private double number(@Nullable Double stated, int resource) {
        if (stated == null || !(stated >= 0 && stated <= 1e15)) {
            throw new PlanFault("the certificate gives " + costs.resources.get(resource) + " the value " + stated);
        }
        return stated;
    }
}
