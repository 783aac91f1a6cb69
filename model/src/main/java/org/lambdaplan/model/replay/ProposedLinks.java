package org.lambdaplan.model.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.replay.Remedies.Cut;
import org.lambdaplan.model.settings.LinkProposal;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Settings;

/**
 * The candidate links of {@link Settings#PROPOSE_LINKS}. They follow from the network and the rules alone, so whoever has
 * both sees the same links. Each runs straight between its ends, and lies in no risk group.
 */
public final class ProposedLinks {
    private final Network own;
    private final LinkProposal proposal;
    private final Connectivity connectivity;

    /** The two ends, by their positions in the network, so that the order is the same every time. */
    private final Map<Long, List<Node>> ends = new TreeMap<>();

    private ProposedLinks(Network own, LinkProposal proposal) {
        this.own = own;
        this.proposal = proposal;
        connectivity = new Connectivity(own);
    }

    /**
     * Adds the proposed links that a network lacks. Doing it again changes nothing, even where some were built since.
     *
     * @param network with or without them
     * @param rules a plan's
     * @return the network itself where there is nothing to add
     * @throws BadInputException if links are to be proposed and some node has no geography, or they are too many
     */
    public static Network addTo(Network network, Rules rules) {
        LinkProposal proposal = rules.values().find(Settings.PROPOSE_LINKS);
        if (proposal == null) {
            return network;
        }
        LinkProposal.requireGeography(network);
        ProposedLinks proposed = new ProposedLinks(withoutProposed(network), proposal);
        proposed.offerRemedies();
        proposed.offerNearNodes();
        List<Link> links = proposed.after(network.links());
        return links.size() == network.links().size()
                ? network
                : new Network(network.name(), network.nodes(), links, network.riskGroups());
    }

    /** A link that a risk group names has become the planner's own. */
    private static Network withoutProposed(Network network) {
        Set<String> grouped = network.riskGroups().stream()
                .flatMap(group -> group.links().stream())
                .collect(Collectors.toSet());
        List<Link> links = network.links().stream()
                .filter(link -> !link.id().startsWith(Link.PROPOSED) || grouped.contains(link.id()))
                .toList();
        return new Network(network.name(), network.nodes(), links, network.riskGroups());
    }

    /** The shortest link across each cut, and for each node the shortest across all that strand it. */
    private void offerRemedies() {
        List<BitSet> whole = connectivity.during(Failure.NONE).parts();
        Map<Integer, List<Cut>> byLinks = new TreeMap<>();
        Map<Integer, List<Cut>> byAnything = new TreeMap<>();
        Set<List<Cut>> toBridge = new LinkedHashSet<>();
        for (Failure failure : Failure.all(own, List.of())) {
            for (Cut cut : cuts(whole, connectivity.during(failure).parts())) {
                toBridge.add(List.of(cut));
                cut.stranded().stream().forEach(node -> {
                    byAnything
                            .computeIfAbsent(node, unused -> new ArrayList<>())
                            .add(cut);
                    if (!failure.id().startsWith("node:")) {
                        byLinks.computeIfAbsent(node, unused -> new ArrayList<>())
                                .add(cut);
                    }
                });
            }
        }
        toBridge.addAll(byLinks.values());
        toBridge.addAll(byAnything.values());
        Remedies remedies = new Remedies(own, connection -> List.of());
        toBridge.forEach(cuts -> remedies.shortest(cuts).forEach(span -> offer(span.from(), span.to())));
    }

    /** Each piece that a failure parts from the largest piece of what was connected. */
    private static List<Cut> cuts(List<BitSet> before, List<BitSet> during) {
        List<Cut> cuts = new ArrayList<>();
        for (BitSet whole : before) {
            List<BitSet> pieces = during.stream()
                    .filter(whole::intersects)
                    .sorted(Comparator.comparingInt(piece -> -piece.cardinality()))
                    .toList();
            pieces.stream().skip(1).forEach(piece -> cuts.add(new Cut(piece, pieces.get(0))));
        }
        return cuts;
    }

    private void offerNearNodes() {
        for (Node node : proposal.nearest() == 0 ? List.<Node>of() : own.nodes()) {
            own.nodes().stream()
                    .filter(other ->
                            !other.id().equals(node.id()) && !connectivity.areNeighbours(node.id(), other.id()))
                    .map(other -> Map.entry(other, km(node, other)))
                    .sorted(Map.Entry.comparingByValue())
                    .limit(proposal.nearest())
                    .forEach(near -> offer(node, near.getKey()));
        }
    }

    private void offer(Node one, Node other) {
        long first = connectivity.position(one.id());
        long second = connectivity.position(other.id());
        Double longest = proposal.maxKm();
        if (first > second) {
            offer(other, one);
        } else if (longest == null || km(one, other) <= longest) {
            ends.put(first * Limits.NODES + second, List.of(one, other));
        }
    }

    private List<Link> after(List<Link> present) {
        List<Link> links = new ArrayList<>(present);
        Set<String> ids = new HashSet<>();
        Set<Set<String>> joined = new HashSet<>();
        present.stream().filter(link -> link.id().startsWith(Link.PROPOSED)).forEach(link -> {
            ids.add(link.id());
            joined.add(Set.of(link.a(), link.b()));
        });
        for (List<Node> pair : ends.values()) {
            String a = pair.get(0).id();
            String b = pair.get(1).id();
            if (joined.add(Set.of(a, b))) {
                double km = km(pair.get(0), pair.get(1));
                // Two nodes in one place still need a link to be built, so it counts as one km at least.
                double opening = Numbers.product(proposal.costPerKm(), Math.max(1, km));
                links.add(Link.between(unusedId(a, b, ids), a, b)
                        .withKm(km)
                        .withCost(proposal.wavelengthCost())
                        .withOpeningCost(opening));
            }
        }
        return links;
    }

    private static String unusedId(String a, String b, Set<String> taken) {
        String whole = Link.PROPOSED + a + "-" + b;
        String stem = whole.substring(0, Math.min(whole.length(), Limits.NAME_LENGTH - 10));
        String id = stem;
        for (int number = 2; !taken.add(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }

    private static double km(Node one, Node other) {
        return Objects.requireNonNull(one.kmTo(other));
    }
}
