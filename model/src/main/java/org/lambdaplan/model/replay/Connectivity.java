package org.lambdaplan.model.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;

/** Which nodes reach which during a failure. Sets of nodes are bits in the network's order. */
final class Connectivity {
    private record Hop(String link, int to) {}

    private final Map<String, Integer> positions = new HashMap<>();
    private final List<List<Hop>> hops = new ArrayList<>();

    Connectivity(Network network) {
        network.nodes().forEach(node -> {
            positions.put(node.id(), hops.size());
            hops.add(new ArrayList<>());
        });
        for (Link link : network.links()) {
            hops.get(position(link.a())).add(new Hop(link.id(), position(link.b())));
            hops.get(position(link.b())).add(new Hop(link.id(), position(link.a())));
        }
    }

    int position(String node) {
        return Objects.requireNonNull(positions.get(node), node);
    }

    /** The nodes that still reach a working site. */
    BitSet served(List<String> sites, Failure failure) {
        return reached(
                sites.stream().filter(site -> !failure.sites().contains(site)).toList(), failure);
    }

    BitSet reached(Collection<String> starts, Failure failure) {
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        starts.forEach(start -> open.add(position(start)));
        open.forEach(reached::set);
        while (!open.isEmpty()) {
            for (Hop hop : hops.get(open.remove())) {
                if (!reached.get(hop.to()) && !failure.links().contains(hop.link())) {
                    reached.set(hop.to());
                    open.add(hop.to());
                }
            }
        }
        return reached;
    }
}
