package org.lambdaplan.formats.internal.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;

/** Net2Plan designs: the nodes, the links of the lowest layer, and the shared risk groups. */
public final class Net2Plan {
    private Net2Plan() {}

    /** The id that each node gets, by the number that the file knows it under. */
    public static Map<String, String> nodeIds(Tree root) {
        List<Tree> nodes = root.all("node");
        List<String> unique = NameIndex.madeUnique(IntStream.range(0, nodes.size())
                .mapToObj(index -> label(nodes.get(index), index))
                .toList());
        Map<String, String> ids = new HashMap<>();
        IntStream.range(0, nodes.size())
                .forEach(index -> ids.put(key(nodes.get(index), index).text(), unique.get(index)));
        return ids;
    }

    /** The oldest files have no layers, and hold links and demands at the top. */
    public static List<Tree> layers(Tree root) {
        return root.has("layer") ? root.all("layer") : List.of(root);
    }

    static void read(Reading reading, Tree root, Topology topology) {
        root.textAt("name").ifPresent(topology::name);
        root.warnOfOthers(
                reading, "sections that were not used", "node", "layer", "link", "demand", "srg", "attribute");
        topology.positionsMayBeGeographic();
        List<Tree> nodes = root.all("node");
        for (int index = 0; index < nodes.size(); index++) {
            Tree node = nodes.get(index);
            Fields fields = Fields.empty(node.place());
            node.find("xCoord").ifPresent(x -> fields.put("x", x.cell()));
            node.find("yCoord").ifPresent(y -> fields.put("y", y.cell()));
            if (node.textAt("name").isEmpty()) {
                reading.warn("nodes without a label are named by their id", label(node, index));
            }
            topology.addNode(key(node, index), label(node, index), fields);
        }
        Map<String, Span> spans = readLinks(reading, fibreLayer(reading, root), topology);
        root.all("srg").forEach(group -> readGroup(reading, group, spans, topology));
    }

    /** The first layer that has links of its own, not ones carried by another layer. */
    private static Tree fibreLayer(Reading reading, Tree root) {
        Set<String> carried = root.all("layerCouplingDemand").stream()
                .flatMap(coupling -> coupling.textAt("upperLayerLinkId").stream())
                .collect(Collectors.toSet());
        List<Tree> layers = layers(root);
        Tree fibres = layers.stream()
                .filter(layer -> layer.has("link")
                        && layer.all("link").stream()
                                .noneMatch(link ->
                                        carried.contains(link.textAt("id").orElse(""))))
                .findFirst()
                .orElse(layers.get(0));
        if (layers.size() > 1) {
            reading.warn("of " + layers.size() + " layers, links were read from "
                    + Texts.quoted(fibres.textAt("name").orElse("the first")));
        }
        return fibres;
    }

    private static Map<String, Span> readLinks(Reading reading, Tree layer, Topology topology) {
        Map<String, Span> spans = new HashMap<>();
        for (Tree link : layer.all("link")) {
            Fields fields = Fields.empty(link.place());
            link.find("lengthInKm").or(() -> link.find("linkLengthInKm")).ifPresent(km -> fields.put("km", km.cell()));
            if (link.find("capacity").filter(capacity -> capacity.number() > 0).isPresent()) {
                reading.warn("the links' capacities were not used, since they are not in wavelengths");
            }
            String id = link.textAt("id").orElse("");
            topology.addLink(
                            link.textAt("name").orElse(""),
                            link.get("originNodeId").cell(),
                            link.get("destinationNodeId").cell(),
                            true,
                            fields)
                    .ifPresent(span -> {
                        link.textAt("bidirectionalPairId")
                                .ifPresent(opposite -> span.pairing = new TreeSet<>(List.of(id, opposite)).toString());
                        spans.put(id, span);
                    });
        }
        return spans;
    }

    private static void readGroup(Reading reading, Tree group, Map<String, Span> spans, Topology topology) {
        Cell id = Cell.typed("srg-" + group.get("id").text(), group.place());
        topology.addGroup(id, members(group, "node"), List.of());
        for (Cell link : members(group, "link")) {
            Span span = spans.get(link.text());
            if (span == null) {
                reading.warn("risk groups lost links that are not in the layer read", id.text());
            } else {
                topology.joinGroup(span, id.text());
            }
        }
    }

    /** Newer files list them in an attribute, older ones as elements. */
    private static List<Cell> members(Tree group, String kind) {
        Stream<Cell> listed = group.textAt(kind + "s").stream()
                .flatMap(ids -> Arrays.stream(ids.split(" +")))
                .map(id -> Cell.typed(id, group.place()));
        Stream<Cell> nested = group.all(kind).stream()
                .map(member -> member.find(kind + "Id")
                        .orElseGet(() -> member.get("id"))
                        .cell());
        return Stream.concat(listed, nested).toList();
    }

    private static Cell key(Tree node, int index) {
        return Cell.typed(node.textAt("id").orElse(String.valueOf(index)), node.place());
    }

    private static String label(Tree node, int index) {
        return node.textAt("name").orElse(key(node, index).text());
    }
}
