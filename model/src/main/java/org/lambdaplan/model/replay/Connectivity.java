package org.lambdaplan.model.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;

/** Which nodes reach which during a failure. Sets of nodes are bits in the network's order. */
final class Connectivity {
    private record Hop(int link, int to) {}

    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Integer> linkPositions = new HashMap<>();
    private final List<List<Hop>> hops = new ArrayList<>();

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
    }

    int position(String node) {
        return Objects.requireNonNull(positions.get(node), node);
    }

    boolean areNeighbours(String node, String other) {
        return hops.get(position(node)).stream().anyMatch(hop -> hop.to() == position(other));
    }

    /** The nodes that still reach a working site. */
    BitSet served(List<String> sites, Failure failure) {
        return reached(
                sites.stream().filter(site -> !failure.sites().contains(site)).toList(), failure);
    }

    BitSet reached(List<String> starts, Failure failure) {
        BitSet down = new BitSet();
        failure.links().stream()
                .map(linkPositions::get)
                .filter(Objects::nonNull)
                .forEach(down::set);
        BitSet reached = new BitSet(hops.size());
        starts.forEach(start -> reached.set(position(start)));
        int[] open = new int[hops.size()];
        int waiting = 0;
        for (int start = reached.nextSetBit(0); start >= 0; start = reached.nextSetBit(start + 1)) {
            open[waiting++] = start;
        }
        while (waiting > 0) {
            for (Hop hop : hops.get(open[--waiting])) {
                if (!reached.get(hop.to()) && !down.get(hop.link())) {
                    reached.set(hop.to());
                    open[waiting++] = hop.to();
                }
            }
        }
        return reached;
    }
}
