package org.lambdaplan.formats.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.network.RiskGroup;

/**
 * Collects nodes and links as a file lists them, and mends what all formats get wrong in the same way: repeated names,
 * self-loops and one-way links. Each repair is warned of. All nodes come before the links.
 */
final class Topology {
    private final Reading reading;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final NameIndex keys = new NameIndex(List.of());
    private final List<Span> spans = new ArrayList<>();
    private final List<RiskGroup> riskGroups = new ArrayList<>();
    private final Set<String> groupNames = new LinkedHashSet<>();
    private List<String> ids = List.of();
    private String name = "";
    private boolean positionsMayBeGeographic;

    Topology(Reading reading) {
        this.reading = reading;
    }

    void name(String networkName) {
        name = networkName;
    }

    /** For formats whose x and y may or may not be longitude and latitude. The links' lengths then decide. */
    void positionsMayBeGeographic() {
        positionsMayBeGeographic = true;
    }

    /** Links refer to the node by {@code key}. Its {@code label} becomes its id. */
    void addNode(Cell key, String label, Fields fields) {
        if (positions.putIfAbsent(key.text(), nodes.size()) != null) {
            throw key.error("node id " + key + " is used twice");
        }
        if (nodes.size() == Limits.NODES) {
            throw key.error("the network has more than the limit of " + Limits.NODES + " nodes");
        }
        keys.add(key.text());
        nodes.add(Attributes.node(reading, label, fields));
        fields.warnOfUnread(reading, "node");
    }

    /** For link lists, which have no nodes but the ends of their links. */
    void addNodeIfNew(Cell key) {
        Optional<String> known = keys.find(key.text());
        if (known.isEmpty()) {
            addNode(key, key.text(), Fields.empty(key.place()));
        } else if (!known.get().equals(key.text())) {
            reading.warn("names that differ only in letter case or spacing are one node", known.get());
        }
    }

    /**
     * Returns the link as added, for the caller to put into risk groups, or nothing for a self-loop.
     *
     * @param id empty where the file has none
     */
    Optional<Span> addLink(String id, Cell a, Cell b, boolean oneWay, Fields fields) {
        int from = position(a);
        int to = position(b);
        if (from == to) {
            reading.warn("self-loops were left out", "at " + nodes.get(from).id());
            return Optional.empty();
        }
        if (spans.size() == 2 * Limits.LINKS) {
            throw a.error("the network has more than the limit of " + Limits.LINKS + " links");
        }
        Link values = Attributes.link(id.isEmpty() ? "L" + (spans.size() + 1) : id, "a", "b", fields);
        Span span = new Span(id, from, to, oneWay, values);
        spans.add(span);
        Attributes.riskGroups(fields).forEach(group -> joinGroup(span, group));
        fields.warnOfUnread(reading, "link");
        return Optional.of(span);
    }

    void joinGroup(Span span, String group) {
        groupNames.add(group);
        span.riskGroups.add(group);
    }

    /** Its links join through {@link #joinGroup}. */
    void addGroup(Cell id, List<Cell> failedNodes, List<Cell> failedSites) {
        if (riskGroups.size() == Limits.RISK_GROUPS) {
            throw id.error("the network has more than the limit of " + Limits.RISK_GROUPS + " risk groups");
        }
        List<String> nodeIds = idsOf(failedNodes);
        List<String> siteIds = idsOf(failedSites);
        riskGroups.add(id.place().check(() -> new RiskGroup(id.text(), List.of(), nodeIds, siteIds)));
    }

    /** Joins the two links at each of these nodes into one, where there are just two. */
    void passThrough(List<Cell> amplifiers) {
        for (Cell key : amplifiers) {
            int position = position(key);
            if (Span.joinAt(position, spans)) {
                reading.warn("amplifier and splice sites became part of their links", key.text());
                positions.remove(key.text());
            }
        }
    }

    Network build() {
        List<String> unique = ids();
        List<Node> kept = new ArrayList<>();
        for (int position : new TreeSet<>(positions.values())) {
            Node node = nodes.get(position);
            String id = unique.get(position);
            if (!id.equals(node.id())) {
                reading.warn("repeated node names were numbered", id);
            }
            kept.add(reading.file()
                    .check(() -> new Node(
                            id,
                            node.lon(),
                            node.lat(),
                            node.x(),
                            node.y(),
                            node.installedServers(),
                            node.maxServers(),
                            node.serverCost(),
                            node.openingCost())));
        }
        List<Span> twoWay = Span.paired(reading, spans, unique);
        Network network = reading.file().check(() -> {
            List<Link> links = links(twoWay, unique);
            return new Network(name.isEmpty() ? "network" : name, kept, links, groups(twoWay, links));
        });
        Network placed = positionsMayBeGeographic ? Survey.onGlobeIfLengthsAgree(network) : network;
        Survey.warn(reading, placed);
        return placed;
    }

    private int position(Cell key) {
        return Objects.requireNonNull(positions.get(keys.require("node", key)));
    }

    private List<String> ids() {
        if (ids.size() != nodes.size()) {
            ids = NameIndex.madeUnique(nodes.stream().map(Node::id).toList());
        }
        return ids;
    }

    private List<String> idsOf(List<Cell> nodeKeys) {
        return nodeKeys.stream().map(key -> ids().get(position(key))).toList();
    }

    /** A link without an id is named after its position, with L1 first. */
    private List<Link> links(List<Span> twoWay, List<String> nodeIds) {
        Set<String> given = twoWay.stream().map(span -> span.id).collect(Collectors.toSet());
        List<String> names = new ArrayList<>();
        for (Span span : twoWay) {
            String byPosition = "L" + (names.size() + 1);
            names.add(span.id.isEmpty() ? byPosition + (given.contains(byPosition) ? "b" : "") : span.id);
        }
        List<String> unique = NameIndex.madeUnique(names);
        List<Link> links = new ArrayList<>();
        for (Span span : twoWay) {
            String id = unique.get(links.size());
            if (!id.equals(names.get(links.size()))) {
                reading.warn("repeated link names were numbered", id);
            }
            links.add(span.toLink(id, nodeIds));
        }
        return links;
    }

    private List<RiskGroup> groups(List<Span> twoWay, List<Link> links) {
        Map<String, List<String>> members = new HashMap<>();
        for (int index = 0; index < links.size(); index++) {
            for (String group : twoWay.get(index).riskGroups) {
                members.computeIfAbsent(group, unused -> new ArrayList<>())
                        .add(links.get(index).id());
            }
        }
        List<RiskGroup> groups = new ArrayList<>(riskGroups);
        Set<String> declared = groups.stream().map(RiskGroup::id).collect(Collectors.toSet());
        groupNames.stream()
                .filter(group -> !declared.contains(group))
                .forEach(group -> groups.add(new RiskGroup(group, List.of(), List.of(), List.of())));
        return groups.stream()
                .map(group -> new RiskGroup(
                        group.id(), members.getOrDefault(group.id(), List.of()), group.nodes(), group.sites()))
                .toList();
    }
}
