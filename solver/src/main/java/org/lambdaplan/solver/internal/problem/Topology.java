package org.lambdaplan.solver.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;

/** A network as numbers. Link {@code l} has the fibres {@code 2l}, from its end a, and {@code 2l + 1}, from its end b. */
public final class Topology {
    public final Network network;
    public final int nodes;
    public final int fibres;
    /** By fibre: the node that it enters. */
    public final int[] head;
    /** By node: the fibres that leave it. */
    public final int[][] leaving;
    /** By fibre; zero where the length is unknown. */
    public final double[] km;
    /** By node: the first node of its connected part of the network. */
    public final int[] parts;

    private final Map<String, Integer> nodeById = new HashMap<>();
    private final Map<String, Integer> linkById = new HashMap<>();
    private final Map<Integer, int[]> partsWithoutLink = new ConcurrentHashMap<>();

    public Topology(Network network) {
        this.network = network;
        nodes = network.nodes().size();
        fibres = 2 * network.links().size();
        head = new int[fibres];
        km = new double[fibres];
        List<IntList> out = new ArrayList<>();
        network.nodes().forEach(node -> {
            nodeById.put(node.id(), out.size());
            out.add(new IntList());
        });
        Map<String, Double> lengths = network.kmByLink();
        for (int fibre = 0; fibre < fibres; fibre++) {
            Link link = link(fibre);
            linkById.put(link.id(), fibre / 2);
            head[fibre] = node(fibre % 2 == 0 ? link.b() : link.a());
            out.get(node(fibre % 2 == 0 ? link.a() : link.b())).add(fibre);
            km[fibre] = lengths.getOrDefault(link.id(), 0.0);
        }
        leaving = out.stream().map(IntList::toArray).toArray(int[][]::new);
        parts = label(new boolean[fibres]);
    }

    public static int opposite(int fibre) {
        return fibre ^ 1;
    }

    public int tail(int fibre) {
        return head[opposite(fibre)];
    }

    public boolean touches(int fibre, int node) {
        return head[fibre] == node || tail(fibre) == node;
    }

    public int node(String id) {
        return Objects.requireNonNull(nodeById.get(id), id);
    }

    public String nodeId(int node) {
        return network.nodes().get(node).id();
    }

    public Link link(int fibre) {
        return network.links().get(fibre / 2);
    }

    /** The link's fibre from its end a, or -1 where there is no such link. */
    public int firstFibre(String linkId) {
        Integer link = linkById.get(linkId);
        return link == null ? -1 : 2 * link;
    }

    /** Like {@link #parts}, without some resources. Where their loss splits no part, it is that very array. */
    int[] partsWithout(int[] resources) {
        boolean[] lost = new boolean[fibres];
        Arrays.stream(resources).filter(resource -> resource < fibres).forEach(fibre -> lost[fibre] = true);
        int[] left = label(lost);
        return Arrays.equals(left, parts) ? parts : left;
    }

    /** The same for one link, remembered because every set of sites asks for it. */
    int[] partsWithoutLink(int fibre) {
        return partsWithoutLink.computeIfAbsent(
                fibre / 2, link -> hasWayRound(fibre) ? parts : partsWithout(new int[] {fibre, opposite(fibre)}));
    }

    /** As messages name a link: by its ends, and by its id, which tells parallel links apart. */
    public String describeLink(int fibre) {
        Link link = link(fibre);
        return "link " + link.a() + " - " + link.b() + " (" + link.id() + ")";
    }

    /** Breadth first, which in a mesh ends after a few hops. */
    private boolean hasWayRound(int fibre) {
        BitSet seen = new BitSet(nodes);
        IntList open = new IntList();
        open.add(tail(fibre));
        for (int next = 0; next < open.size() && !seen.get(head[fibre]); next++) {
            for (int other : leaving[open.get(next)]) {
                if (other / 2 != fibre / 2 && !seen.get(head[other])) {
                    seen.set(head[other]);
                    open.add(head[other]);
                }
            }
        }
        return seen.get(head[fibre]);
    }

    private int[] label(boolean[] lost) {
        int[] part = new int[nodes];
        Arrays.fill(part, -1);
        IntList open = new IntList();
        for (int first = 0; first < nodes; first++) {
            if (part[first] < 0) {
                part[first] = first;
                open.add(first);
            }
            while (open.size() > 0) {
                for (int fibre : leaving[open.removeLast()]) {
                    if (!lost[fibre] && part[head[fibre]] < 0) {
                        part[head[fibre]] = first;
                        open.add(head[fibre]);
                    }
                }
            }
        }
        return part;
    }
}
