package org.lambdaplan.formats.internal.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;

/** Net2Plan designs of every version: the nodes, the links of the lowest layer, and the shared risk groups. */
public final class Net2Plan {
    private static final String VIRTUAL_TAG = "TAGNODE_INDICATIONVIRTUAL";

    private final Reading reading;
    private final Tree root;
    private final Topology topology;
    private final Set<String> virtualNodes;
    /** Before version 4 each layer numbers its links anew, so these are "layer id/link id", or else "/link id". */
    private final Set<String> carriedLinks = new HashSet<>();

    private final Map<String, Span> spans = new HashMap<>();

    private Net2Plan(Reading reading, Tree root, Topology topology) {
        this.reading = reading;
        this.root = root;
        this.topology = topology;
        virtualNodes = virtualNodes(root);
        for (Tree coupling : root.children()) {
            String layer = coupling.textAt("upperLayerId").orElse("");
            Stream.of("upperLayerLinkId", "upperLayerLinkIds", "layerLinkId")
                    .flatMap(field -> listed(coupling, field))
                    .forEach(link -> carriedLinks.add(layer + "/" + link));
        }
    }

    /** The id that each node gets, by the number that the file knows it under. In file order, without virtual nodes. */
    public static Map<String, String> nodeIds(Tree root) {
        Map<String, Tree> nodes = nodes(root);
        nodes.keySet().removeAll(virtualNodes(root));
        Iterator<String> unique = NameIndex.madeUnique(nodes.entrySet().stream()
                        .map(node -> node.getValue().textAt("name").orElse(node.getKey()))
                        .toList())
                .iterator();
        Map<String, String> ids = new LinkedHashMap<>();
        nodes.keySet().forEach(key -> ids.put(key, unique.next()));
        return ids;
    }

    /** The numbers of the two nodes that Net2Plan joins to all others to model anycast. They are no places. */
    public static Set<String> virtualNodes(Tree root) {
        Map<String, Tree> nodes = nodes(root);
        nodes.values()
                .removeIf(node -> node.all("tag").stream()
                        .noneMatch(tag -> tag.textAt("value").orElse("").contains(VIRTUAL_TAG)));
        return nodes.keySet();
    }

    /** The oldest files have no layers. */
    public static List<Tree> layers(Tree root) {
        return root.has("layer") ? root.all("layer") : List.of(root);
    }

    static void read(Reading reading, Tree root, Topology topology) {
        root.textAt("name").ifPresent(topology::name);
        topology.leftovers.sections(
                root,
                "node",
                "layer",
                "link",
                "demand",
                "srg",
                "attribute",
                "physicalTopology",
                "demandSet",
                "srgInfo",
                "tag",
                "planningDomain");
        topology.positionsMayBeGeographic();
        Net2Plan design = new Net2Plan(reading, root, topology);
        nodes(root).forEach(design::addNode);
        Tree layer = design.fibreLayer();
        numbered(within(layer, "physicalTopology", "link")).forEach((id, link) -> design.addLink(layer, id, link));
        numbered(within(root, "srgInfo", "srg")).forEach((id, group) -> design.addGroup(layer, id, group));
    }

    private void addNode(String key, Tree node) {
        String label = node.textAt("name").orElse(key);
        if (virtualNodes.contains(key)) {
            reading.warn(
                    "Net2Plan's virtual nodes are no places, so they and their links were left out",
                    Texts.quoted(label));
            return;
        }
        Fields fields = availabilities(node);
        node.find("xCoord").ifPresent(x -> fields.put("x", x.cell()));
        node.find("yCoord").ifPresent(y -> fields.put("y", y.cell()));
        if (node.textAt("name").isEmpty()) {
            reading.warn("nodes without a label are named by their id", label);
        }
        topology.addNode(Cell.typed(key, node.place()), label, fields);
    }

    /** Of the layers with links of their own, one that is not carried by another, and called optical if any is. */
    private Tree fibreLayer() {
        List<Tree> layers = layers(root);
        Tree fibres = layers.stream()
                .filter(layer -> layer.all("link").stream().anyMatch(link -> !isVirtual(link)))
                .min(Comparator.comparing(
                                (Tree layer) -> layer.all("link").stream().anyMatch(link -> isCarried(layer, link)))
                        .thenComparing(layer -> !layer.textAt("name")
                                .orElse("")
                                .matches("(?i).*(?:wdm|optical|fib(?:re|er)|physical).*")))
                .orElse(layers.get(0));
        if (layers.size() > 1) {
            reading.warn("of " + layers.size() + " layers, links were read from "
                    + Texts.quoted(fibres.textAt("name").orElse("the first")));
        }
        return fibres;
    }

    private void addLink(Tree layer, String id, Tree link) {
        if (isVirtual(link)) {
            return;
        }
        if (isCarried(layer, link)) {
            reading.warn("links that other links carry, such as bundles, are no fibre and were left out", id);
            return;
        }
        Fields fields = availabilities(link);
        link.find("lengthInKm").or(() -> link.find("linkLengthInKm")).ifPresent(km -> fields.put("km", km.cell()));
        if (link.find("capacity")
                .or(() -> link.find("linkCapacityInErlangs"))
                .filter(capacity -> !capacity.text().matches("[0.]*+"))
                .isPresent()) {
            reading.warn("the links' capacities were not used, since they are not in wavelengths");
        }
        topology.addLink(
                        link.textAt("name").orElse(""),
                        link.get("originNodeId").cell(),
                        link.get("destinationNodeId").cell(),
                        Direction.ONE_WAY,
                        fields)
                .ifPresent(span -> {
                    link.textAt("bidirectionalPairId")
                            .ifPresent(opposite -> span.pairing = new TreeSet<>(List.of(id, opposite)).toString());
                    spans.put(id, span);
                });
    }

    private void addGroup(Tree layer, String number, Tree group) {
        Cell id = Cell.typed("srg-" + number, group.place());
        List<Cell> nodes = members(layer, group, "node")
                .filter(node -> !virtualNodes.contains(node))
                .map(node -> Cell.typed(node, group.place()))
                .toList();
        topology.addGroup(id, nodes, List.of());
        topology.riskGroups.rate(List.of(id.text()), availabilities(group), "availability");
        members(layer, group, "link").forEach(link -> {
            Span span = spans.get(link);
            if (span == null) {
                reading.warn("risk groups lost links that are not in the layer read", id.text());
            } else {
                span.riskGroups.add(id.text());
            }
        });
    }

    /** Of the attributes that users may put on any element, those that state an availability. */
    private static Fields availabilities(Tree element) {
        Fields fields = Fields.empty(element.place());
        for (Tree attribute : element.all("attribute")) {
            attribute
                    .textAt("key")
                    .filter(key -> Texts.key(key).matches("(?:site)?availability"))
                    .ifPresent(key -> attribute.find("value").ifPresent(value -> fields.put(key, value.cell())));
        }
        return fields;
    }

    /** Newer files list them in an attribute, older ones as elements. A member of another layer has no number here. */
    private static Stream<String> members(Tree layer, Tree group, String kind) {
        Stream<String> nested = Stream.concat(group.all(kind).stream(), group.all(kind + "Entry").stream())
                .map(member ->
                        member.has("layerId") && !member.textAt("layerId").equals(layer.textAt("id"))
                                ? ""
                                : member.find(kind + "Id")
                                        .orElseGet(() -> member.get("id"))
                                        .text());
        return Stream.concat(listed(group, kind + "s"), nested);
    }

    private boolean isVirtual(Tree link) {
        return virtualNodes.contains(link.get("originNodeId").text())
                || virtualNodes.contains(link.get("destinationNodeId").text());
    }

    private boolean isCarried(Tree layer, Tree link) {
        String id = "/" + link.textAt("id").orElse("");
        return carriedLinks.contains(id)
                || carriedLinks.contains(layer.textAt("id").orElse("") + id);
    }

    private static Stream<String> listed(Tree element, String field) {
        return element.textAt(field).stream().flatMap(ids -> Arrays.stream(ids.split(" +")));
    }

    private static Map<String, Tree> nodes(Tree root) {
        return numbered(within(root, "physicalTopology", "node"));
    }

    /** The oldest files wrap each kind of element in a section. */
    private static List<Tree> within(Tree parent, String section, String kind) {
        return Stream.concat(Stream.of(parent), parent.all(section).stream())
                .flatMap(found -> found.all(kind).stream())
                .toList();
    }

    /** By their ids, or in the oldest files by their positions. */
    private static Map<String, Tree> numbered(List<Tree> elements) {
        Map<String, Tree> byNumber = new LinkedHashMap<>();
        for (Tree element : elements) {
            String number = element.textAt("id").orElse(String.valueOf(byNumber.size()));
            if (byNumber.put(number, element) != null) {
                throw element.place().error(element.name() + " id " + Texts.quoted(number) + " is used twice");
            }
        }
        return byNumber;
    }
}
