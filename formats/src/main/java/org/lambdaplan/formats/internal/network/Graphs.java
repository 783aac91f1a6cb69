package org.lambdaplan.formats.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lambdaplan.formats.internal.text.Cell;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Tree;

/** General graph formats, where nodes and edges carry any attributes: GML and NetworkX's node-link JSON. */
final class Graphs {
    private Graphs() {}

    static void readGml(Reading reading, Tree root, Topology topology) {
        Tree graph = firstGraph(reading, root);
        graph.textAt("name").or(() -> graph.textAt("label")).ifPresent(topology::name);
        graph.warnOfOthers(reading, "sections that were not used", "node", "edge");
        addNodes(reading, graph.all("node").stream().map(Fields::of).toList(), topology);
        boolean directed = graph.textAt("directed").filter("1"::equals).isPresent();
        graph.all("edge").forEach(edge -> addEdge(Fields.of(edge), directed, topology));
    }

    static void readNodeLink(Reading reading, Tree root, Topology topology) {
        root.textAt("graph", "name").or(() -> root.textAt("name")).ifPresent(topology::name);
        root.warnOfOthers(reading, "sections that were not used", "graph", "nodes", "links", "edges");
        root.find("graph").ifPresent(graph -> graph.warnOfOthers(reading, "sections that were not used"));
        addNodes(reading, root.get("nodes").items().stream().map(Fields::of).toList(), topology);
        boolean directed =
                root.textAt("directed").filter("true"::equalsIgnoreCase).isPresent();
        Stream.concat(root.all("links").stream(), root.all("edges").stream())
                .flatMap(edges -> edges.items().stream())
                .forEach(edge -> addEdge(Fields.of(edge), directed, topology));
    }

    static Tree firstGraph(Reading reading, Tree root) {
        if (root.all("graph").size() > 1) {
            reading.warn("only the first of its " + root.all("graph").size() + " graphs was read");
        }
        return root.get("graph");
    }

    static void addNodes(Reading reading, List<Fields> nodes, Topology topology) {
        List<String> unlabelled = new ArrayList<>();
        topology.positionsMayBeGeographic();
        for (Fields node : nodes) {
            Cell key = key(node.require(List.of("id")));
            Optional<String> label = node.take("label", "name").map(Tree::text);
            if (label.isEmpty()) {
                unlabelled.add(key.text());
            }
            node.take("pos")
                    .filter(pos -> pos.isList() && pos.items().size() >= 2)
                    .ifPresent(pos -> node.put("x", pos.items().get(0).cell())
                            .put("y", pos.items().get(1).cell()));
            node.take("graphics").ifPresent(graphics -> putPosition(graphics, node));
            topology.addNode(key, label.orElse(key.text()), node);
        }
        if (unlabelled.size() < nodes.size()) {
            unlabelled.forEach(key -> reading.warn("nodes without a label are named by their id", key));
        }
    }

    static void putPosition(Tree drawing, Fields node) {
        drawing.find("x").ifPresent(x -> node.put("x", x.cell()));
        drawing.find("y").ifPresent(y -> node.put("y", y.cell()));
    }

    static void addEdge(Fields edge, boolean directed, Topology topology) {
        Cell source = key(edge.require(List.of("source")));
        Cell target = key(edge.require(List.of("target")));
        // A multigraph's key only tells parallel edges apart.
        edge.take("key");
        topology.addLink(edge.take("id").map(Tree::text).orElse(""), source, target, directed, edge);
    }

    /** NetworkX writes a tuple that names a node as a list. */
    private static Cell key(Tree id) {
        return id.isList() ? Cell.typed(String.join("-", id.texts()), id.place()) : id.cell();
    }
}
