package org.lambdaplan.formats.internal.network;

import java.text.Normalizer;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Format;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.network.CapacityModule;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;

/**
 * Collects nodes and links as a file lists them, and mends what all formats get wrong in the same way: repeated names,
 * self-loops, one-way links and lengths without a unit. Each repair is warned of. A link's ends come before the link.
 */
final class Topology {
    final RiskGroups riskGroups;
    final Leftovers leftovers;

    private final Reading reading;
    private final Attributes attributes;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final NameIndex keys = new NameIndex(List.of());
    /** The keys that only links have named, by {@link #plain}. */
    private final Map<String, String> plainKeys = new HashMap<>();

    private final List<Span> spans = new ArrayList<>();
    private final Set<Integer> passedThrough = new LinkedHashSet<>();
    private List<String> ids = List.of();
    private String name = "";
    private boolean positionsMayBeGeographic;
    private @Nullable LengthUnit lengthUnit;

    Topology(Reading reading) {
        this.reading = reading;
        attributes = new Attributes(reading);
        riskGroups = new RiskGroups(reading, attributes.uptimes);
        leftovers = new Leftovers(reading);
    }

    void name(String networkName) {
        name = networkName;
    }

    void beStrict() {
        attributes.beStrict();
    }

    /** For formats whose x and y may or may not be longitude and latitude. The links' lengths then decide. */
    void positionsMayBeGeographic() {
        positionsMayBeGeographic = true;
    }

    /** The unit of the lengths that name none. */
    void lengthUnit(LengthUnit unit) {
        lengthUnit = unit;
    }

    /** The same, if the fields of the network as a whole name one. */
    void takeLengthUnit(Fields network) {
        Length.takeUnit(network, false).ifPresent(this::lengthUnit);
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
        nodes.add(attributes.node(label, fields));
        leftovers.ofNode(fields);
    }

    /** For link lists, which have no nodes but the ends of their links. Only a new node gets the {@code fields}. */
    void addNodeIfNew(Cell key, Fields fields) {
        Optional<String> known = keys.find(key.text()).or(() -> Optional.ofNullable(plainKeys.get(plain(key))));
        if (known.isEmpty()) {
            addNode(key, key.text(), fields);
            plainKeys.put(plain(key), key.text());
        } else if (!known.get().equals(key.text())) {
            reading.warn(
                    "names that differ only in letter case, spacing, width or a full stop are one node", known.get());
        }
    }

    void addNodeIfNew(Cell key) {
        addNodeIfNew(key, Fields.empty(key.place()));
    }

    /**
     * Returns the link as added, for the caller to put into risk groups, or nothing for a self-loop.
     *
     * @param id empty where the file has none
     */
    Optional<Span> addLink(String id, Cell a, Cell b, Direction direction, Fields fields) {
        int from = position(a);
        int to = position(b);
        if (from == to) {
            reading.warn("self-loops were left out", "at " + nodes.get(from).id());
            return Optional.empty();
        }
        if (spans.size() == 2 * Limits.LINKS) {
            throw a.error("the network has more than the limit of " + Limits.LINKS + " links");
        }
        Span span = attributes.span(id, id.isEmpty() ? "L" + (spans.size() + 1) : id, from, to, direction, fields);
        spans.add(span);
        riskGroups.join(span, fields);
        leftovers.ofLink(fields);
        return Optional.of(span);
    }

    Modules modules() {
        return attributes.modules;
    }

    void addModule(Cell node, CapacityModule module) {
        int position = position(node);
        Node before = nodes.get(position);
        List<CapacityModule> all =
                Stream.concat(before.modules().stream(), Stream.of(module)).toList();
        nodes.set(position, node.place().check(() -> before.withModules(all)));
    }

    /** Its links join through their {@link Span#riskGroups}. */
    void addGroup(Cell id, List<Cell> failedNodes, List<Cell> failedSites) {
        riskGroups.declare(id, idsOf(failedNodes), idsOf(failedSites));
    }

    /** Joins the two links at this amplifier or splice into one, where there are just two. */
    void passThrough(Cell key) {
        passedThrough.add(position(key));
    }

    Network build() {
        if (nodes.isEmpty()) {
            throw reading.file().error("no nodes were found, so this is not a network. " + Format.NETWORKS);
        }
        if (spans.isEmpty() && nodes.size() > 1) {
            leftovers.explainNoLinks();
        }
        List<String> unique = ids();
        List<Node> placed = attributes.onOneSurface(nodes);
        List<Span> twoWay = wholeLinks(placed, unique);
        Network network = reading.file().check(() -> {
            List<Link> links = links(twoWay, unique);
            return new Network(
                    name.isEmpty() ? "network" : name, kept(placed, unique), links, riskGroups.build(twoWay, links));
        });
        Network surveyed = positionsMayBeGeographic ? Survey.onGlobeIfLengthsAgree(network) : network;
        Survey.warn(reading, surveyed);
        if (!plainKeys.isEmpty()) {
            Survey.warnOfTypingSlips(reading, surveyed);
        }
        return surveyed;
    }

    private List<Span> wholeLinks(List<Node> placed, List<String> nodeIds) {
        List<Span> inService = Statuses.inService(reading, spans, nodeIds);
        BareLengths.settle(
                reading,
                inService,
                lengthUnit,
                span -> span.drawnKm != null
                        ? span.drawnKm
                        : Survey.directKm(placed.get(span.from), placed.get(span.to), positionsMayBeGeographic));
        Direction.settle(reading, inService, nodeIds);
        List<Span> twoWay = new ArrayList<>(Span.paired(reading, inService, nodeIds));
        for (int position : passedThrough) {
            if (Span.joinAt(position, twoWay)) {
                reading.warn("amplifier and splice sites became part of their links", nodeIds.get(position));
                positions.values().remove(position);
            }
        }
        return twoWay;
    }

    private List<Node> kept(List<Node> placed, List<String> nodeIds) {
        List<Node> kept = new ArrayList<>();
        for (int position : new TreeSet<>(positions.values())) {
            Node node = placed.get(position);
            String id = nodeIds.get(position);
            if (!id.equals(node.id())) {
                reading.warn("repeated node names were numbered", id);
            }
            kept.add(Attributes.copy(node, id, node.lon(), node.lat(), node.x(), node.y()));
        }
        return kept;
    }

    private int position(Cell key) {
        String known = keys.find(key.text())
                .or(() -> Optional.ofNullable(plainKeys.get(plain(key))))
                .orElseGet(() -> keys.require("node", key));
        return Objects.requireNonNull(positions.get(known));
    }

    private static String plain(Cell key) {
        return Texts.folded(Normalizer.normalize(key.text(), Normalizer.Form.NFKC))
                .replaceFirst("\\.$", "");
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
}
