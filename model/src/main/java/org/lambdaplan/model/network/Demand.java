package org.lambdaplan.model.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.Limits;

/**
 * Whole units of demand, in the order of their names. What has none is left out.
 *
 * @param units by node, the anycast demand that has no class
 * @param connections all that has a target or a class
 */
public record Demand(
        Map<String, Integer> units, @IfAbsent("[]") List<ConnectionDemand> connections) {
    /**
     * Checks the demand. A connection that is listed twice has the sum, and one without a target or a class joins {@code units}.
     *
     * @throws BadInputException if a number is out of range, or a connection ends at its source
     */
    public Demand {
        Map<ConnectionId, Long> sums = new TreeMap<>();
        units.forEach((node, count) -> add(sums, ConnectionId.at(node), count));
        connections.forEach(one -> add(sums, one.connection(), one.units()));
        Limits.requireRange("the number of connections", sums.size(), 0, Limits.CONNECTIONS);
        Limits.requireRange(
                "the total demand", sums.values().stream().mapToLong(sum -> sum).sum(), 0, Limits.TOTAL_DEMAND);
        Map<String, Integer> plain = new TreeMap<>();
        List<ConnectionDemand> others = new ArrayList<>();
        sums.forEach((id, sum) -> {
            if (id.isAtNode()) {
                plain.put(id.source(), sum.intValue());
            } else {
                others.add(new ConnectionDemand(id.source(), id.target(), id.trafficClass(), sum.intValue()));
            }
        });
        units = Collections.unmodifiableMap(plain);
        connections = List.copyOf(others);
    }

    /**
     * Makes a demand that is all anycast, without classes.
     *
     * @param units by node
     * @throws BadInputException if a number is out of range
     */
    public Demand(Map<String, Integer> units) {
        this(units, List.of());
    }

    /**
     * Makes a demand of any connections.
     *
     * @param units by connection
     * @return the demand
     * @throws BadInputException if a number is out of range, or a connection ends at its source
     */
    public static Demand of(Map<ConnectionId, Integer> units) {
        List<ConnectionDemand> all = new ArrayList<>();
        units.forEach((id, count) -> all.add(new ConnectionDemand(id.source(), id.target(), id.trafficClass(), count)));
        return new Demand(Map.of(), all);
    }

    /** {@return all the demand as a new map, in the order of the names} */
    public SortedMap<ConnectionId, Integer> byConnection() {
        SortedMap<ConnectionId, Integer> all = new TreeMap<>();
        units.forEach((node, count) -> all.put(ConnectionId.at(node), count));
        connections.forEach(one -> all.put(one.connection(), one.units()));
        return all;
    }

    /** {@return by node, all the units that enter there} */
    public Map<String, Integer> bySource() {
        Map<String, Integer> sums = new TreeMap<>(units);
        connections.forEach(one -> sums.merge(one.source(), one.units(), Integer::sum));
        return sums;
    }

    /** {@return the demand as duplex carries it: two opposite connections of one class are one, with the greater value} */
    public Demand undirected() {
        Map<ConnectionId, Integer> merged = new HashMap<>();
        byConnection().forEach((id, count) -> merged.merge(id.undirected(), count, Math::max));
        return of(merged);
    }

    /**
     * Looks up one entry of {@link #units}.
     *
     * @param node any name
     * @return the node's anycast demand that has no class
     */
    public int at(String node) {
        return units.getOrDefault(node, 0);
    }

    /** {@return the units of all connections} */
    public int total() {
        return units.values().stream().mapToInt(Integer::intValue).sum()
                + connections.stream().mapToInt(ConnectionDemand::units).sum();
    }

    /** {@return whether there is demand, and all of it has a target, so that a plan needs no sites} */
    public boolean needsNoSites() {
        return units.isEmpty() && !connections.isEmpty() && connections.stream().allMatch(one -> one.target() != null);
    }

    /** {@return every node that is a source or a target} */
    public Set<String> nodes() {
        Set<String> nodes = new TreeSet<>(units.keySet());
        connections.forEach(one -> nodes.addAll(one.connection().nodes()));
        return nodes;
    }

    private static void add(Map<ConnectionId, Long> sums, ConnectionId id, int count) {
        if (count < 0 || count > Limits.TOTAL_DEMAND) {
            Limits.requireRange("the demand at '" + id + "'", count, 0, Limits.TOTAL_DEMAND);
        }
        if (count > 0 && id.source().equals(id.target())) {
            throw new BadInputException(
                    "the connection '" + id + "' ends at its own source: leave it out, since it needs no fibre");
        }
        if (count > 0) {
            sums.merge(id, (long) count, Long::sum);
        }
    }
}
