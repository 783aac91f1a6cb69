package org.lambdaplan.model.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;

/** Which nodes reach which during a failure. Nodes are numbered in the network's order. Thread-safe. */
final class Connectivity {
    private record Hop(int link, int to) {}

    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Integer> linkPositions = new HashMap<>();
    private final List<List<Hop>> hops = new ArrayList<>();
    private final List<Link> links;
    /** By node: the first node of its part, while nothing has failed. */
    private final int[] intact;

    private final boolean isSplitAlready;

    /** The network during one failure. */
    final class During {
        private final Failure failure;
        /** By node: the first node of its connected part. */
        private final int[] part;

        private final boolean isSplit;

        private During(Failure failure) {
            this.failure = failure;
            BitSet down = new BitSet();
            failure.links().stream()
                    .map(linkPositions::get)
                    .filter(Objects::nonNull)
                    .forEach(down::set);
            part = down.stream().allMatch(link -> hasWayRound(link, down)) ? intact : label(down);
            isSplit = part != intact || isSplitAlready;
        }

        /** Whether the source reaches none of the ends. Only anycast units need the site there to work. */
        boolean cutsOff(ConnectionId connection, List<String> ends) {
            int own = part[position(connection.source())];
            for (String end : ends) {
                if (part[position(end)] == own
                        && (connection.target() != null || !failure.sites().contains(end))) {
                    return false;
                }
            }
            return true;
        }

        /** Where it is not, no failure of this kind cuts anything off. */
        boolean isSevere() {
            return isSplit || !failure.sites().isEmpty();
        }

        /** The connected parts, without the nodes that are down. */
        List<BitSet> parts() {
            Map<Integer, BitSet> byFirst = new TreeMap<>();
            Set<Integer> down =
                    failure.nodes().stream().map(Connectivity.this::position).collect(Collectors.toSet());
            IntStream.range(0, part.length)
                    .filter(node -> !down.contains(node))
                    .forEach(node -> byFirst.computeIfAbsent(part[node], unused -> new BitSet())
                            .set(node));
            return List.copyOf(byFirst.values());
        }

        /** The nodes in the same part as any of these. */
        BitSet reachedFrom(List<String> starts) {
            Set<Integer> own =
                    starts.stream().map(start -> part[position(start)]).collect(Collectors.toSet());
            BitSet reached = new BitSet(part.length);
            IntStream.range(0, part.length)
                    .filter(node -> own.contains(part[node]))
                    .forEach(reached::set);
            return reached;
        }
    }

    Connectivity(Network network) {
        network.nodes().forEach(node -> {
            positions.put(node.id(), hops.size());
            hops.add(new ArrayList<>());
        });
        for (Link link : network.links()) {
            hops.get(position(link.a())).add(new Hop(linkPositions.size(), position(link.b())));
            hops.get(position(link.b())).add(new Hop(linkPositions.size(), position(link.a())));
            linkPositions.put(link.id(), linkPositions.size());
        }
        links = network.links();
        intact = label(new BitSet());
        isSplitAlready = Arrays.stream(intact).anyMatch(first -> first > 0);
    }

    int position(String node) {
        return Objects.requireNonNull(positions.get(node), node);
    }

    boolean areNeighbours(String node, String other) {
        return hops.get(position(node)).stream().anyMatch(hop -> hop.to() == position(other));
    }

    During during(Failure failure) {
        return new During(failure);
    }

    /** Breadth first, which in a mesh ends after a few hops. */
    private boolean hasWayRound(int link, BitSet down) {
        int goal = position(links.get(link).b());
        Deque<Integer> open = new ArrayDeque<>(List.of(position(links.get(link).a())));
        BitSet seen = new BitSet();
        while (!open.isEmpty() && !seen.get(goal)) {
            for (Hop hop : hops.get(open.removeFirst())) {
                if (!seen.get(hop.to()) && !down.get(hop.link())) {
                    seen.set(hop.to());
                    open.add(hop.to());
                }
            }
        }
        return seen.get(goal);
    }

    private int[] label(BitSet down) {
        int[] part = new int[hops.size()];
        Arrays.fill(part, -1);
        int[] open = new int[part.length];
        for (int first = 0; first < part.length; first++) {
            int waiting = 0;
            if (part[first] < 0) {
                part[first] = first;
                open[waiting++] = first;
            }
            while (waiting > 0) {
                for (Hop hop : hops.get(open[--waiting])) {
                    if (part[hop.to()] < 0 && !down.get(hop.link())) {
                        part[hop.to()] = first;
                        open[waiting++] = hop.to();
                    }
                }
            }
        }
        return part;
    }
}
