package org.lambdaplan.model.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;

/**
 * Made-up demand, for a first look at a topology. It follows from the topology alone, so it is the same every time, and lies in
 * the largest connected part. A node's mass is its number of links, since no network file gives a figure for it that is read.
 */
public enum SampleDemand {
    /** Ten units at each node, to any site. */
    EVEN("the same at every node"),
    /** Ten units at a node on average, in proportion to its mass. */
    GRAVITY("in proportion to each node's number of links"),
    /** Two units each way between two nodes. */
    EVEN_PAIRS("the same between pairs of nodes"),
    /** About two units each way on average, in proportion to the product of the two masses, and at least one. */
    GRAVITY_PAIRS("between pairs of nodes, in proportion to the product of their numbers of links");

    /** Up to 71 nodes, that is every pair. In a larger network each node has as many partners as this allows. */
    public static final int MOST_CONNECTIONS = 5_000;

    private static final double UNITS_AT_NODE = 10;
    private static final double UNITS_OF_PAIR = 2;

    private final String spread;

    SampleDemand(String spread) {
        this.spread = spread;
    }

    /**
     * Reads a sample's name.
     *
     * @param text in any letter case
     * @throws BadInputException if it names none
     */
    public static SampleDemand parse(String text) {
        return Names.choose("sample demand", text, values());
    }

    /** {@return whether it is point-to-point, and so needs no sites} */
    public boolean hasPairs() {
        return this == EVEN_PAIRS || this == GRAVITY_PAIRS;
    }

    /** {@return what must stand beside every figure that was planned for it} */
    public String label() {
        return "Sample demand: made up, " + spread + ". Do not buy on these figures.";
    }

    /**
     * Makes the demand.
     *
     * @param network any topology
     * @return whole units
     * @throws BadInputException if pairs are asked for, and no two nodes are joined
     */
    public Demand on(Network network) {
        List<String> nodes = largestPart(network);
        double[] mass = masses(network, nodes);
        Map<ConnectionId, Integer> units = new HashMap<>();
        int count = nodes.size();
        if (!hasPairs()) {
            for (int node = 0; node < count; node++) {
                units.put(ConnectionId.at(nodes.get(node)), whole(UNITS_AT_NODE * mass[node]));
            }
            return Demand.of(units);
        }
        if (count < 2) {
            throw new BadInputException("sample demand between pairs needs two nodes that a link joins");
        }
        // With the nodes in a shuffled ring, each is paired with the next few.
        int reach = count * (count - 1) <= MOST_CONNECTIONS ? count / 2 : MOST_CONNECTIONS / 2 / count;
        for (int node = 0; node < count; node++) {
            for (int step = 1; step <= reach; step++) {
                int other = (node + step) % count;
                int value = whole(UNITS_OF_PAIR * (mass[node] * mass[other]));
                units.put(new ConnectionId(nodes.get(node), nodes.get(other), null), value);
                units.put(new ConnectionId(nodes.get(other), nodes.get(node), null), value);
            }
        }
        return Demand.of(units);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** With a mean of one. A candidate link is not there yet, and adds nothing. */
    private double[] masses(Network network, List<String> nodes) {
        Map<String, Integer> links = new HashMap<>();
        if (this == GRAVITY || this == GRAVITY_PAIRS) {
            network.links().stream()
                    .filter(link -> link.openingCost() == null || link.openingCost() == 0)
                    .flatMap(link -> Stream.of(link.a(), link.b()))
                    .forEach(node -> links.merge(node, 1, Integer::sum));
        }
        double mean = nodes.stream()
                .mapToInt(node -> links.getOrDefault(node, 1))
                .average()
                .orElseThrow();
        return nodes.stream()
                .mapToDouble(node -> links.getOrDefault(node, 1) / mean)
                .toArray();
    }

    private static int whole(double units) {
        return (int) Math.max(1, Math.round(units));
    }

    /** In a seeded order that does not depend on the file's. */
    private static List<String> largestPart(Network network) {
        Map<String, List<String>> neighbours = new TreeMap<>();
        network.nodes().forEach(node -> neighbours.put(node.id(), new ArrayList<>()));
        for (Link link : network.links()) {
            Objects.requireNonNull(neighbours.get(link.a())).add(link.b());
            Objects.requireNonNull(neighbours.get(link.b())).add(link.a());
        }
        Set<String> seen = new HashSet<>();
        List<String> largest = new ArrayList<>();
        for (String start : neighbours.keySet()) {
            List<String> part = new ArrayList<>(seen.add(start) ? List.of(start) : List.of());
            for (int next = 0; next < part.size(); next++) {
                neighbours.getOrDefault(part.get(next), List.of()).stream()
                        .filter(seen::add)
                        .forEach(part::add);
            }
            largest = part.size() > largest.size() ? part : largest;
        }
        Collections.sort(largest);
        Collections.shuffle(largest, new Random(1));
        return largest;
    }
}
